package org.lockstep.refinement;

/** Which stored systems are minimised before a search. {@code NONE} also turns off every automatic reduction of a network. The verdict never depends on it. */
public enum Minimisation {
    /** The large ones, once a search without minimisation has proved slow. */
    AUTO,
    NONE,
    SPEC,
    BOTH
}
