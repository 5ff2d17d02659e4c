package org.lockstep.network;

/** Some of a network's rules, in a form that finds a state's moves. */
interface MoveSource {
    /** Adds a prepared vector's moves. This changes nothing here, so any number of threads may do it at once. */
    void moves(int[] from, int at, Moves moves);
}
