package org.lockstep.refinement.search;

import java.util.BitSet;
import org.lockstep.base.IntList;
import org.lockstep.base.Phase;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Counters;
import org.lockstep.refinement.SearchOrder;

/**
 * A search through pairs for one that shows a failure. A subclass says what is wrong with a pair and what its
 * successors are; the order of exploration is here.
 */
public abstract class Search {
    /** Which of a pair's transitions to follow. */
    enum Steps {
        INTERNAL,
        VISIBLE,
        ALL;

        boolean include(Lts lts, int transition) {
            return this == ALL || lts.isInternal(transition) == (this == INTERNAL);
        }
    }

    public final Pairs pairs;
    public final Lts implementation;
    final Monitor monitor;
    final Budget budget;

    /** The pairs that a pair of their own level covers. They need no exploring. */
    private final BitSet redundant = new BitSet();

    private int levelBegin;
    private int popped;
    private int workingMax = 1;
    private int witness = Pairs.NONE;

    Search(Lts implementation, Budget budget, Monitor monitor) {
        this.implementation = implementation;
        this.budget = budget;
        this.monitor = monitor;
        pairs = new Pairs(implementation.stateCount());
    }

    /** What is wrong with the pair itself. */
    abstract SearchEnd inspect(int pair);

    /** Adds the pair's new successors to {@link #pairs}. If one of them is a failure, it is the last one added. */
    abstract SearchEnd expand(int pair, Steps steps);

    /** The number of states and transitions looked at so far. */
    abstract long effort();

    public abstract Counters counters();

    /** Reports a step to whoever observes the search. */
    void tell(SearchEvent.Kind kind, int pair) {}

    /** The pair that shows what inspecting a pair has found. */
    int witnessOf(int inspected) {
        return inspected;
    }

    /** The pair that shows the failure found. */
    public final int witness() {
        return witness;
    }

    final int workingMax() {
        return workingMax;
    }

    final int discover(int node, int state, int parent, int transition) {
        int pair = pairs.add(node, state, parent, transition);
        monitor.admit(pairs.size(), "The explored product");
        return pair;
    }

    final void pushed() {
        workingMax = Math.max(workingMax, pairs.size() - popped);
    }

    /** Notes that the pair last discovered covers {@code pair}. */
    final void covered(int pair) {
        if (pair >= levelBegin) {
            redundant.set(pair);
        }
    }

    public final SearchEnd run(SearchOrder order) {
        monitor.begin(Phase.SEARCHING);
        SearchEnd end =
                switch (order) {
                    case SHORTEST -> byLevels();
                    case BREADTH -> withQueue();
                    case DEPTH -> withStack();
                };
        if (end == SearchEnd.NOTHING) {
            tell(SearchEvent.Kind.FINISHED, Pairs.NONE);
        }
        return end;
    }

    /** Algorithms 4 to 6, breadth-first: the pairs not yet popped are the queue. */
    private SearchEnd withQueue() {
        SearchEnd end = SearchEnd.NOTHING;
        while (end == SearchEnd.NOTHING && popped < pairs.size()) {
            end = explore(popped, Steps.ALL);
        }
        return end;
    }

    /** Algorithms 4 to 6, depth-first. */
    private SearchEnd withStack() {
        IntList working = new IntList();
        working.add(0);
        SearchEnd end = SearchEnd.NOTHING;
        while (end == SearchEnd.NOTHING && !working.isEmpty()) {
            int known = pairs.size();
            end = explore(working.removeLast(), Steps.ALL);
            for (int pair = known; pair < pairs.size(); pair++) {
                working.add(pair);
            }
        }
        return end;
    }

    /**
     * A level holds the pairs whose traces have one length. It is closed under internal steps before any visible step
     * is taken, so the first failure has the fewest visible actions. A pair covered from the next level is still
     * expanded: its successors come a level earlier than those of the pair that covers it.
     */
    private SearchEnd byLevels() {
        SearchEnd end = SearchEnd.NOTHING;
        while (end == SearchEnd.NOTHING && popped < pairs.size()) {
            int begin = levelBegin;
            while (end == SearchEnd.NOTHING && popped < pairs.size()) {
                if (redundant.get(popped)) {
                    tell(SearchEvent.Kind.SKIPPED, popped++);
                } else {
                    end = explore(popped, Steps.INTERNAL);
                }
            }
            levelBegin = pairs.size();
            for (int pair = begin; end == SearchEnd.NOTHING && pair < levelBegin; pair++) {
                end = redundant.get(pair) ? end : follow(pair, Steps.VISIBLE);
            }
        }
        return end;
    }

    private SearchEnd explore(int pair, Steps steps) {
        monitor.progress(++popped);
        tell(SearchEvent.Kind.POPPED, pair);
        SearchEnd end = inspect(pair);
        if (end != SearchEnd.NOTHING) {
            witness = witnessOf(pair);
            return end;
        }
        return follow(pair, steps);
    }

    private SearchEnd follow(int pair, Steps steps) {
        monitor.checkpoint();
        if (budget.isSpent(effort())) {
            return SearchEnd.UNDECIDED;
        }
        SearchEnd end = expand(pair, steps);
        if (end != SearchEnd.NOTHING) {
            witness = pairs.size() - 1;
        }
        return end;
    }
}
