package org.lockstep.refinement.search;

/** How a search ends. */
public enum SearchEnd {
    /** Nothing is wrong, so far or at all. */
    NOTHING,

    /** The search ran over its budget, or came to a state whose moves are unknown. */
    UNDECIDED,
    TRACE,
    REFUSAL,
    REVIVAL,
    DIVERGENCE,
    DEADLOCK,
    NONDETERMINISM
}
