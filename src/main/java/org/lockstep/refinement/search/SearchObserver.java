package org.lockstep.refinement.search;

/** Is told each step of a refinement search as it happens. */
public interface SearchObserver {
    /** Wants to know nothing. */
    SearchObserver NOBODY = (kind, pair, other) -> {};

    /** The parts of a {@link SearchEvent}, which is not made unless somebody wants it. */
    void happened(SearchEvent.Kind kind, int pair, int other);

    default void happened(SearchEvent.Kind kind, int pair) {
        happened(kind, pair, Pairs.NONE);
    }
}
