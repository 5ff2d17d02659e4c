package org.lockstep.refinement;

import java.util.BitSet;
import org.lockstep.lts.IntList;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.Phase;

/**
 * A search through pairs for one that shows a failure. A subclass says what is wrong with a pair and what its
 * successors are; the order of exploration is here.
 */
abstract class Search {
    /** Which of a pair's transitions to follow. */
    enum Steps {
        INTERNAL,
        VISIBLE,
        ALL;

        boolean include(Lts lts, int transition) {
            return this == ALL || lts.isInternal(transition) == (this == INTERNAL);
        }
    }

    final Pairs pairs;
    final Lts implementation;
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
    abstract Finding inspect(int pair);

    /** Adds the pair's new successors to {@link #pairs}. If one of them is a failure, it is the last one added. */
    abstract Finding expand(int pair, Steps steps);

    /** The number of states and transitions looked at so far. */
    abstract long effort();

    abstract Counters counters();

    /** Reports a step to whoever observes the search. */
    void tell(SearchEvent.Kind kind, int pair) {}

    /** The pair that shows what inspecting a pair has found. */
    int witnessOf(int inspected) {
        return inspected;
    }

    /** The pair that shows the failure found. */
    final int witness() {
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

    final Finding run(SearchOrder order) {
        monitor.begin(Phase.SEARCHING);
        Finding finding =
                switch (order) {
                    case SHORTEST -> byLevels();
                    case BREADTH -> withQueue();
                    case DEPTH -> withStack();
                };
        if (finding == Finding.NOTHING) {
            tell(SearchEvent.Kind.FINISHED, Pairs.NONE);
        }
        return finding;
    }

    /** Algorithms 4 to 6, breadth-first: the pairs not yet popped are the queue. */
    private Finding withQueue() {
        Finding finding = Finding.NOTHING;
        while (finding == Finding.NOTHING && popped < pairs.size()) {
            finding = explore(popped, Steps.ALL);
        }
        return finding;
    }

    /** Algorithms 4 to 6, depth-first. */
    private Finding withStack() {
        IntList working = new IntList();
        working.add(0);
        Finding finding = Finding.NOTHING;
        while (finding == Finding.NOTHING && !working.isEmpty()) {
            int known = pairs.size();
            finding = explore(working.removeLast(), Steps.ALL);
            for (int pair = known; pair < pairs.size(); pair++) {
                working.add(pair);
            }
        }
        return finding;
    }

    /**
     * A level holds the pairs whose traces have one length. It is closed under internal steps before any visible step
     * is taken, so the first failure has the fewest visible actions. A pair covered from the next level is still
     * expanded: its successors come a level earlier than those of the pair that covers it.
     */
    private Finding byLevels() {
        Finding finding = Finding.NOTHING;
        while (finding == Finding.NOTHING && popped < pairs.size()) {
            int begin = levelBegin;
            while (finding == Finding.NOTHING && popped < pairs.size()) {
                if (redundant.get(popped)) {
                    tell(SearchEvent.Kind.SKIPPED, popped++);
                } else {
                    finding = explore(popped, Steps.INTERNAL);
                }
            }
            levelBegin = pairs.size();
            for (int pair = begin; finding == Finding.NOTHING && pair < levelBegin; pair++) {
                finding = redundant.get(pair) ? finding : follow(pair, Steps.VISIBLE);
            }
        }
        return finding;
    }

    private Finding explore(int pair, Steps steps) {
        monitor.progress(++popped);
        tell(SearchEvent.Kind.POPPED, pair);
        Finding finding = inspect(pair);
        if (finding != Finding.NOTHING) {
            witness = witnessOf(pair);
            return finding;
        }
        return follow(pair, steps);
    }

    private Finding follow(int pair, Steps steps) {
        monitor.checkpoint();
        if (budget.isSpent(effort())) {
            return Finding.TOO_SLOW;
        }
        Finding finding = expand(pair, steps);
        if (finding != Finding.NOTHING) {
            witness = pairs.size() - 1;
        }
        return finding;
    }
}
