package org.lockstep.reduction;

import java.util.HashMap;
import java.util.Map;
import org.lockstep.base.IntList;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;

/**
 * Splits one class off the bottom of a tall block without looking at the states above it. A long τ-chain whose states
 * become distinguishable one at a time would otherwise cost a pass over the whole chain for each.
 *
 * <p>A bottom state is one with no inert step. The class is made of the bottom states with one signature, and the
 * states whose inert steps all lead into the class and whose other moves are in that signature.
 */
final class Peeling {
    /** How many times the size of what is peeled off may be spent on finding it. */
    private static final int REWARD = 8;

    private final Lts lts;
    private final Partition partition;
    private final Blocks blocks;
    private final Predecessors predecessors;
    private final Monitor monitor;
    private final SignatureTable signatures = new SignatureTable();
    private final Signature signature = new Signature();
    private final Map<Integer, Bottom> bottoms = new HashMap<>();

    /** By state of a block that is being peeled, its number of inert steps. */
    private final int[] inertSteps;

    private long effort;

    /** The bottom states of a block, and the effort that may still go into peeling it. */
    private static final class Bottom {
        IntList states = new IntList();
        long allowance;
    }

    Peeling(Lts lts, Partition partition, Blocks blocks, Predecessors predecessors, Monitor monitor) {
        this.lts = lts;
        this.partition = partition;
        this.blocks = blocks;
        this.predecessors = predecessors;
        this.monitor = monitor;
        inertSteps = new int[lts.stateCount()];
    }

    long effort() {
        return effort;
    }

    /**
     * Puts a class of at most half the block into {@code peeled}, which the caller must split off. Returns false when
     * a pass over the block is the better way.
     */
    boolean peel(int block, IntList peeled) {
        Bottom bottom = bottoms.get(block);
        if (bottom == null) {
            if (!isWorthSurveying(block)) {
                return false;
            }
            bottom = survey(block);
            bottoms.put(block, bottom);
        }
        long before = effort;
        if (bottom.allowance < 0 || !collectClass(block, bottom, peeled)) {
            bottoms.remove(block);
            return false;
        }
        for (int i = 0; i < peeled.size(); i++) {
            bottom.allowance += (long) REWARD * weight(peeled.get(i));
        }
        bottom.allowance -= effort - before;
        return true;
    }

    /** A survey looks at the whole block, so it only pays when a pass would look at much of it too. */
    private boolean isWorthSurveying(int block) {
        return REWARD * (long) (partition.end(block) - partition.dirtyBegin(block)) > partition.size(block);
    }

    private Bottom survey(int block) {
        Bottom bottom = new Bottom();
        for (int index = partition.begin(block); index < partition.end(block); index++) {
            int state = partition.stateAt(index);
            visit(state);
            bottom.allowance += weight(state);
            inertSteps[state] = 0;
            for (int t = lts.begin(state); t < lts.end(state); t++) {
                inertSteps[state] += blocks.isInert(state, t) ? 1 : 0;
            }
            if (inertSteps[state] == 0) {
                bottom.states.add(state);
            }
        }
        return bottom;
    }

    private boolean collectClass(int block, Bottom bottom, IntList peeled) {
        IntList staying = new IntList();
        peeled.clear();
        signatures.clear();
        for (int i = 0; i < bottom.states.size(); i++) {
            int state = bottom.states.get(i);
            collectMoves(state);
            boolean likeFirst = signatures.classify(signature, Alphabet.TAU, SignatureTable.NONE) == 0;
            (likeFirst ? peeled : staying).add(state);
        }
        for (int next = 0; next < peeled.size(); next++) {
            if (2 * peeled.size() > partition.size(block)) {
                return false;
            }
            int state = peeled.get(next);
            for (int i = predecessors.begin(state); i < predecessors.silentEnd(state); i++) {
                int source = predecessors.source(i);
                if (source != state && partition.blockOf(source) == block && --inertSteps[source] == 0) {
                    collectMoves(source);
                    (signatures.covers(0, signature) ? peeled : staying).add(source);
                }
            }
        }
        bottom.states = staying;
        return true;
    }

    private void collectMoves(int state) {
        visit(state);
        signature.clear();
        for (int t = lts.begin(state); t < lts.end(state); t++) {
            if (!blocks.isInert(state, t)) {
                signature.add(blocks.move(state, t));
            }
        }
    }

    private void visit(int state) {
        monitor.checkpoint();
        effort += weight(state);
    }

    private int weight(int state) {
        return 1 + lts.end(state) - lts.begin(state);
    }
}
