package org.lockstep.refinement.witness;

import java.util.function.IntPredicate;
import org.lockstep.base.IntList;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Run;
import org.lockstep.refinement.search.Pairs;

/** Builds a run through a system piece by piece, finding the shortest stretch of internal steps to each goal. */
final class TauWalk {
    private final Lts lts;
    private final Monitor monitor;
    private final IntList transitions;

    /** The breadth-first tree of the current stretch. A state is in it if its stamp is the current one. */
    private final IntList queue = new IntList();

    private final IntList parents = new IntList();
    private final IntList arrivals = new IntList();
    private final int[] stamps;
    private int stamp;

    /** Starts in the initial state. */
    TauWalk(Lts lts, int expectedLength, Monitor monitor) {
        this.lts = lts;
        this.monitor = monitor;
        transitions = new IntList(expectedLength);
        stamps = new int[lts.stateCount()];
    }

    int state() {
        return transitions.isEmpty() ? lts.initial() : lts.target(transitions.last());
    }

    int length() {
        return transitions.size();
    }

    /** Ends the walk. */
    Run finish() {
        return new Run(lts, lts.initial(), transitions.drain());
    }

    void take(int transition) {
        transitions.add(transition);
    }

    /** Takes internal steps through states that are {@code allowed}, to the nearest {@code goal}. One must exist. */
    void walk(IntPredicate allowed, IntPredicate goal) {
        stamp++;
        queue.clear();
        parents.clear();
        arrivals.clear();
        enqueue(state(), Pairs.NONE, Pairs.NONE);
        for (int next = 0; next < queue.size(); next++) {
            monitor.checkpoint();
            int state = queue.get(next);
            if (goal.test(state)) {
                int stretchBegin = transitions.size();
                for (int at = next; at > 0; at = parents.get(at)) {
                    transitions.add(arrivals.get(at));
                }
                transitions.reverseFrom(stretchBegin);
                return;
            }
            for (int t = lts.begin(state); t < lts.end(state); t++) {
                if (lts.isInternal(t) && stamps[lts.target(t)] != stamp && allowed.test(lts.target(t))) {
                    enqueue(lts.target(t), next, t);
                }
            }
        }
        throw new IllegalStateException("No internal steps lead from state " + state() + " to the goal");
    }

    /** Walks like {@link #walk} to the nearest transition that is {@code wanted}, and takes it. */
    void walkAndTake(IntPredicate allowed, IntPredicate wanted) {
        walk(allowed, state -> find(state, wanted) != Pairs.NONE);
        take(find(state(), wanted));
    }

    private int find(int state, IntPredicate wanted) {
        for (int t = lts.begin(state); t < lts.end(state); t++) {
            if (wanted.test(t)) {
                return t;
            }
        }
        return Pairs.NONE;
    }

    private void enqueue(int state, int parent, int arrival) {
        stamps[state] = stamp;
        queue.add(state);
        parents.add(parent);
        arrivals.add(arrival);
    }
}
