package org.lockstep.refinement;

/** Is told each step of a refinement search as it happens. Pairs are numbers of the search's {@link Pairs}. */
interface SearchObserver {
    /** Wants to know nothing. */
    SearchObserver NOBODY = new SearchObserver() {};

    /** A pair was taken from {@code working}. */
    default void popped(int pair) {}

    /** The pair's specification diverges, so nothing beyond it is explored. */
    default void cutOff(int pair) {}

    /**
     * A transition of the implementation led to the normal form's {@code node}.
     *
     * @param to the pair that was added for it, or the one in the antichain that covers it
     */
    default void stepped(int from, int transition, int node, int to) {}

    /** A new pair pushed another out of the antichain. */
    default void evicted(int pair, int by) {}
}
