package org.lockstep.refinement.inspect;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lockstep.refinement.Counters;
import org.lockstep.refinement.normal.NormalForm;
import org.lockstep.refinement.search.Pairs;
import org.lockstep.refinement.search.SearchEvent;

/** A recorded search as it stood just after one of its events. */
public final class SearchMoment {
    private final Pairs pairs;
    private final SearchEvent event;
    private final int index;
    private final Set<Integer> working = new LinkedHashSet<>();
    private final Set<Integer> antichain = new LinkedHashSet<>();
    private final List<Integer> evicted = new ArrayList<>();
    private final List<Integer> explored = new ArrayList<>();
    private final List<Stride> strides = new ArrayList<>();
    private int current;
    private int transition = Pairs.NONE;
    private int node;
    private int workingMax;
    private int antichainMax;
    private int hits;
    private int misses;

    /** A move that the search has made from a pair. */
    public record Stride(int from, Recording.Move move) {}

    public SearchMoment(Exploration exploration, int index) {
        this.index = index;
        pairs = exploration.pairs();
        List<SearchEvent> events = exploration.recording().events();
        event = events.get(index);
        for (int i = 0; i <= index; i++) {
            apply(events.get(i));
            // An insertion is told before the evictions that are part of it.
            if (i + 1 == events.size() || events.get(i + 1).kind() != SearchEvent.Kind.EVICTED) {
                antichainMax = Math.max(antichainMax, antichain.size());
            }
            workingMax = Math.max(workingMax, working.size());
        }
    }

    /** The number of its event, from 0. */
    public int index() {
        return index;
    }

    public SearchEvent event() {
        return event;
    }

    /** The pair that is being explored. */
    public int current() {
        return current;
    }

    /** The implementation's transition that is being followed from there, or {@link Pairs#NONE}. */
    public int transition() {
        return transition;
    }

    /** The specification's latest answer to a transition. */
    public int node() {
        return node;
    }

    /** Oldest first. */
    public List<Integer> working() {
        return List.copyOf(working);
    }

    public List<Integer> antichain() {
        return List.copyOf(antichain);
    }

    public List<Integer> evicted() {
        return List.copyOf(evicted);
    }

    /** The pair of each iteration so far. */
    public List<Integer> explored() {
        return List.copyOf(explored);
    }

    public List<Stride> strides() {
        return List.copyOf(strides);
    }

    public Counters counters() {
        return new Counters(workingMax, hits, misses, antichainMax);
    }

    private void apply(SearchEvent next) {
        int pair = next.pair();
        switch (next.kind()) {
            case STARTED, PUSHED -> working.add(pair);
            case POPPED, SKIPPED, REVISITED -> {
                working.remove(pair);
                explored.add(pair);
                current = pair;
                transition = Pairs.NONE;
            }
            case FOLLOWED -> transition = next.other();
            case ANSWERED -> {
                node = next.other();
                if (node == NormalForm.SINK) {
                    stride(pairs.size() - 1);
                }
            }
            case COVERED -> {
                hits++;
                stride(next.other());
            }
            case DISCOVERED -> {
                misses++;
                stride(next.other());
            }
            case INSERTED -> antichain.add(pair);
            case EVICTED -> {
                antichain.remove(pair);
                if (pairs.node(pair) != pairs.node(next.other())) {
                    evicted.add(pair);
                }
            }
            case FINISHED -> transition = Pairs.NONE;
            default -> {}
        }
    }

    private void stride(int to) {
        strides.add(new Stride(current, new Recording.Move(transition, node, to)));
    }
}
