package org.lockstep.refinement.search;

import java.util.function.IntPredicate;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;

/** Tells in constant time whether one state has a transition with some action. */
final class Offer implements IntPredicate {
    private final Lts lts;
    private final int[] translation;

    /** By translated action, one more than the last state found to offer it. */
    private final int[] offeredBy;

    private int state;

    /** Actions are asked for by the numbers that {@code translation} gives them, all below {@code actions}. */
    Offer(Lts lts, int[] translation, int actions) {
        this.lts = lts;
        this.translation = translation;
        offeredBy = new int[actions];
    }

    /** Turns to another state. */
    Offer of(int next) {
        state = next;
        for (int t = lts.begin(state); t < lts.end(state); t++) {
            int action = translation[lts.action(t)];
            if (action != Alphabet.ABSENT) {
                offeredBy[action] = state + 1;
            }
        }
        return this;
    }

    @Override
    public boolean test(int action) {
        return offeredBy[action] == state + 1;
    }
}
