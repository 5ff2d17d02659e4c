package org.lockstep.refinement.search;

/** What the plain search remembers: every pair, each standing only for itself. */
final class VisitedPairs implements KnownPairs {
    private final PairIndex index;
    private int size;

    VisitedPairs(Pairs pairs) {
        index = new PairIndex(pairs);
    }

    @Override
    public int cover(int node, int state) {
        return index.find(node, state);
    }

    @Override
    public void insert(int pair, Evictions evictions) {
        index.add(pair);
        size++;
    }

    @Override
    public int size() {
        return size;
    }
}
