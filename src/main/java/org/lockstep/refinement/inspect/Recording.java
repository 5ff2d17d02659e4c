package org.lockstep.refinement.inspect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.lockstep.base.IntList;
import org.lockstep.refinement.search.Pairs;
import org.lockstep.refinement.search.SearchEvent;
import org.lockstep.refinement.search.SearchObserver;

/** Keeps what a refinement search did, for the views. Of a long search it keeps the first steps only. */
public final class Recording implements SearchObserver {
    private static final int MOST_STEPS = 500_000;
    private static final int MOST_EVENTS = 20_000;

    private final List<SearchEvent> events = new ArrayList<>();
    private final BitSet popped = new BitSet();
    private final BitSet cutOff = new BitSet();
    private final IntList evictors = new IntList();

    /** By pair, its latest step; by step, the one before it from the same pair. */
    private final IntList lastSteps = new IntList();

    private final IntList earlierSteps = new IntList();
    private final IntList transitions = new IntList();
    private final IntList nodes = new IntList();
    private final IntList destinations = new IntList();
    private long steps;
    private long eventCount;

    /** The step that is being taken. */
    private int transition;

    private int node;

    /**
     * A transition of the implementation that the search followed from a pair.
     *
     * @param node the normal form's node after it
     * @param to the pair that it led to or, if that pair's node is another, the pair that pruned it
     */
    public record Move(int transition, int node, int to) {}

    public Recording() {}

    @Override
    public void happened(SearchEvent.Kind kind, int pair, int other) {
        if (++eventCount <= MOST_EVENTS) {
            events.add(new SearchEvent(kind, pair, other));
        }
        switch (kind) {
            case POPPED -> popped.set(pair);
            case CUT_OFF -> cutOff.set(pair);
            case FOLLOWED -> transition = other;
            case ANSWERED -> node = other;
            case COVERED, DISCOVERED -> stepped(pair, other);
            case EVICTED -> {
                evictors.padTo(pair, Pairs.NONE);
                evictors.set(pair, other);
            }
            default -> {}
        }
    }

    /** The first events of the search, in order. */
    public List<SearchEvent> events() {
        return Collections.unmodifiableList(events);
    }

    public boolean hasAllEvents() {
        return eventCount == events.size();
    }

    public boolean wasExplored(int pair) {
        return popped.get(pair);
    }

    public boolean wasCutOff(int pair) {
        return cutOff.get(pair);
    }

    /** The pair that pushed this one out of the antichain, or {@link Pairs#NONE}. */
    public int evictor(int pair) {
        return pair < evictors.size() ? evictors.get(pair) : Pairs.NONE;
    }

    /** The recorded steps from a pair, in the order taken. A last step into ∅ is not among them. */
    public List<Move> moves(int pair) {
        List<Move> moves = new ArrayList<>();
        int step = pair < lastSteps.size() ? lastSteps.get(pair) : Pairs.NONE;
        for (; step != Pairs.NONE; step = earlierSteps.get(step)) {
            moves.add(new Move(transitions.get(step), nodes.get(step), destinations.get(step)));
        }
        Collections.reverse(moves);
        return moves;
    }

    public long stepsTaken() {
        return steps;
    }

    public int stepsRecorded() {
        return transitions.size();
    }

    private void stepped(int from, int to) {
        if (++steps <= MOST_STEPS) {
            lastSteps.padTo(from, Pairs.NONE);
            earlierSteps.add(lastSteps.get(from));
            lastSteps.set(from, transitions.size());
            transitions.add(transition);
            nodes.add(node);
            destinations.add(to);
        }
    }
}
