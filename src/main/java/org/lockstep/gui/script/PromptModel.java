package org.lockstep.gui.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.lockstep.cspm.Program;
import org.lockstep.cspm.Prompt;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.format.Text;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Edition;
import org.lockstep.gui.document.Library;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Property;
import org.lockstep.workspace.Claim;

/** What has been typed at the script's prompt, and what came of it. */
public final class PromptModel {
    private static final int MOST_KEPT = 200;

    private final Library library;
    private final Question question;
    private final Jobs.Slot slot;
    private final ObservableList<Exchange> exchanges = FXCollections.observableArrayList();
    private final List<String> history = new ArrayList<>();

    /** The place in the history that is shown. Its size stands for a new line. */
    private int recalled;

    /** A line, and its answer or else why it has none. */
    record Exchange(String line, String answer, boolean failed) {}

    public PromptModel(Library library, Question question, Jobs jobs) {
        this.library = library;
        this.question = question;
        slot = jobs.foreground();
        question.generation().addListener((observable, old, generation) -> {
            slot.abandon();
            exchanges.clear();
            history.clear();
            recalled = 0;
        });
    }

    ObservableValue<Integer> generation() {
        return question.generation();
    }

    ObservableList<Exchange> exchanges() {
        return exchanges;
    }

    /** A process is shown by itself. Anything else is answered in words. */
    void enter(String typed) {
        String line = Text.canonical(typed.strip());
        if (line.isEmpty()) {
            return;
        }
        history.remove(line);
        history.add(line);
        recalled = history.size();
        Edition edition = library.edition().get();
        if (edition.program().isEmpty()) {
            note(new Exchange(
                    line,
                    edition.isBeingParsed() ? "The script is still being read." : "Mend the script first.",
                    true));
            return;
        }
        slot.start(
                job -> answer(edition, line, job.monitor()),
                answer -> {
                    answer.exchange().ifPresent(this::note);
                    if (answer.isProcess()) {
                        question.ask(new Claim.Has(line, Property.DEADLOCK_FREE, Model.FAILURES, Hiding.NOTHING));
                    }
                },
                failure -> note(new Exchange(line, failure.cancelled() ? "Cancelled." : failure.message(), true)));
    }

    /** The line so many places later in the history, or earlier. Beyond the last there is an empty one. */
    String recall(int places) {
        recalled = Math.max(0, Math.min(history.size(), recalled + places));
        return recalled == history.size() ? "" : history.get(recalled);
    }

    private record Answer(Optional<Exchange> exchange, boolean isProcess) {}

    private static Answer answer(Edition edition, String line, Monitor monitor) {
        try {
            Program program = edition.programFor(line);
            Prompt.Reply reply = Prompt.answer(program, line, monitor);
            List<String> lines = Stream.concat(
                            Stream.of(reply.text()).filter(unused -> !reply.isProcess()),
                            reply.warnings().stream().map(warning -> "Warning: " + warning.text() + "."))
                    .toList();
            return new Answer(
                    lines.isEmpty()
                            ? Optional.empty()
                            : Optional.of(new Exchange(line, String.join("\n", lines), false)),
                    reply.isProcess());
        } catch (ScriptError error) {
            String reasons = error.all().stream()
                    .map(each -> (each.span().source().name().contains("#")
                                    ? ""
                                    : "Line " + each.span().line() + ": ") + each.reason() + ".")
                    .collect(Collectors.joining("\n"));
            return new Answer(Optional.of(new Exchange(line, reasons, true)), false);
        }
    }

    private void note(Exchange exchange) {
        exchanges.add(exchange);
        exchanges.remove(0, Math.max(0, exchanges.size() - MOST_KEPT));
    }
}
