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
import org.lockstep.network.Blueprint;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Checker;
import org.lockstep.refinement.Result;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Exhibit;
import org.lockstep.workspace.ScriptChecker;
import org.lockstep.workspace.ScriptText;

/** Decides goals within one job. It reads files and builds small processes as it comes to them, and searches the others on the fly. */
final class Decider {
    static final Outcome LARGE = new Outcome.Unfinished("This may take long, so it is checked only when you ask.");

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
        try {
            return withSystems(goal, Answer.Missing::new, new Answer.Outdated(), given -> {
                if (!goal.isWorthTrying()) {
                    job.letWindowCatchUp();
                }
                Exhibit exhibit = exhibit(goal, given);
                return new Answer.Done(
                        exhibit,
                        exhibit.inspection()
                                .result()
                                .counterexample()
                                .map(unused -> new Walk(exhibit.inspection(), exhibit.given(), monitor)));
            });
        } catch (ScriptError error) {
            return new Answer.Missing(ScriptText.problem(error).getMessage());
        } catch (GaveUp limit) {
            monitor.checkpoint();
            return monitor.limitsStates() ? new Answer.Outdated() : new Answer.Missing(limit.getMessage());
        }
    }

    Outcome decide(Goal.OfClaim goal) {
        try {
            return withSystems(goal, Outcome.Unavailable::new, LARGE, given -> Outcome.Decided.by(result(goal, given)));
        } catch (ScriptError error) {
            return new Outcome.Mistaken(error);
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
                    ruling.result().map(result -> result.assertion().model()),
                    ruling.result().map(Outcome.Cost::of).orElse(Outcome.Cost.NONE));
        } catch (ScriptError error) {
            return new Outcome.Mistaken(error);
        } catch (GaveUp limit) {
            return unfinished(limit);
        }
    }

    /** The one place where the names of a claim become systems to check. */
    private <R> R withSystems(Goal.OfClaim goal, Function<String, R> missing, R large, Function<List<Lts>, R> check) {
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
        boolean whole = areWhole(given);
        if (whole && effort != Effort.FULL && !goal.isWorthTrying()) {
            return large;
        }
        monitor.limitStates(whole ? effort.pairs : effort.states).begin(Phase.SEARCHING);
        return check.apply(List.copyOf(given));
    }

    private Exhibit exhibit(Goal.OfClaim goal, List<Lts> given) {
        Claim claim = goal.claim();
        if (!areWhole(given)) {
            return Exhibit.onTheFly(claim, given, blueprints(goal), options, monitor);
        }
        Prepared systems = prepare(given, claim.hiding());
        return new Exhibit(claim, given, systems.checker().inspect(systems.assertion(claim)));
    }

    private Result result(Goal.OfClaim goal, List<Lts> given) {
        Claim claim = goal.claim();
        if (!areWhole(given)) {
            return new Checker(options, monitor).check(claim.asking(blueprints(goal)));
        }
        Prepared systems = prepare(given, claim.hiding());
        return systems.checker().check(systems.assertion(claim));
    }

    /** Each check has evaluations of its own, since the window reads its states' names from them while the next runs. */
    private List<Blueprint> blueprints(Goal.OfClaim goal) {
        return goal.subjects().stream()
                .map(subject -> subject.blueprint(monitor))
                .toList();
    }

    private static boolean areWhole(List<Lts> systems) {
        return systems.stream().noneMatch(Lts::isExcerpt);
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
