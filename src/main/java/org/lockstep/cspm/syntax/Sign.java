package org.lockstep.cspm.syntax;

import java.util.ArrayList;
import java.util.List;

/** The operators on values. */
public enum Sign {
    BOTH("@@", Level.BOTH),
    OR("or", Level.OR),
    AND("and", Level.AND),
    NOT("not", Level.NOT),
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
    NEGATE("-", Level.UNARY),
    LENGTH("#", Level.UNARY),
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
        List<Expr> parts = new ArrayList<>();
        operation.operands().forEach(operand -> parts.addAll(chain(operand)));
        return parts;
    }

    boolean isUnary() {
        return level == Level.NOT || level == Level.UNARY;
    }
}
