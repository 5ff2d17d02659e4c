package org.lockstep.gui.script;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.lockstep.base.Words;
import org.lockstep.cspm.assist.Edit;
import org.lockstep.cspm.assist.Problem;
import org.lockstep.cspm.assist.Range;
import org.lockstep.cspm.assist.Symbol;
import org.lockstep.cspm.syntax.SourceText;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.format.ReadOptions;
import org.lockstep.gui.checking.Listed;
import org.lockstep.gui.checking.Outcome;
import org.lockstep.gui.checking.Posed;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.checking.Verdicts;
import org.lockstep.gui.document.Edition;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.workspace.OwnSystems;
import org.lockstep.workspace.Renaming;
import org.lockstep.workspace.Workspace;

/** What is known of the script's names, problems and assertions, and the edits that rest on that. */
public final class ScriptModel {
    private final ScriptFiles files;
    private final Question question;
    private final Verdicts verdicts;
    private final Prompts prompts;
    private final Notices notices;
    private final Jobs.Slot slot;
    private final ObjectProperty<List<Problem>> problems = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<Span>> usages = new SimpleObjectProperty<>(List.of());

    public ScriptModel(
            ScriptFiles files, Question question, Verdicts verdicts, Prompts prompts, Jobs jobs, Notices notices) {
        this.files = files;
        this.question = question;
        this.verdicts = verdicts;
        this.prompts = prompts;
        this.notices = notices;
        slot = jobs.foreground();
        Updates.follow(this::gather, question.analysis(), verdicts.listed());
        question.generation().addListener((observable, old, generation) -> usages.set(List.of()));
    }

    ScriptFiles files() {
        return files;
    }

    /** Those that reading has found, and those that checks have met. */
    public ObservableValue<List<Problem>> problems() {
        return problems;
    }

    /** Those that were last asked for. */
    public ObservableValue<List<Span>> usages() {
        return usages;
    }

    ObservableValue<List<Listed>> assertions() {
        return verdicts.listed();
    }

    ObservableValue<Posed> posed() {
        return question.posedProperty();
    }

    Optional<Symbol> symbolAt(Path file, int offset) {
        return files.traced(file, offset).stream()
                .boxed()
                .findFirst()
                .flatMap(old -> files.analysis().symbols().at(file.toString(), old));
    }

    List<Problem> problemsAt(Path file, int offset) {
        OptionalInt old = files.traced(file, offset);
        return problems.get().stream()
                .filter(problem -> old.isPresent()
                        && isIn(file, problem.span())
                        && problem.span().from() <= old.getAsInt()
                        && old.getAsInt() <= problem.span().to())
                .toList();
    }

    static boolean isIn(Path file, Span span) {
        return span.source().name().equals(file.toString());
    }

    /** Asks an assertion in the views. */
    void open(Listed assertion) {
        assertion
                .claim()
                .ifPresentOrElse(question::ask, () -> note(assertion.outcome().remark()));
    }

    /** Returns where the first of its edits ends. Nothing is done while the problem is of an earlier text. */
    Optional<Place> mend(Problem problem, Problem.Mend mend) {
        SourceText source = problem.span().source();
        Path file = Path.of(source.name());
        if (!files.text(file).equals(Optional.of(source.text()))) {
            return Optional.empty();
        }
        if (mend.newFile().isPresent()) {
            files.create(mend.newFile().get());
            return mend.newFile().map(made -> new Place(made, new Range(Integer.MAX_VALUE, Integer.MAX_VALUE)));
        }
        files.rewrite("Mend", Map.of(file, Edit.apply(source.text(), mend.edits())), UnaryOperator.identity());
        int end = mend.edits().get(0).from() + mend.edits().get(0).text().length();
        return Optional.of(new Place(file, new Range(end, end)));
    }

    Optional<Place> definition(Path file, int offset) {
        Optional<Symbol> symbol = named(file, offset);
        symbol.filter(known -> known.declaration().isEmpty())
                .ifPresent(
                        known -> note(known.signature() + " is " + known.kind().title() + "."));
        return symbol.flatMap(Symbol::declaration).flatMap(files::locate);
    }

    void findUsages(Path file, int offset) {
        named(file, offset)
                .ifPresent(symbol -> usages.set(files.analysis().symbols().uses(symbol)));
    }

    void rename(Path file, int offset) {
        Edition edition = files.edition().getValue();
        if (edition.isBeingParsed()) {
            note("The script is still being read; try again in a moment.");
            return;
        }
        named(file, offset)
                .ifPresent(symbol -> Renaming.obstacle(edition.analysis(), symbol)
                        .ifPresentOrElse(
                                this::note,
                                () -> prompts.text(
                                                "Rename",
                                                "The new name of " + symbol.name() + ", which stands in "
                                                        + Words.count(
                                                                edition.analysis()
                                                                        .symbols()
                                                                        .uses(symbol)
                                                                        .size(),
                                                                "place")
                                                        + ":",
                                                symbol.name(),
                                                Renaming::objection)
                                        .ifPresent(name -> rename(edition, symbol, name))));
    }

    void note(String text) {
        notices.passing(Notices.Level.NOTE, text);
    }

    /** What the workspace itself says of a process follows it. */
    private void rename(Edition edition, Symbol symbol, String name) {
        Workspace workspace = edition.workspace();
        boolean named = symbol.kind() == Symbol.Kind.PROCESS && workspace.isProcess(symbol.name());
        slot.start(
                job -> Renaming.texts(
                        workspace.script().orElseThrow(),
                        new OwnSystems(workspace, "", ReadOptions.DEFAULT, read -> {}),
                        edition.analysis(),
                        symbol,
                        name),
                texts -> {
                    if (texts.isEmpty()) {
                        notices.passing(
                                Notices.Level.WARNING,
                                "Nothing is renamed: the name " + name
                                        + " is taken, or the script would mean something else with it.");
                    } else if (files.document().workspace().equals(workspace)) {
                        files.rewrite("Rename", texts.get(), old -> named ? old.renamed(symbol.name(), name) : old);
                    }
                },
                notices::report);
    }

    private Optional<Symbol> named(Path file, int offset) {
        Optional<Symbol> symbol = symbolAt(file, offset);
        if (symbol.isEmpty()) {
            note("Put the caret in a name that is defined.");
        }
        return symbol;
    }

    private void gather() {
        Map<String, Problem> met = new LinkedHashMap<>();
        for (Listed each : verdicts.listed().get()) {
            if (each.outcome() instanceof Outcome.Mistaken mistaken) {
                met.putIfAbsent(mistaken.error().getMessage(), Problem.of(mistaken.error()));
            }
        }
        List<Problem> all = Stream.concat(met.values().stream(), files.analysis().problems().stream())
                .toList();
        if (!all.equals(problems.get())) {
            problems.set(all);
        }
    }
}
