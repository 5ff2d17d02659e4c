package org.lockstep.teaching;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lockstep.base.Words;
import org.lockstep.lts.Divergence;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.NamedLts;
import org.lockstep.network.Provenance;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Run;

/**
 * The end of a run that the user has clicked together, perhaps with a specification following it.
 *
 * @param before the specification's states before the last step, and {@code now} after it; none if nobody follows
 * @param allowed whether the specification allows the whole run, as far as it is known, and what there is to say about its end
 */
public record Simulation(Run run, List<Integer> before, List<Integer> now, Judgement allowed) {
    public static Simulation alone(NamedLts system, Run run, Monitor monitor) {
        Lts lts = system.lts();
        int state = run.lastState();
        String nature = lts.isOpen(state)
                ? "not explored yet."
                : lts.isTerminated(state)
                        ? "terminated: it has ended successfully."
                        : lts.isDeadlocked(state)
                                ? "deadlocked: it can do nothing."
                                : new Divergence(lts, monitor).diverges(state)
                                        ? "diverging: it can take internal steps for ever."
                                        : lts.isStable(state)
                                                ? "stable: it waits for its environment."
                                                : "unstable: it may move by itself.";
        return new Simulation(run, List.of(), List.of(), Judgement.yes(subject(system, state) + " is " + nature));
    }

    /** The run is one of the assertion's implementation. */
    public static Simulation inLockstep(Assertion.Refinement assertion, Run run, Monitor monitor) {
        Outlook now = Outlook.atStart(assertion.specification(), monitor);
        Outlook before = now;
        Divergence divergence = new Divergence(run.lts(), monitor);
        Optional<String> departure = departure(assertion, now, run.state(0), divergence);
        int leftAt = 0;
        for (int position = 1; position <= run.length(); position++) {
            monitor.checkpoint();
            int transition = run.transition(position - 1);
            before = now;
            int source = run.state(position - 1);
            String action = run.lts().actionName(transition);
            if (run.lts().isStable(source)) {
                now = now.after(action, run.lts().offers(source), assertion.model());
            } else if (!run.lts().isInternal(transition)) {
                now = now.after(action);
            }
            if (departure.isEmpty()) {
                departure = departure(assertion, now, run.state(position), divergence);
                leftAt = position;
            }
        }
        String since = leftAt == run.length() ? "" : "Back at step " + Words.number(leftAt) + ": ";
        Judgement allowed = departure.isPresent()
                ? Judgement.no(since + departure.get())
                : Judgement.yes(agreement(assertion.model(), now));
        return new Simulation(
                run,
                IntStream.of(before.states()).boxed().toList(),
                IntStream.of(now.states()).boxed().toList(),
                allowed);
    }

    private static String agreement(Model model, Outlook spec) {
        if (!spec.isKnown()) {
            return spec.ignorance();
        }
        return model.seesDivergence() && spec.isDivergence()
                ? spec.name() + " has diverged, so in " + model.title() + " it allows anything from here on."
                : spec.name() + " follows, and may be in " + spec.where() + ".";
    }

    private static Optional<String> departure(
            Assertion.Refinement assertion, Outlook spec, int state, Divergence divergence) {
        Model model = assertion.model();
        Lts lts = assertion.implementation().lts();
        if (!spec.isKnown() || (model.seesDivergence() && spec.isDivergence())) {
            return Optional.empty();
        }
        if (!spec.isTrace()) {
            return Optional.of(spec.asTrace().why());
        }
        if (model.seesDivergence() && divergence.diverges(state)) {
            return Optional.of(subject(assertion.implementation(), state) + " can take internal steps for ever, but "
                    + spec.name() + " cannot.");
        }
        if (!model.seesRefusals()
                || !lts.isStable(state)
                || spec.minimalAcceptances().stream().anyMatch(lts.offers(state)::containsAll)) {
            return Optional.empty();
        }
        List<List<String>> musts = spec.minimalAcceptances();
        return Optional.of(subject(assertion.implementation(), state) + " is stable and offers "
                + (lts.isDeadlocked(state) ? "nothing" : Words.set(lts.offers(state))) + ", but " + spec.name()
                + (musts.isEmpty() ? " is never stable here." : " must offer " + Words.demand(musts) + "."));
    }

    /** The number of a network's state would say nothing. */
    private static String subject(NamedLts system, int state) {
        return (Provenance.isNetwork(system.lts())
                        ? "Here "
                        : "In " + system.lts().stateName(state) + ", ")
                + system.name();
    }
}
