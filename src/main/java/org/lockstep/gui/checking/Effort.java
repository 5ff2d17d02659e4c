package org.lockstep.gui.checking;

/** How far a check goes before it is left until the user asks. */
enum Effort {
    FULL(Long.MAX_VALUE, Long.MAX_VALUE),

    /** To the end on small systems, and not for long on the fly. */
    WHILE_SMALL(Long.MAX_VALUE, 30_000),

    /** On small systems, and not for long. */
    UNASKED(200_000, 30_000);

    /** The most pairs for a claim. */
    final long pairs;

    /** The most states for a search on the fly, whose processes are of unknown size. */
    final long states;

    Effort(long pairs, long states) {
        this.pairs = pairs;
        this.states = states;
    }
}
