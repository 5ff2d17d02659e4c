package org.lockstep.network;

/** How a part of a network is made smaller. Each keeps what the model of the check can see. */
public enum Compression {
    /** The states are only listed. */
    NONE,
    STRONG,
    BRANCHING,
    WEAK,
    NORMAL,
    /** {@link #WEAK} or {@link #NORMAL}, whichever leaves fewer states. */
    SMALLEST
}
