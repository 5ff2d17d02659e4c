package org.lockstep.gui.checking;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lockstep.gui.document.Edition;
import org.lockstep.gui.document.Subject;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.CheckOptions;

/**
 * Checks the listed assertions, and keeps their outcomes. Those about small systems follow every edit that affects them, and the others
 * wait until the user asks.
 */
final class Agenda {
    private final Notices notices;
    private final Runnable changed;
    private final Lane<Goal, Outcome> onDemand;
    private final Lane<Goal, Outcome> unasked;
    private final Map<Goal, Outcome> outcomes = new HashMap<>();

    /** Those to check without any limit. */
    private final Set<Goal> demanded = new HashSet<>();

    private Inquiry inquiry;
    private List<Listed> listed;
    private Sweep sweep = Sweep.NONE;

    /** How far Check All has come. */
    private enum Sweep {
        NONE,
        WANTED,
        UNDER_WAY
    }

    /** {@code changed} is told when a check has ended, and must then {@link #plan}. */
    Agenda(Inquiry inquiry, Jobs jobs, Notices notices, Runnable changed) {
        this.inquiry = inquiry;
        this.notices = notices;
        this.changed = changed;
        listed = Listed.allIn(inquiry.edition());
        onDemand = new Lane<>(jobs.foreground(), Goal::decide, this::decided, this::interrupted);
        unasked = new Lane<>(jobs.background(), Goal::decide, this::decided, this::undecided);
    }

    void follow(Inquiry next) {
        Inquiry old = inquiry;
        inquiry = next;
        if (next.posed().options().deadlocks() != old.posed().options().deadlocks()) {
            onDemand.stop();
            unasked.stop();
            outcomes.clear();
        }
        if (!next.edition().equals(old.edition())) {
            listed = Listed.allIn(next.edition());
        }
        if (!next.edition().program().equals(old.edition().program())) {
            outcomes.values().removeIf(Outcome.Mistaken.class::isInstance);
        }
        if (next.edition().generation() != old.edition().generation()) {
            giveUpDemands();
        }
    }

    void demandAll() {
        sweep = Sweep.WANTED;
    }

    void demand(Goal goal) {
        if (goal instanceof Goal.OfClaim claim) {
            claim.subjects().forEach(Subject::retry);
        }
        if (!(outcomes.get(goal) instanceof Outcome.Decided)) {
            outcomes.remove(goal);
            demanded.add(goal);
        }
    }

    void cancel(Goal goal) {
        note(goal, new Outcome.Unfinished("The check was cancelled."));
    }

    /** An assertion that is too large to check unasked gets its mark once the user has looked at it. */
    void learn(Goal.OfClaim goal, Outcome.Decided verdict) {
        for (Listed each : listed) {
            if (isDecidedBy(each, goal)) {
                note(
                        each.goal(),
                        each.goal() instanceof Goal.OfScript own
                                        && own.assertion().negated()
                                ? verdict.negated()
                                : verdict);
            }
        }
    }

    /** Sets both lanes to what is wanted and not known. */
    void plan() {
        Edition edition = inquiry.edition();
        List<Goal> goals = listed.stream().map(Listed::goal).distinct().toList();
        // What is known outlasts an error in the script, as there is one for much of the time while it is typed.
        if (edition.program().isPresent() || edition.workspace().script().isEmpty()) {
            outcomes.keySet().retainAll(Set.copyOf(goals));
        }
        if (sweep == Sweep.WANTED && !edition.isBeingParsed()) {
            goals.forEach(this::demand);
            sweep = Sweep.UNDER_WAY;
        }
        List<Goal> open =
                goals.stream().filter(goal -> !outcomes.containsKey(goal)).toList();
        demanded.retainAll(Set.copyOf(open));
        CheckOptions usual = inquiry.posed().usualOptions();
        onDemand.pursue(open.stream().filter(demanded::contains).toList(), usual, Effort.FULL);
        unasked.pursue(
                open.stream()
                        .filter(goal -> goal.isWorthTrying() && !demanded.contains(goal))
                        .toList(),
                usual,
                Effort.UNASKED);
        if (sweep == Sweep.UNDER_WAY && demanded.isEmpty()) {
            sweep = Sweep.NONE;
            new Tally(listed.stream().map(each -> outcome(each.goal())).toList()).tell(notices);
        }
    }

    /** The question's own lane may be at work on one of them too. */
    List<Listed> standing(Lane<Goal.OfClaim, Answer> forQuestion) {
        return listed.stream()
                .map(each -> {
                    Outcome outcome = outcome(each.goal());
                    Optional<Monitor> shown = forQuestion
                            .current()
                            .filter(goal -> !(outcome instanceof Outcome.Decided) && isDecidedBy(each, goal))
                            .flatMap(unused -> forQuestion.monitor());
                    return each.with(shown.<Outcome>map(Outcome.Running::new).orElse(outcome));
                })
                .toList();
    }

    boolean isDecidedBy(Listed assertion, Goal.OfClaim goal) {
        return assertion.goal().equals(goal)
                || (assertion.place().isPresent()
                        && assertion.claims().equals(List.of(goal.claim()))
                        && goal.claim().systems().stream()
                                .allMatch(inquiry.edition().workspace()::isProcess));
    }

    private Outcome outcome(Goal goal) {
        if (inquiry.concealed()) {
            return new Outcome.Unavailable(Question.CONCEALED);
        }
        return Optional.ofNullable(outcomes.get(goal))
                .or(() -> Stream.of(onDemand, unasked)
                        .filter(lane -> lane.current().equals(Optional.of(goal)))
                        .flatMap(lane -> lane.monitor().stream())
                        .findFirst()
                        .map(Outcome.Running::new))
                .orElse(demanded.contains(goal) || goal.isWorthTrying() ? new Outcome.Pending() : Decider.LARGE);
    }

    /** A mistake that was met in an earlier version of the script may stand elsewhere now, and so is looked for again. */
    private void decided(Goal goal, Outcome outcome) {
        boolean moved = outcome instanceof Outcome.Mistaken
                && goal instanceof Goal.OfScript own
                && !inquiry.edition().program().equals(Optional.of(own.program()));
        if (!moved) {
            note(goal, outcome);
        }
        changed.run();
    }

    /** What a cancelled Check All leaves is tried like anything that nobody has asked for. */
    private void interrupted(List<Goal> goals, Jobs.Failure failure) {
        giveUpDemands();
        notices.report(failure);
        undecided(failure.cancelled() ? List.of() : goals, failure);
    }

    private void undecided(List<Goal> goals, Jobs.Failure failure) {
        goals.forEach(goal -> note(goal, new Outcome.Unfinished(failure.message())));
        changed.run();
    }

    private void giveUpDemands() {
        demanded.clear();
        sweep = Sweep.NONE;
    }

    private void note(Goal goal, Outcome outcome) {
        outcomes.merge(goal, outcome, (known, late) -> known instanceof Outcome.Decided ? known : late);
    }
}
