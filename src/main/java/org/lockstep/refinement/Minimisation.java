package org.lockstep.refinement;

/** Which systems are minimised before a search. The verdict and the shortest length never depend on it. */
public enum Minimisation {
    /** The large ones, once a search without minimisation has proved slow. */
    AUTO,
    NONE,
    SPEC,
    BOTH
}
