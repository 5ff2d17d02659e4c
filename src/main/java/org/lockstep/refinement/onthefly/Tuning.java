package org.lockstep.refinement.onthefly;

import org.lockstep.network.Network;

/**
 * The sizes at which a check changes its ways. Tests make them tiny, so that small networks take the ways of large ones.
 *
 * @param small a process with at most so many transitions is built and checked as a stored system, whose workings can be shown
 * @param firstTurn the work of the favourite in the first round of a {@link Contest}
 * @param leastShared a batch of fewer {@code int}s is not worth waking a thread for
 * @param surveyed how many states of each component are explored ahead
 */
record Tuning(int small, long firstTurn, int leastShared, int surveyed) {
    /** Working out a state of a component costs about so many units of work, of which a transition of a search is one. */
    static final int STATE_COST = 256;

    static final Tuning USUAL = new Tuning(20_000, 400_000, 1024, Network.SURVEYED);

    /** The most transitions with which a network is built whole. A state of a growing component costs far more. */
    int smallFor(Network network) {
        return small / (network.isClosed() ? 1 + network.machine().width() / 8 : 10);
    }
}
