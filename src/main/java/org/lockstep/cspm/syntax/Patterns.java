package org.lockstep.cspm.syntax;

import java.util.List;
import org.lockstep.base.Words;

/** Says which expressions are patterns. */
final class Patterns {
    private Patterns() {}

    /** The variables and constructors in a pattern. Anything that cannot be a pattern is an error. */
    static List<Expr.Name> names(Expr pattern) {
        if (pattern instanceof Expr.Name name) {
            return Script.TRUTHS.containsKey(name.name()) ? List.of() : List.of(name);
        }
        return parts(pattern).stream().flatMap(part -> names(part).stream()).toList();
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
                .error(Words.shorten(pattern.span().text(), 40)
                        + " is not a pattern, so it cannot stand where a value is matched or named");
    }
}
