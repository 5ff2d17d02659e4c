package org.lockstep.cspm.syntax;

import java.util.ArrayList;
import java.util.List;

/** The operators between two values. */
public enum Sign {
    BOTH("@@", Level.BOTH),
    OR("or", Level.OR),
    AND("and", Level.AND),
    EQUAL("==", Level.COMPARISON),
    UNEQUAL("!=", Level.COMPARISON),
    LESS("<", Level.COMPARISON),
    AT_MOST("<=", Level.COMPARISON),
    GREATER(">", Level.COMPARISON),
    AT_LEAST(">=", Level.COMPARISON),
    DOT(".", Level.DOT),
    PLUS("+", Level.SUM),
    MINUS("-", Level.SUM),
    TIMES("*", Level.PRODUCT),
    DIVIDE("/", Level.PRODUCT),
    MODULO("%", Level.PRODUCT),
    CONCATENATE("^", Level.CONCATENATION);

    final String text;
    final Level level;

    Sign(String text, Level level) {
        this.text = text;
        this.level = level;
    }

    /** The operands of a chain of this sign, however it is bracketed; anything else is a chain of one. */
    public List<Expr> chain(Expr expr) {
        if (!(expr instanceof Expr.Operation operation) || operation.sign() != this) {
            return List.of(expr);
        }
        List<Expr> parts = new ArrayList<>(chain(operation.left()));
        parts.addAll(chain(operation.right()));
        return parts;
    }

    public boolean compares() {
        return level == Level.COMPARISON;
    }
}
