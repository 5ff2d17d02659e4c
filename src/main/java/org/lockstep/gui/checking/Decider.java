package org.lockstep.gui.checking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lockstep.base.Phase;
import org.lockstep.cspm.Program;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.diagram.story.Walk;
import org.lockstep.gui.document.Availability;
import org.lockstep.gui.document.Subject;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Checker;
import org.lockstep.refinement.Result;
import org.lockstep.refinement.inspect.Inspection;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.ScriptChecker;

/** Decides goals within one job, reading or building their systems as it comes to them. */
final class Decider {
    private static final Outcome LARGE = new Outcome.Unfinished("This is large. Click it, or press Check All.");

    private final Jobs.Job job;
    private final Monitor monitor;
    private final CheckOptions options;
    private final Effort effort;
    private final Map<Program, ScriptChecker> scripts = new HashMap<>();
    private Optional<Prepared> last = Optional.empty();

    /** A claim's systems after hiding, and a checker that remembers what it has minimised. */
    private record Prepared(List<Lts> given, Hiding hiding, List<Lts> hidden, Checker checker) {
        Assertion assertion(Claim claim) {
            return claim.withHiding(Hiding.NOTHING).about(hidden);
        }
    }

    Decider(Jobs.Job job, CheckOptions options, Effort effort) {
        this.job = job;
        this.options = options;
        this.effort = effort;
        monitor = job.monitor();
    }

    /** Decides a claim, and keeps the workings for the views. */
    Answer answer(Goal.OfClaim goal) {
        return withSystems(goal, Answer.Missing::new, new Answer.Outdated(), systems -> {
            if (!goal.isWorthTrying()) {
                job.letWindowCatchUp();
            }
            Inspection inspection = systems.checker().inspect(systems.assertion(goal.claim()));
            return new Answer.Done(
                    inspection,
                    systems.given(),
                    inspection.result().counterexample().map(unused -> new Walk(inspection, systems.given(), monitor)));
        });
    }

    Outcome decide(Goal.OfClaim goal) {
        try {
            return withSystems(
                    goal,
                    Outcome.Unavailable::new,
                    LARGE,
                    systems -> Outcome.Decided.by(systems.checker().check(systems.assertion(goal.claim()))));
        } catch (GaveUp limit) {
            return unfinished(limit);
        }
    }

    Outcome decide(Goal.OfScript goal) {
        monitor.limitStates(effort.states);
        try {
            ScriptChecker.Ruling ruling = scripts.computeIfAbsent(
                            goal.program(), program -> new ScriptChecker(program, options, Hiding.NOTHING, monitor))
                    .decide(goal.assertion());
            return new Outcome.Decided(
                    ruling.holds(),
                    ruling.result()
                            .map(Result::explanation)
                            .orElse(goal.assertion().span().text() + " is " + ruling.holds() + "."),
                    ruling.result().map(result -> result.assertion().model()));
        } catch (ScriptError error) {
            return new Outcome.Mistaken(error);
        } catch (GaveUp limit) {
            return unfinished(limit);
        }
    }

    /** The one place where the names of a claim become systems to check. */
    private <R> R withSystems(Goal.OfClaim goal, Function<String, R> missing, R large, Function<Prepared, R> check) {
        // A subject remembers why it could not be had, and this job's limit is no such reason.
        monitor.limitStates(Long.MAX_VALUE);
        List<Lts> given = new ArrayList<>();
        for (Subject subject : goal.subjects()) {
            Availability system = subject.await(monitor);
            if (!(system instanceof Availability.Ready ready)) {
                return missing.apply(Availability.firstReason(List.of(system)).orElseThrow());
            }
            given.add(ready.lts());
        }
        if (effort != Effort.FULL && !goal.isWorthTrying()) {
            return large;
        }
        monitor.limitStates(effort.pairs).begin(Phase.SEARCHING);
        return check.apply(prepare(List.copyOf(given), goal.claim().hiding()));
    }

    /** A checker holds on to its systems, so it serves only while each claim shares one with the last. */
    private Prepared prepare(List<Lts> given, Hiding hiding) {
        last = last.filter(earlier -> !Collections.disjoint(earlier.given(), given));
        Prepared prepared = last.filter(earlier ->
                        earlier.given().equals(given) && earlier.hiding().equals(hiding))
                .orElseGet(() -> new Prepared(
                        given,
                        hiding,
                        given.stream().map(hiding::apply).toList(),
                        last.map(Prepared::checker).orElseGet(() -> new Checker(options, monitor))));
        last = Optional.of(prepared);
        return prepared;
    }

    /** A limit ends one goal, but a stopped monitor ends the job. */
    private Outcome unfinished(GaveUp limit) {
        monitor.checkpoint();
        return effort == Effort.UNASKED ? LARGE : new Outcome.Unfinished(limit.getMessage());
    }
}
