package org.lockstep.cspm.syntax;

import java.util.List;

/**
 * An operator that joins processes.
 *
 * @param sets the events to synchronise or to throw on, or an alphabet for each side
 * @param links the channels that a linked parallel joins
 */
public record Combinator(Kind kind, List<Expr> sets, Expr.Pairing links) {
    /** The operators, as a script writes them. */
    public enum Kind {
        SEQUENCE,
        TIMEOUT,
        INTERRUPT,
        EXTERNAL_CHOICE,
        INTERNAL_CHOICE,
        INTERLEAVING,
        SHARED,
        ALPHABETISED,
        LINKED,
        THROW
    }

    Combinator(Kind kind, Expr... sets) {
        this(kind, List.of(sets), new Expr.Pairing(List.of(), List.of()));
    }

    /** Whether a chain of it can be one operator with many operands. */
    boolean isFlat() {
        return kind == Kind.EXTERNAL_CHOICE || kind == Kind.INTERNAL_CHOICE || kind == Kind.INTERLEAVING;
    }
}
