package org.lockstep.refinement;

/** How a search ends. */
enum Finding {
    /** Nothing is wrong, so far or at all. */
    NOTHING,

    /** The search was given up as over its budget. */
    TOO_SLOW,
    TRACE,
    REFUSAL,
    DIVERGENCE,
    DEADLOCK,
    NONDETERMINISM
}
