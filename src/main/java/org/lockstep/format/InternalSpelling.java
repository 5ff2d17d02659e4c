package org.lockstep.format;

/** How a written {@code .aut} file spells the internal action. */
public enum InternalSpelling {
    /** As mCRL2 does. */
    TAU,
    /** A bare {@code i}, as CADP does. */
    I
}
