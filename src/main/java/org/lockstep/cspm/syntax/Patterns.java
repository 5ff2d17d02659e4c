package org.lockstep.cspm.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Says which expressions are patterns. */
public final class Patterns {
    private Patterns() {}

    /** The names that a pattern binds; until names are resolved, its constructors too. What is no pattern is an error. */
    public static List<Expr.Name> variables(Expr pattern) {
        if (pattern instanceof Expr.Name name) {
            return name.reach() == Expr.Reach.TAG || Prelude.TRUTHS.containsKey(name.name())
                    ? List.of()
                    : List.of(name);
        }
        List<Expr.Name> names = new ArrayList<>();
        parts(pattern).forEach(part -> names.addAll(variables(part)));
        return names;
    }

    /** Throws if one of them is no pattern. */
    static List<Expr> check(List<Expr> patterns) {
        patterns.forEach(Patterns::variables);
        return patterns;
    }

    static Expr check(Expr pattern) {
        variables(pattern);
        return pattern;
    }

    /** The same pattern with another in place of each name. */
    public static Expr replacing(Expr pattern, Function<Expr.Name, Expr> change) {
        List<Expr> parts = pattern instanceof Expr.Name
                ? List.of()
                : parts(pattern).stream().map(part -> replacing(part, change)).toList();
        if (pattern instanceof Expr.Name name) {
            return change.apply(name);
        } else if (pattern instanceof Expr.Operation operation) {
            return new Expr.Operation(pattern.span(), operation.sign(), parts.get(0), parts.get(1));
        } else if (pattern instanceof Expr.Gathering items) {
            return new Expr.Gathering(pattern.span(), items.brackets(), parts, List.of());
        }
        return pattern instanceof Expr.Tuple ? new Expr.Tuple(pattern.span(), parts) : pattern;
    }

    private static List<Expr> parts(Expr pattern) {
        if (pattern instanceof Expr.Numeral
                || pattern instanceof Expr.Truth
                || pattern instanceof Expr.Letter
                || pattern instanceof Expr.Wildcard) {
            return List.of();
        }
        if (pattern instanceof Expr.Tuple tuple) {
            return tuple.items();
        }
        if (pattern instanceof Expr.Gathering items
                && items.statements().isEmpty()
                && (items.brackets() == Expr.Brackets.SEQUENCE
                        || (items.brackets() == Expr.Brackets.SET
                                && items.items().size() < 2))) {
            return items.items();
        }
        if (pattern instanceof Expr.Operation operation
                && (operation.sign() == Sign.DOT
                        || operation.sign() == Sign.BOTH
                        || (operation.sign() == Sign.CONCATENATE
                                && Sign.CONCATENATE.chain(pattern).stream()
                                                .filter(part -> !(part instanceof Expr.Gathering))
                                                .count()
                                        < 2))) {
            return List.of(operation.left(), operation.right());
        }
        throw pattern.span()
                .error(pattern.span().quoted()
                        + " is not a pattern, so it cannot stand where a value is matched or named");
    }
}
