package org.lockstep.cspm.syntax;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Settles how dots group with comparisons and boolean operators. The parser binds the dot more tightly, as FDR2 does, so
 * that {@code x == A.1} is a condition. FDR 4 binds it more loosely, so that {@code flag.n == 0} is an event.
 */
final class Dots {
    /** Each ambiguity holds those within it twice. One around more than so many levels of them is a condition. */
    private static final int DEEPEST = 4;

    private final Readings readings;
    private final Parentheses parentheses;

    /** By where the ambiguities so far start, how many levels of them there are. */
    private final NavigableMap<Integer, Integer> depths = new TreeMap<>();

    Dots(Readings readings, Parentheses parentheses) {
        this.readings = readings;
        this.parentheses = parentheses;
    }

    /** An expression that no operator on values extends further, under the readings that it may have. */
    Expr settled(Expr expr) {
        if (!isMixed(expr)) {
            return expr;
        }
        Expr dotted = fields(expr).stream()
                .reduce((left, right) -> joined(left, Sign.DOT, right))
                .orElseThrow();
        Expr.Ambiguous either = new Expr.Ambiguous(expr.span().copy(), expr, dotted);
        if (misusesDots(expr)) {
            return event(either);
        }
        if (enter(expr.span()) <= DEEPEST) {
            return either;
        }
        readings.findings.object(
                expr.span(),
                "this is read as a condition, though FDR 4 binds the dot more loosely; put the dotted values in brackets");
        return expr;
    }

    /** Notes an ambiguity, and returns its levels. */
    private int enter(Span span) {
        int depth = 1
                + depths.subMap(span.from(), false, span.to(), false).values().stream()
                        .max(Integer::compare)
                        .orElse(0);
        depths.put(span.from(), depth);
        return depth;
    }

    /** The reading of an expression that cannot be a condition. */
    Expr event(Expr expr) {
        if (!(expr instanceof Expr.Ambiguous either)) {
            return expr;
        }
        String suggestion = fields(either.condition()).stream()
                .map(field -> isLogical(field)
                        ? "(" + field.span().quoted() + ")"
                        : parentheses.around(field).quoted())
                .collect(joining("."));
        readings.findings.changed(
                either.span(),
                "the dot binds more loosely than a condition here, as in FDR, though not in earlier versions; write "
                        + suggestion);
        return either.dotted();
    }

    private boolean isDot(Expr expr) {
        return expr instanceof Expr.Operation operation && operation.sign() == Sign.DOT && !parentheses.enclose(expr);
    }

    /** Whether its operator lies between the two places that the dot may have. */
    private boolean isLogical(Expr expr) {
        return !parentheses.enclose(expr)
                && ((expr instanceof Expr.Unary unary && unary.sign() == UnarySign.NOT)
                        || (expr instanceof Expr.Operation operation
                                && Level.OR.admits(operation.sign().level)
                                && !Level.DOT.admits(operation.sign().level)));
    }

    private List<Expr> operands(Expr expr) {
        if (!isDot(expr) && !isLogical(expr)) {
            return List.of();
        }
        return expr instanceof Expr.Operation both
                ? List.of(both.left(), both.right())
                : List.of(((Expr.Unary) expr).operand());
    }

    private boolean isMixed(Expr expr) {
        return operands(expr).stream().anyMatch(operand -> (isLogical(expr) && isDot(operand)) || isMixed(operand));
    }

    /** Whether, read as a condition, it takes a dotted value for a truth, or compares one with a plain value. */
    private boolean misusesDots(Expr expr) {
        List<Expr> operands = operands(expr);
        boolean compares =
                expr instanceof Expr.Operation operation && operation.sign().compares();
        return (isLogical(expr)
                        && operands.stream().anyMatch(this::isDot)
                        && (!compares || operands.stream().anyMatch(Dots::isPlain)))
                || operands.stream().anyMatch(this::misusesDots);
    }

    private static boolean isPlain(Expr expr) {
        return expr instanceof Expr.Numeral
                || expr instanceof Expr.Truth
                || expr instanceof Expr.Letter
                || expr instanceof Expr.Unary
                || (expr instanceof Expr.Operation operation && operation.sign() != Sign.DOT);
    }

    /** What stands between the dots, if they bind most loosely. */
    private List<Expr> fields(Expr expr) {
        List<Expr> operands = operands(expr);
        if (operands.isEmpty()) {
            return List.of(expr);
        }
        List<Expr> fields = new ArrayList<>(fields(operands.get(0)));
        if (expr instanceof Expr.Operation operation) {
            int last = fields.size() - 1;
            fields.addAll(fields(operation.right()));
            if (operation.sign() != Sign.DOT) {
                Expr right = fields.remove(last + 1);
                fields.set(last, joined(fields.get(last), operation.sign(), right));
            }
        } else {
            fields.set(
                    0,
                    new Expr.Unary(
                            expr.span().through(parentheses.around(fields.get(0))), UnarySign.NOT, fields.get(0)));
        }
        return fields;
    }

    private Expr joined(Expr left, Sign sign, Expr right) {
        return new Expr.Operation(parentheses.around(left).through(parentheses.around(right)), sign, left, right);
    }
}
