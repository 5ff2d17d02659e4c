package org.lockstep.network;

import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.StateGraph;

/** A graph that ends a visit when it comes to a state that is out of {@code bounds}. */
record Watched(StateGraph graph, IntPredicate bounds) implements StateGraph {
    private static final class OutOfBounds extends RuntimeException {
        private static final long serialVersionUID = 1;

        OutOfBounds() {
            super(null, null, false, false);
        }
    }

    /** Returns whether the visit came to its own end. */
    boolean allows(Consumer<StateGraph> visit) {
        try {
            visit.accept(this);
            return true;
        } catch (OutOfBounds ended) {
            return false;
        }
    }

    @Override
    public int begin(int state) {
        return graph.begin(admitted(state));
    }

    @Override
    public int end(int state) {
        return graph.end(admitted(state));
    }

    @Override
    public int initial() {
        return graph.initial();
    }

    @Override
    public int stateCount() {
        return graph.stateCount();
    }

    @Override
    public Alphabet alphabet() {
        return graph.alphabet();
    }

    @Override
    public int action(int transition) {
        return graph.action(transition);
    }

    @Override
    public int target(int transition) {
        return graph.target(transition);
    }

    @Override
    public String stateName(int state) {
        return graph.stateName(state);
    }

    @Override
    public String stateTag(int state) {
        return graph.stateTag(state);
    }

    private int admitted(int state) {
        if (!bounds.test(state)) {
            throw new OutOfBounds();
        }
        return state;
    }
}
