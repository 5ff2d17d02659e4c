package org.lockstep.reduction;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.StateNames;
import org.lockstep.lts.TransitionList;

/**
 * The states that ✓ leads to, and that go on by internal steps until they are stuck. Such a state is branching bisimilar
 * to one that has terminated, but only it is a deadlock, so a quotient that keeps every verdict must keep the two apart.
 */
final class FalseEndings {
    private FalseEndings() {}

    /** Those that a quotient has merged into a state without transitions. */
    static BitSet lostBy(Quotient quotient) {
        Lts lts = quotient.original();
        int tick = lts.alphabet().find(Alphabet.TERMINATION);
        BitSet lost = new BitSet();
        for (int t = 0; tick != Alphabet.ABSENT && t < lts.transitionCount(); t++) {
            int target = lts.target(t);
            if (lts.action(t) == tick
                    && !lts.isDeadlocked(target)
                    && quotient.classOf(target) != Quotient.UNREACHABLE
                    && quotient.lts().isDeadlocked(quotient.classOf(target))) {
                lost.set(target);
            }
        }
        return lost;
    }

    /** Minimises with a loop of a new action on each of the states, and takes the loops out again. */
    static Quotient keeping(BitSet states, Lts lts, Function<Lts, Quotient> minimise) {
        int mark = lts.alphabet().size();
        Alphabet.Builder alphabet = new Alphabet.Builder();
        lts.alphabet().visible().forEach(alphabet::add);
        String unused = "mark";
        while (alphabet.add(unused) != mark) {
            unused += "'";
        }
        TransitionList marked = transitionsBelow(mark, lts);
        states.stream().forEach(state -> marked.add(state, mark, state));
        Quotient quotient =
                minimise.apply(marked.toLts(lts.stateCount(), lts.initial(), alphabet.build(), StateNames.NUMBERS));
        Lts minimal = quotient.lts();
        int[] classOf = new int[lts.stateCount()];
        Arrays.setAll(classOf, quotient::classOf);
        return new Quotient(
                lts,
                transitionsBelow(mark, minimal)
                        .toLts(minimal.stateCount(), minimal.initial(), lts.alphabet(), StateNames.NUMBERS),
                classOf);
    }

    private static TransitionList transitionsBelow(int action, Lts lts) {
        TransitionList transitions = new TransitionList(lts.transitionCount());
        for (int state = 0; state < lts.stateCount(); state++) {
            for (int t = lts.begin(state); t < lts.end(state); t++) {
                if (lts.action(t) < action) {
                    transitions.add(state, lts.action(t), lts.target(t));
                }
            }
        }
        return transitions;
    }
}
