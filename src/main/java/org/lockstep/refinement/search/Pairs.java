package org.lockstep.refinement.search;

import org.lockstep.base.IntList;
import org.lockstep.lts.Lts;
import org.lockstep.refinement.Run;

/**
 * The pairs that a search has discovered, numbered in that order, each with the step that discovered it. A pair is a
 * state of the implementation and a node that follows it: in a refinement check, one of the normal form.
 */
public final class Pairs {
    /** Stands for no pair, and for no transition. */
    public static final int NONE = -1;

    private final IntList nodes;
    private final IntList states;
    private final IntList parents;
    private final IntList transitions;

    public Pairs(int expected) {
        nodes = IntList.expecting(expected);
        states = IntList.expecting(expected);
        parents = IntList.expecting(expected);
        transitions = IntList.expecting(expected);
    }

    public int add(int node, int state, int parent, int transition) {
        nodes.add(node);
        states.add(state);
        parents.add(parent);
        transitions.add(transition);
        return size() - 1;
    }

    public int size() {
        return nodes.size();
    }

    public int node(int pair) {
        return nodes.get(pair);
    }

    public int state(int pair) {
        return states.get(pair);
    }

    /** The pair from which this one was discovered, or {@link #NONE} for the first. */
    public int parent(int pair) {
        return parents.get(pair);
    }

    /** The implementation's transition from the parent, or {@link #NONE} if the implementation stood still. */
    public int transition(int pair) {
        return transitions.get(pair);
    }

    /** The pairs from the first one to {@code last}. */
    public int[] ancestry(int last) {
        IntList line = new IntList();
        for (int pair = last; pair != NONE; pair = parent(pair)) {
            line.add(pair);
        }
        line.reverseFrom(0);
        return line.drain();
    }

    /** The run of the implementation that leads to {@code last}. */
    public Run pathTo(int last, Lts implementation) {
        IntList run = IntList.expecting(last);
        for (int pair = last; pair != NONE; pair = parent(pair)) {
            if (transition(pair) != NONE) {
                run.add(transition(pair));
            }
        }
        run.reverseFrom(0);
        return new Run(implementation, implementation.initial(), run.drain());
    }
}
