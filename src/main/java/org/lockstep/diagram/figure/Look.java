package org.lockstep.diagram.figure;

/** The part that a node or an arrow plays in what is being shown. */
public enum Look {
    PLAIN,
    MUTED,

    /** A node where things go wrong, or an arrow on the way there. */
    FAULTY,

    /** A node of the current step, or an arrow just taken. */
    CURRENT
}
