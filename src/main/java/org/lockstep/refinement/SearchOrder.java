package org.lockstep.refinement;

/** The order in which the pairs of the product are explored. The verdict never depends on it. */
public enum SearchOrder {
    /** Level by level in visible actions, so that a counterexample has the fewest. */
    SHORTEST,

    /** The paper's algorithms with a queue. */
    BREADTH,

    /** The paper's algorithms with a stack. */
    DEPTH
}
