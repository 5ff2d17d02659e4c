package org.lockstep.cspm.syntax;

import java.util.HashMap;
import java.util.Map;

/** Remembers which expressions stood in round brackets, of which a syntax tree keeps nothing. */
final class Parentheses {
    private final Map<Span, Span> outer = new HashMap<>();

    void add(Expr inner, Span withBrackets) {
        outer.put(inner.span(), withBrackets);
    }

    boolean enclose(Expr expr) {
        return outer.containsKey(expr.span());
    }

    /** The text of an expression with its brackets, if it has any. */
    Span around(Expr expr) {
        return outer.getOrDefault(expr.span(), expr.span());
    }
}
