package org.lockstep.cspm.judge;

/** FDR's table of precedence, loosest first. */
enum Binding {
    OPEN,
    HIDING,
    INTERLEAVING,
    PARALLEL,
    INTERNAL,
    EXTERNAL,
    INTERRUPT,
    TIMEOUT,
    SEQUENCE,
    PREFIX,
    FIELD,
    DOT,
    OR,
    AND,
    NOT,
    COMPARISON,
    SUM,
    PRODUCT,
    RENAMING,
    ATOM;

    boolean groupsLeft() {
        return this != PARALLEL && this != COMPARISON && !groupsRight();
    }

    boolean groupsRight() {
        return this == OPEN || this == PREFIX || this == DOT;
    }

    Binding orLooser(Binding other) {
        return compareTo(other) < 0 ? this : other;
    }
}
