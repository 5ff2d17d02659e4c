package org.lockstep.cspm.syntax;

/** How tightly operators bind, from the loosest. This is FDR's table but for the dot, which {@link Dots} regroups. */
enum Level {
    BOTH,
    HIDING,
    INTERLEAVING,
    PARALLEL,
    INTERNAL_CHOICE,
    EXTERNAL_CHOICE,
    INTERRUPT,
    TIMEOUT,
    SEQUENCE,
    PREFIX,
    OR,
    AND,
    NOT,
    COMPARISON,
    DOT,
    SUM,
    PRODUCT,
    CONCATENATION,
    APPLICATION;

    @SuppressWarnings("EnumOrdinal") // The order is the meaning.
    Level tighter() {
        return values()[ordinal() + 1];
    }

    boolean admits(Level operator) {
        return compareTo(operator) <= 0;
    }
}
