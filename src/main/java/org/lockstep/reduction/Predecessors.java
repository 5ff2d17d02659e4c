package org.lockstep.reduction;

import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;

/** The transitions of a system by their target. Those that can be inert come first: see {@link #silentEnd}. */
final class Predecessors {
    /** Two entries a state: where its silent predecessors begin, and where its others do. */
    private final int[] begin;

    private final int[] source;

    Predecessors(Lts lts, Equivalence equivalence, Monitor monitor) {
        begin = new int[2 * lts.stateCount() + 2];
        source = new int[lts.transitionCount()];
        boolean branching = equivalence != Equivalence.STRONG;
        for (int t = 0; t < source.length; t++) {
            begin[2 * lts.target(t) + (branching && lts.isInternal(t) ? 0 : 1)]++;
        }
        for (int i = 1; i < begin.length; i++) {
            begin[i] += begin[i - 1];
        }
        for (int state = 0; state < lts.stateCount(); state++) {
            monitor.checkpoint();
            for (int t = lts.begin(state); t < lts.end(state); t++) {
                source[--begin[2 * lts.target(t) + (branching && lts.isInternal(t) ? 0 : 1)]] = state;
            }
        }
    }

    int begin(int state) {
        return begin[2 * state];
    }

    /** One past the last predecessor by a τ that the equivalence can abstract from. */
    int silentEnd(int state) {
        return begin[2 * state + 1];
    }

    int end(int state) {
        return begin[2 * state + 2];
    }

    int source(int index) {
        return source[index];
    }
}
