package org.lockstep.refinement.search;

/** The pairs that a search remembers, so as not to explore the same thing twice. */
interface KnownPairs {
    /** Told of each pair that a new one pushes out. */
    @FunctionalInterface
    interface Evictions {
        void evicted(int pair, int by);
    }

    /** A pair that makes exploring (node, state) needless, or {@link Pairs#NONE}. */
    int cover(int node, int state);

    void insert(int pair, Evictions evictions);

    int size();
}
