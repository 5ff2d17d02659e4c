package org.lockstep.reduction;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.lockstep.base.IntList;
import org.lockstep.base.Phase;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.LtsBuilder;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.StateNames;
import org.lockstep.lts.TransitionList;

/** Minimises a system modulo a bisimulation. */
public final class Minimiser {
    private Minimiser() {}

    /**
     * The smallest system equivalent to {@code lts}. Its states are numbered breadth-first from the initial one, and
     * each is named after the first of the states that it stands for, as in {@code [12]}.
     */
    public static Quotient minimise(Lts lts, Equivalence equivalence, Monitor monitor) {
        monitor.begin(Phase.MINIMISING);
        Quotient quotient = classes(lts, equivalence, monitor);
        BitSet lost = equivalence == Equivalence.DP_BRANCHING ? FalseEndings.lostBy(quotient) : new BitSet();
        if (!lost.isEmpty()) {
            quotient = FalseEndings.keeping(lost, lts, marked -> classes(marked, equivalence, monitor));
        }
        return renumber(quotient, monitor);
    }

    private static Quotient classes(Lts lts, Equivalence equivalence, Monitor monitor) {
        BottomUpMerge merge = new BottomUpMerge(lts, equivalence, monitor);
        Quotient quotient = merge.run();
        if (merge.metCycle()) {
            if (equivalence != Equivalence.STRONG) {
                quotient = compose(quotient, new TauCondensation(quotient.lts(), equivalence, monitor).run());
            }
            quotient = compose(quotient, new SignatureRefinement(quotient.lts(), equivalence, monitor).run());
        }
        return quotient;
    }

    /** Merges the states of each τ-cycle, reachable or not. A τ-loop marks where one was. */
    public static Quotient condense(Lts lts, Monitor monitor) {
        return new TauCondensation(lts, Equivalence.DP_BRANCHING, monitor).run();
    }

    /** Whether two minimal systems are the same but for the numbers of their states, and so equivalent. */
    public static boolean isomorphic(Lts first, Lts second, Monitor monitor) {
        if (first.stateCount() != second.stateCount() || first.transitionCount() != second.transitionCount()) {
            return false;
        }
        int size = first.stateCount();
        Alphabet.Builder alphabet = new Alphabet.Builder();
        TransitionList union = new TransitionList(2 * first.transitionCount() + 2);
        copy(first, 0, alphabet, union);
        copy(second, size, alphabet, union);
        union.add(2 * size, Alphabet.TAU, first.initial());
        union.add(2 * size, Alphabet.TAU, size + second.initial());
        Lts both = union.toLts(2 * size + 1, 2 * size, alphabet.build(), StateNames.NUMBERS);
        Quotient classes = minimise(both, Equivalence.STRONG, monitor);
        return classes.classOf(first.initial()) == classes.classOf(size + second.initial());
    }

    private static void copy(Lts lts, int offset, Alphabet.Builder alphabet, TransitionList into) {
        int[] actions = new int[lts.alphabet().size()];
        Arrays.setAll(actions, action -> alphabet.add(lts.alphabet().name(action)));
        for (int state = 0; state < lts.stateCount(); state++) {
            for (int t = lts.begin(state); t < lts.end(state); t++) {
                into.add(offset + state, actions[lts.action(t)], offset + lts.target(t));
            }
        }
    }

    private static Quotient compose(Quotient first, Quotient second) {
        int[] classOf = new int[first.original().stateCount()];
        for (int state = 0; state < classOf.length; state++) {
            int middle = first.classOf(state);
            classOf[state] = middle == Quotient.UNREACHABLE ? middle : second.classOf(middle);
        }
        return new Quotient(first.original(), second.lts(), classOf);
    }

    private static Quotient renumber(Quotient quotient, Monitor monitor) {
        Lts lts = quotient.lts();
        int[] number = new int[lts.stateCount()];
        Arrays.fill(number, Quotient.UNREACHABLE);
        IntList order = new IntList(lts.stateCount());
        number[lts.initial()] = 0;
        order.add(lts.initial());
        TransitionList transitions = new TransitionList(lts.transitionCount());
        for (int next = 0; next < order.size(); next++) {
            monitor.checkpoint();
            int state = order.get(next);
            for (int t = lts.begin(state); t < lts.end(state); t++) {
                if (number[lts.target(t)] == Quotient.UNREACHABLE) {
                    number[lts.target(t)] = order.size();
                    order.add(lts.target(t));
                }
                transitions.add(next, lts.action(t), number[lts.target(t)]);
            }
        }
        Lts original = quotient.original();
        int[] firstMember = new int[order.size()];
        StateNames names = state -> "[" + original.stateName(firstMember[state]) + "]";
        Lts renumbered = transitions.toLts(order.size(), 0, lts.alphabet(), names);
        Quotient result = compose(quotient, new Quotient(lts, renumbered, number));
        for (int state = original.stateCount() - 1; state >= 0; state--) {
            if (result.classOf(state) != Quotient.UNREACHABLE) {
                firstMember[result.classOf(state)] = state;
            }
        }
        return result;
    }

    /** Under one new state, their starts then fall together. */
    public static boolean areStronglyBisimilar(Lts first, Lts second, Monitor monitor) {
        LtsBuilder both = new LtsBuilder("start");
        new TreeMap<>(Map.of("a", first, "b", second)).forEach((side, lts) -> {
            both.add("start", "choose", side + lts.initial());
            for (int state = 0; state < lts.stateCount(); state++) {
                for (int t = lts.begin(state); t < lts.end(state); t++) {
                    both.add(
                            side + state,
                            lts.isInternal(t) ? Alphabet.TAU_NAME : lts.actionName(t),
                            side + lts.target(t));
                }
            }
        });
        Lts least = minimise(both.build(), Equivalence.STRONG, monitor).lts();
        return least.end(least.initial()) - least.begin(least.initial()) == 1;
    }
}
