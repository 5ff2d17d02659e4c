package org.lockstep.cspm.syntax;

/** The operators before a value. */
public enum UnarySign {
    NOT(Level.NOT),
    NEGATE(Level.PRODUCT),
    LENGTH(Level.CONCATENATION);

    /** The loosest operator that its operand takes in. */
    final Level reach;

    UnarySign(Level reach) {
        this.reach = reach;
    }
}
