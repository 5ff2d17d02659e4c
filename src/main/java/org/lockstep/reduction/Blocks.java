package org.lockstep.reduction;

import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.StateNames;
import org.lockstep.lts.TransitionList;

/** What a transition means under the current partition. A τ-transition within a block is inert, unless it is a loop. */
final class Blocks {
    /** Stands in a signature for the τ-loop of a diverging state. */
    static final int DIVERGENCE = -2;

    private final Lts lts;
    private final boolean branching;
    private final Partition partition;

    Blocks(Lts lts, Equivalence equivalence, Partition partition) {
        this.lts = lts;
        this.branching = equivalence != Equivalence.STRONG;
        this.partition = partition;
    }

    boolean isInert(int state, int transition) {
        int target = lts.target(transition);
        return branching
                && lts.isInternal(transition)
                && target != state
                && partition.blockOf(target) == partition.blockOf(state);
    }

    /** The move that a transition which is not inert adds to its source's signature. */
    long move(int state, int transition) {
        int target = lts.target(transition);
        return branching && target == state && lts.isInternal(transition)
                ? Signature.move(DIVERGENCE, 0)
                : Signature.move(lts.action(transition), partition.blockOf(target));
    }

    /** The system whose states are the blocks, once the partition is stable. */
    Quotient quotient(Monitor monitor) {
        int[] blockOf = new int[lts.stateCount()];
        boolean[] done = new boolean[partition.blockCount()];
        TransitionList transitions = new TransitionList(partition.blockCount());
        Signature signature = new Signature();
        for (int state = 0; state < blockOf.length; state++) {
            monitor.checkpoint();
            int block = partition.blockOf(state);
            blockOf[state] = block;
            // The lowest state of a block has no inert step, so it has every move of the block itself.
            if (!done[block]) {
                done[block] = true;
                signature.clear();
                for (int t = lts.begin(state); t < lts.end(state); t++) {
                    signature.add(lts.action(t), partition.blockOf(lts.target(t)));
                }
                signature.addTo(transitions, block);
            }
        }
        Lts quotient = transitions.toLts(done.length, blockOf[lts.initial()], lts.alphabet(), StateNames.NUMBERS);
        return new Quotient(lts, quotient, blockOf);
    }
}
