package org.lockstep.refinement.search;

/**
 * One thing that a refinement search did. Pairs are numbers of its {@link Pairs}.
 *
 * @param other a second number, whose meaning the kind gives, or {@link Pairs#NONE}
 */
public record SearchEvent(Kind kind, int pair, int other) {
    /** What happened to the pair. */
    public enum Kind {
        /** It is the first pair, and was put in {@code working}. */
        STARTED,
        POPPED,
        /** It was taken from {@code working} and dropped, since a pair of its own level covers it. */
        SKIPPED,
        /** Its level is closed under internal steps, so its visible steps are next. */
        REVISITED,
        SPECIFICATION_CONVERGES,
        /** Its specification diverges, so nothing beyond it is explored. */
        CUT_OFF,
        /** Its implementation diverges and its specification does not. */
        DIVERGES,
        IMPLEMENTATION_CONVERGES,
        /** Its implementation has an internal step, and so refuses nothing. */
        UNSTABLE,
        REFUSALS_ALLOWED,
        /** Its implementation refuses more than its specification may. */
        REFUSES,
        /** The implementation's transition {@code other} was taken from it. */
        FOLLOWED,
        /** The specification answered that transition with the node {@code other}, which may be ∅. */
        ANSWERED,
        /** The successor of that transition is covered by the pair {@code other}. */
        COVERED,
        /** The successor of that transition is the new pair {@code other}. */
        DISCOVERED,
        INSERTED,
        /** The pair {@code other} pushed it out of the antichain. */
        EVICTED,
        PUSHED,
        /** Nothing is left in {@code working}. There is no pair. */
        FINISHED;

        /** Whether the search turns to another pair. */
        public boolean startsIteration() {
            return this == POPPED || this == SKIPPED || this == REVISITED;
        }
    }
}
