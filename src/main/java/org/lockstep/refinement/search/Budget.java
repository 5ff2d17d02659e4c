package org.lockstep.refinement.search;

import org.lockstep.lts.Lts;

/**
 * The effort that a search may spend before minimising looks the better way. Effort is counted in states and
 * transitions looked at, never in time, so that the same input always takes the same course. A search earns more for each
 * new state that it reaches with the other side in a single state: there it is linear, and as fast as minimising.
 */
public final class Budget {
    private static final long FIRST_ALLOWANCE = 100_000;
    private static final int TRANSITIONS_PER_ALLOWANCE = 16;
    private static final int EARNED_PER_TRANSITION = 4;

    private final int rate;
    private long allowance;

    private Budget(long allowance, int rate) {
        this.allowance = allowance;
        this.rate = rate;
    }

    public static Budget unlimited() {
        return new Budget(Long.MAX_VALUE, 0);
    }

    /** Enough for any system of a size that people draw. */
    public static Budget fixed() {
        return new Budget(FIRST_ALLOWANCE, 0);
    }

    /** A small part of what minimising so many transitions would cost. */
    public static Budget beforeMinimising(long transitions) {
        return new Budget(FIRST_ALLOWANCE + transitions / TRANSITIONS_PER_ALLOWANCE, EARNED_PER_TRANSITION);
    }

    void earn(Lts lts, int state) {
        allowance += rate * (1L + lts.end(state) - lts.begin(state));
    }

    boolean isSpent(long effort) {
        return effort > allowance;
    }
}
