package org.lockstep.diagram.story;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lockstep.base.Words;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.Run;
import org.lockstep.refinement.Violation;

/** The words for one row of a witness. The row covers the steps from {@code from} to the position of {@code place}. */
public record Narration(Assertion assertion, Walk.Place place, int from) {
    private static final int STATES_SHOWN = 8;
    private static final int LONGEST_SET = 24;

    /** The words for each of the given positions, made when they are asked for. */
    public static List<Narration> of(Assertion assertion, Walk walk, List<Integer> positions) {
        return Words.lazyList(
                positions.size(),
                row -> new Narration(
                        assertion, new Walk.Place(walk, positions.get(row)), positions.get(Math.max(0, row - 1))));
    }

    /** What took the implementation here. */
    public String action() {
        if (position() == 0) {
            return "start";
        }
        String action = run().lts().actionLabel(run().transition(position() - 1));
        return position() - from > 1 ? Alphabet.TAU_SYMBOL + " × " + Words.number(position() - from) : action;
    }

    /** What is wrong at the end, in a few words; empty if it is the last action itself. */
    public Optional<String> ending() {
        return place.walk().counterexample().violation().accept(new Ending());
    }

    public String state() {
        return run().lts().stateName(run().state(position()));
    }

    public String specificationStates() {
        return specificationStates(position());
    }

    /** What happens in this step; at the last, what is wrong. */
    public List<String> lines() {
        return place.isLast() ? fault() : List.of(step());
    }

    private String step() {
        boolean refinement = assertion instanceof Assertion.Refinement;
        if (position() == 0) {
            return start(refinement);
        }
        if (run().lts().isInternal(run().transition(position() - 1))) {
            return impl() + " takes "
                    + (position() - from > 1
                            ? Words.count(position() - from, "internal step")
                            : "an internal step"
                                    + run().lts()
                                            .hiddenAction(run().transition(position() - 1))
                                            .map(name -> ", the hidden " + name + ",")
                                            .orElse(""))
                    + " to " + state() + "."
                    + (refinement ? " Nothing is visible, so " + spec() + " need not follow." : "");
        }
        return seenRefusing() + impl() + " does " + action() + " and reaches " + state() + "."
                + (refinement ? " " + spec() + " follows, and may be in " + specificationStates() + "." : "");
    }

    /** A process's first state has the name of the process, which would say nothing. */
    private String start(boolean refinement) {
        Lts lts = run().lts();
        String ready =
                lts.isStable(run().state(0)) ? "offers " + Words.set(lts.offers(run().state(0))) : "can move by itself";
        boolean telling = refinement && !place.walk().specificationStates(0).equals(Optional.of(List.of(spec())));
        return (state().equals(impl()) ? "At the start, " + impl() + " " + ready : impl() + " starts in " + state())
                + "." + (telling ? " " + spec() + " may be in " + specificationStates() + "." : "");
    }

    /** What is observed just before this step, as the start of its sentence. */
    private String seenRefusing() {
        return place.walk()
                .counterexample()
                .refusedAt(position() - 1)
                .map(actions -> (actions.isEmpty() ? "Stable" : "Refusing " + Words.set(actions)) + " in "
                        + run().lts().stateName(run().state(position() - 1)) + ", ")
                .orElse("");
    }

    private List<String> fault() {
        return place.walk().counterexample().violation().accept(new Violation.Visitor<>() {
            @Override
            public List<String> trace(Violation.Trace extra) {
                return List.of(
                        impl() + " does " + extra.action() + " and reaches " + state() + ".",
                        spec() + " cannot follow: from " + specificationStates(position() - 1) + " it can do "
                                + (extra.allowed().isEmpty()
                                        ? "nothing."
                                        : "only " + Words.list(extra.allowed(), "or") + "."));
            }

            @Override
            public List<String> refusal(Violation.Refusal refusal) {
                return refuses(refusal);
            }

            @Override
            public List<String> revival(Violation.Revival revival) {
                return List.of(
                        seenRefusing() + impl() + " does " + revival.action() + " and reaches " + state() + ".",
                        spec() + " cannot follow: while it is as stable and refuses as much in "
                                + specificationStates(position() - 1) + ", it can do "
                                + (revival.allowed().isEmpty()
                                        ? "nothing."
                                        : "only " + Words.list(revival.allowed(), "or") + "."));
            }

            @Override
            public List<String> divergence(Violation.Diverges diverges) {
                return List.of(impl() + " is back in " + state() + " by the τ-loop " + round(diverges.loop())
                        + ", and can go round it for ever.");
            }

            @Override
            public List<String> deadlock(Violation.Deadlock deadlock) {
                return List.of(
                        place.walk().counterexample().endsInTermination()
                                ? impl() + " has terminated, which FDR 4 counts as deadlock."
                                : "In " + state() + ", " + impl() + " is deadlocked: it has no transition at all.");
            }

            @Override
            public List<String> nondeterminism(Violation.Nondeterminism choice) {
                return List.of(
                        "In " + state() + ", " + impl() + " is stable and refuses " + choice.action() + ".",
                        "The same trace also leads to "
                                + run().lts().stateName(choice.acceptance().lastState()) + ", which can do it.");
            }
        });
    }

    private static String round(Run loop) {
        return loop.length() > STATES_SHOWN
                ? "of " + Words.count(loop.length(), "step")
                : IntStream.rangeClosed(0, loop.length())
                        .mapToObj(i -> loop.lts().stateName(loop.state(i)))
                        .collect(joining(" → "));
    }

    private List<String> refuses(Violation.Refusal refusal) {
        List<String> lines = new ArrayList<>();
        lines.add("In " + state() + ", " + impl() + " is stable. It offers "
                + (refusal.offered().isEmpty() ? "nothing" : Words.set(refusal.offered()))
                + (refusal.refusal().isEmpty() ? "." : " and refuses " + Words.set(refusal.refusal()) + "."));
        List<List<String>> acceptances = refusal.acceptances();
        if (acceptances.isEmpty()) {
            lines.add(spec() + " has no stable state in " + specificationStates() + ", so it allows no refusal here.");
        }
        if (!acceptances.isEmpty()
                && acceptances.stream().allMatch(set -> Collections.disjoint(set, refusal.offered()))) {
            lines.add(spec() + " must offer " + Words.demand(acceptances) + " here.");
            return lines;
        }
        for (List<String> acceptance : acceptances.subList(0, Math.min(acceptances.size(), 4 * STATES_SHOWN))) {
            List<String> lacking = acceptance.stream()
                    .filter(action -> !refusal.offered().contains(action))
                    .toList();
            lines.add((lines.size() == 1 ? spec() + " must offer " : "Or else ") + Words.set(acceptance) + ", of which "
                    + state() + " lacks " + Words.list(lacking, "and") + ".");
        }
        if (lines.size() <= acceptances.size()) {
            lines.add("It lacks something of " + Words.count(acceptances.size() + 1L - lines.size(), "further set")
                    + " too.");
        }
        return lines;
    }

    /** As many states as a table's cell has room for. */
    private String specificationStates(int position) {
        List<String> states = place.walk().specificationStates(position).orElse(List.of());
        int shown = STATES_SHOWN;
        while (shown > 2 && Words.states(states, shown).length() > LONGEST_SET) {
            shown--;
        }
        return Words.states(states, shown);
    }

    private int position() {
        return place.position();
    }

    private Run run() {
        return place.walk().run();
    }

    private String impl() {
        return assertion.implementation().name();
    }

    private String spec() {
        return assertion instanceof Assertion.Refinement refinement
                ? refinement.specification().name()
                : "";
    }
}
