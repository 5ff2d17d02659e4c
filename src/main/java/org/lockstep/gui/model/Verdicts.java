package org.lockstep.gui.model;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lockstep.base.Words;
import org.lockstep.lts.Lts;
import org.lockstep.refinement.Algorithm;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Checker;
import org.lockstep.workspace.Claim;

/** The marks beside the workspace's assertions. Those about small systems follow every edit; others wait to be asked. */
public final class Verdicts {
    /** A check that nobody asked for gives up early. */
    private static final int UNASKED_PAIRS = 200_000;

    private final Document document;
    private final Library library;
    private final Question question;
    private final Notices notices;
    private final Jobs.Slot asked;
    private final Jobs.Slot unasked;
    private final Map<Case, Mark> known = new HashMap<>();
    private final ObjectProperty<Map<Claim, Mark>> marks = new SimpleObjectProperty<>(Map.of());

    /** Whether Check All is waiting for files to be read. */
    private boolean allWanted;

    /** A claim about particular versions of its systems. */
    private record Case(Claim claim, List<Lts> systems) {}

    Verdicts(Document document, Library library, Question question, Checks checks, Jobs jobs, Notices notices) {
        this.document = document;
        this.library = library;
        this.question = question;
        this.notices = notices;
        asked = jobs.foreground();
        unasked = jobs.background();
        document.workspaceProperty().addListener((observable, old, workspace) -> follow());
        question.concealed().addListener((observable, old, concealed) -> publish());
        library.revision().addListener((observable, old, revision) -> follow());
        checks.answers()
                .addListener((observable, old, answers) -> answers.forEach((model, answer) -> {
                    if (answer instanceof Answer.Done done
                            && !question.posed().options().algorithm().canBeWrongIn(model)) {
                        learn(new Case(question.claim().withModel(model), done.given()), done.mark());
                    }
                }));
    }

    public ReadOnlyObjectProperty<Map<Claim, Mark>> marks() {
        return marks;
    }

    public void checkAll() {
        if (isConcealed()) {
            return;
        }
        List<String> names = namesInClaims();
        names.forEach(library::retry);
        names.forEach(library::require);
        allWanted = true;
        follow();
    }

    /** Checks the refinement that is being asked both ways, and turns the question to a direction that fails. */
    public void checkEquivalence() {
        if (isConcealed()
                || !(question.claim() instanceof Claim.Refines forwards)
                || caseOf(forwards).isEmpty()) {
            return;
        }
        Question.Posed posed = question.posed();
        List<Case> cases = Stream.of(forwards, forwards.reversed())
                .flatMap(claim -> caseOf(claim).stream())
                .toList();
        asked.start(
                job -> {
                    Checker checker = new Checker(posed.options().withAlgorithm(Algorithm.IMPROVED), job.monitor());
                    return cases.stream()
                            .filter(each -> decide(each, checker) == Mark.FAILS)
                            .map(Case::claim)
                            .toList();
                },
                failing -> {
                    if (posed.equals(question.posed())) {
                        failing.stream().findFirst().ifPresent(question::ask);
                        notices.passing(Notices.Level.NOTE, equivalence(forwards, failing));
                    }
                },
                notices::report);
    }

    private boolean isConcealed() {
        if (question.concealed().get()) {
            notices.passing(Notices.Level.NOTE, Question.CONCEALED + " Press Finish in the Practice tab.");
        }
        return question.concealed().get();
    }

    private static String equivalence(Claim.Refines claim, List<Claim> failing) {
        String both = claim.specification() + " and " + claim.implementation();
        if (failing.isEmpty()) {
            return "✓ " + both + " are equivalent in " + claim.model().title() + ": each refines the other.";
        }
        return "✗ " + both + " are not equivalent in " + claim.model().title() + ": "
                + (failing.size() == 2
                        ? "neither refines the other."
                        : failing.get(0).title() + " fails; the reverse holds.");
    }

    private void follow() {
        List<Case> cases = document.workspace().claims().stream()
                .flatMap(claim -> caseOf(claim).stream())
                .toList();
        known.keySet().retainAll(Set.copyOf(cases));
        List<Case> open =
                cases.stream().filter(each -> !known.containsKey(each)).toList();
        if (allWanted
                && namesInClaims().stream().map(library::peek).noneMatch(Availability.Loading.class::isInstance)) {
            allWanted = false;
            asked.start(job -> decide(open, job), done -> summarise(), notices::report);
        } else {
            List<Case> small =
                    open.stream().filter(each -> Checks.isLive(each.systems())).toList();
            unasked.start(
                    job -> {
                        job.monitor().limitStates(UNASKED_PAIRS);
                        return decide(small, job);
                    },
                    done -> {},
                    failure -> {});
        }
        publish();
    }

    private List<Case> decide(List<Case> cases, Jobs.Job job) {
        Checker checker = new Checker(CheckOptions.DEFAULT, job.monitor());
        for (Case each : cases) {
            Mark mark = decide(each, checker);
            job.publish(() -> learn(each, mark));
        }
        return cases;
    }

    private static Mark decide(Case question, Checker checker) {
        return Mark.of(checker.check(question.claim().about(question.systems())));
    }

    private void summarise() {
        Collection<Mark> all = marks.get().values();
        int unknown = Collections.frequency(all, Mark.UNKNOWN);
        notices.passing(
                Notices.Level.NOTE,
                Words.count(all.size(), "assertion") + ": "
                        + Collections.frequency(all, Mark.HOLDS) + " ✓, " + Collections.frequency(all, Mark.FAILS)
                        + " ✗"
                        + (unknown == 0
                                ? "."
                                : ", and " + unknown + " about a system that is empty or cannot be read."));
    }

    private void learn(Case decided, Mark mark) {
        if (document.workspace().claims().contains(decided.claim())) {
            known.put(decided, mark);
            publish();
        }
    }

    private void publish() {
        Map<Claim, Mark> all = new HashMap<>();
        for (Claim claim : document.workspace().claims()) {
            all.put(
                    claim,
                    caseOf(claim)
                            .filter(unused -> !question.concealed().get())
                            .map(known::get)
                            .orElse(Mark.UNKNOWN));
        }
        marks.set(all);
    }

    private List<String> namesInClaims() {
        return document.workspace().claims().stream()
                .flatMap(claim -> claim.systems().stream())
                .distinct()
                .toList();
    }

    private Optional<Case> caseOf(Claim claim) {
        return Availability.all(claim.systems().stream().map(library::peek).toList())
                .map(systems -> new Case(claim, systems));
    }
}
