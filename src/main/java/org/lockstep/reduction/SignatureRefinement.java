package org.lockstep.reduction;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.lockstep.base.IntList;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;

/**
 * Partition refinement by inductive signatures, after Martens and Laveaux. Only the states with a successor that has
 * changed block are looked at again, and the largest piece of a split keeps its block, so a state moves at most log n
 * times. For a branching equivalence, τ-transitions must lead to lower states or be loops.
 *
 * <p>Looking at a state also means looking at all that reach it by inert steps. A block where that costs much and
 * splits off little is <em>tall</em>: it waits until all other blocks are stable, and is then {@linkplain Peeling
 * peeled} from the bottom for as long as that is cheaper.
 */
final class SignatureRefinement {
    /** Stands in a signature for an inert step to a dirty state, with that state's signature as its destination. */
    private static final int INERT = -1;

    /** A pass is wasteful when it looks at this many times more transitions than the states that it moves have. */
    private static final int WASTE_FACTOR = 16;

    private final Lts lts;
    private final Monitor monitor;
    private final Partition partition;
    private final Blocks blocks;
    private final Predecessors predecessors;
    private final Peeling peeling;
    private final SignatureTable signatures = new SignatureTable();
    private final Signature signature = new Signature();

    /** By dirty state, the number of its signature in the current pass. */
    private final int[] signatureOf;

    private final Deque<Integer> worklist = new ArrayDeque<>();
    private final Deque<Integer> tallWorklist = new ArrayDeque<>();
    private final BitSet tall = new BitSet();

    /** The states that the current split moves, piece by piece. */
    private final IntList movers = new IntList();

    private long effort;

    SignatureRefinement(Lts lts, Equivalence equivalence, Monitor monitor) {
        this.lts = lts;
        this.monitor = monitor;
        partition = new Partition(lts.stateCount());
        blocks = new Blocks(lts, equivalence, partition);
        predecessors = new Predecessors(lts, equivalence, monitor);
        peeling = new Peeling(lts, partition, blocks, predecessors, monitor);
        signatureOf = new int[lts.stateCount()];
    }

    Quotient run() {
        worklist.add(0);
        while (!worklist.isEmpty() || !tallWorklist.isEmpty()) {
            if (worklist.isEmpty()) {
                refineTall(tallWorklist.remove());
            } else {
                refine(worklist.remove());
            }
        }
        return blocks.quotient(monitor);
    }

    /** The number of states and transitions looked at so far. */
    long effort() {
        return effort + peeling.effort();
    }

    private void refineTall(int block) {
        markInertPredecessors(block);
        if (peeling.peel(block, movers)) {
            partition.splitOff(movers, 0, movers.size());
            // Peeling says nothing about the states that stay.
            partition.markAllDirty(block);
            tallWorklist.add(block);
            markPredecessorsOfMovers();
        } else {
            refine(block);
        }
    }

    private void refine(int block) {
        long before = effort;
        markInertPredecessors(block);
        partition.sortDirty(block);
        signatures.clear();
        for (int index = partition.dirtyBegin(block); index < partition.end(block); index++) {
            classify(partition.stateAt(index));
        }
        split(block);
        long moved = 1;
        for (int i = 0; i < movers.size(); i++) {
            moved += 1 + lts.end(movers.get(i)) - lts.begin(movers.get(i));
        }
        tall.set(block, effort - before > WASTE_FACTOR * moved);
        markPredecessorsOfMovers();
    }

    private void markInertPredecessors(int block) {
        for (int index = partition.end(block) - 1;
                index >= partition.dirtyBegin(block) && partition.dirtyBegin(block) > partition.begin(block);
                index--) {
            int state = partition.stateAt(index);
            for (int i = predecessors.begin(state); i < predecessors.silentEnd(state); i++) {
                if (partition.blockOf(predecessors.source(i)) == block) {
                    partition.markDirty(predecessors.source(i));
                }
            }
        }
    }

    private void classify(int state) {
        monitor.checkpoint();
        effort += 1 + lts.end(state) - lts.begin(state);
        signature.clear();
        int newestSuccessor = SignatureTable.NONE;
        for (int t = lts.begin(state); t < lts.end(state); t++) {
            int target = lts.target(t);
            if (blocks.isInert(state, t) && partition.isDirty(target)) {
                newestSuccessor = Math.max(newestSuccessor, signatureOf[target]);
                signature.add(INERT, signatureOf[target]);
            } else {
                signature.add(blocks.move(state, t));
            }
        }
        signatureOf[state] = signatures.classify(signature, INERT, newestSuccessor);
    }

    /** Splits a block into a piece for each signature and a last one for the clean states. */
    private void split(int block) {
        int clean = signatures.size();
        int dirtyBegin = partition.dirtyBegin(block);
        int[] next = new int[clean + 1];
        next[clean] = dirtyBegin - partition.begin(block);
        for (int index = dirtyBegin; index < partition.end(block); index++) {
            next[signatureOf[partition.stateAt(index)]]++;
        }
        int largest = clean;
        for (int piece = 0; piece < clean; piece++) {
            largest = next[piece] > next[largest] ? piece : largest;
        }
        next[largest] = 0;
        int moving = 0;
        for (int piece = 0; piece <= clean; piece++) {
            moving += next[piece];
            next[piece] = moving - next[piece];
        }
        movers.clear();
        movers.padTo(moving - 1, 0);
        for (int index = largest == clean ? dirtyBegin : partition.begin(block);
                index < partition.end(block);
                index++) {
            int piece = index < dirtyBegin ? clean : signatureOf[partition.stateAt(index)];
            if (piece != largest) {
                movers.set(next[piece]++, partition.stateAt(index));
            }
        }
        partition.markAllClean(block);
        int from = 0;
        for (int to : next) {
            if (to > from) {
                partition.splitOff(movers, from, to);
            }
            from = to;
        }
    }

    private void markPredecessorsOfMovers() {
        for (int m = 0; m < movers.size(); m++) {
            monitor.checkpoint();
            int state = movers.get(m);
            for (int i = predecessors.begin(state); i < predecessors.end(state); i++) {
                int source = predecessors.source(i);
                int block = partition.blockOf(source);
                boolean inert = i < predecessors.silentEnd(state) && block == partition.blockOf(state);
                if (!inert && partition.size(block) > 1) {
                    if (!partition.hasDirty(block)) {
                        (tall.get(block) ? tallWorklist : worklist).add(block);
                    }
                    partition.markDirty(source);
                }
            }
        }
    }
}
