package org.lockstep.cspm.evaluation;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Script;

/** Matches values against patterns. Each method returns the environment with the new names, or null for no match. */
final class Matching {
    private final Map<String, Value> constants = new HashMap<>();

    Matching(Map<String, Tag> tags) {
        Script.TRUTHS.forEach((name, truth) -> constants.put(name, new Value.Bool(truth)));
        constants.putAll(tags);
    }

    /** The one value that a pattern matches, if it is a constructor or a literal. */
    Optional<Value> constant(Expr pattern) {
        if (pattern instanceof Expr.Numeral number) {
            return Optional.of(new Value.Int(number.value()));
        } else if (pattern instanceof Expr.Truth truth) {
            return Optional.of(new Value.Bool(truth.value()));
        } else if (pattern instanceof Expr.Letter letter) {
            return Optional.of(new Value.Char(letter.value()));
        }
        return pattern instanceof Expr.Name name ? Optional.ofNullable(constants.get(name.name())) : Optional.empty();
    }

    @Nullable
    Env all(List<Expr> patterns, List<Value> values, Env env) {
        Env matched = patterns.size() == values.size() ? env : null;
        for (int i = 0; matched != null && i < patterns.size(); i++) {
            matched = match(patterns.get(i), values.get(i), matched);
        }
        return matched;
    }

    @Nullable
    Env match(Expr pattern, Value value, Env env) {
        Optional<Value> constant = constant(pattern);
        if (constant.isPresent()) {
            requireAlike(Values.areAlike(constant.get(), Values.forced(value)), pattern, value);
            return constant.get().equals(value) ? env : null;
        } else if (pattern instanceof Expr.Name name) {
            return env.with(name.name(), value);
        } else if (pattern instanceof Expr.Wildcard) {
            return env;
        } else if (pattern instanceof Expr.Tuple tuple) {
            requireAlike(
                    Values.forced(value) instanceof Value.Tuple given
                            && given.items().size() == tuple.items().size(),
                    pattern,
                    value);
            return all(tuple.items(), ((Value.Tuple) value).items(), env);
        } else if (pattern instanceof Expr.Gathering items) {
            return all(
                    items.items(),
                    items.brackets() == Expr.Brackets.SET ? Values.set(value).members() : Values.sequence(value),
                    env);
        }
        Expr.Operation operation = (Expr.Operation) pattern;
        List<Expr> parts = operation.sign().chain(pattern);
        return switch (operation.sign()) {
            case DOT -> dotted(parts, Values.forced(value).atoms(), env);
            case CONCATENATE -> concatenated(parts, Values.sequence(value), env);
            case BOTH -> all(parts, Collections.nCopies(parts.size(), value), env);
            case OR, AND, EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST, PLUS, MINUS, TIMES, DIVIDE, MODULO ->
                throw new IllegalArgumentException(operation.sign() + " makes no pattern");
        };
    }

    /** A constructor takes one atom, the last part takes the rest, and any other part one whole value. */
    private @Nullable Env dotted(List<Expr> parts, List<Value> atoms, Env env) {
        Env matched = env;
        int at = 0;
        for (int i = 0; matched != null && i < parts.size(); i++) {
            if (at == atoms.size()) {
                return null;
            }
            int end = i == parts.size() - 1
                    ? atoms.size()
                    : constant(parts.get(i)).isPresent() ? at + 1 : Tag.endOfValue(atoms, at);
            // With nothing left for the other parts, the pattern must mean to take the value apart.
            end = end >= atoms.size() && i < parts.size() - 1 ? at + 1 : end;
            matched = match(parts.get(i), Value.dotted(atoms.subList(at, end)), matched);
            at = end;
        }
        return matched;
    }

    private @Nullable Env concatenated(List<Expr> parts, List<Value> items, Env env) {
        int spare = items.size()
                - parts.stream()
                        .mapToInt(part -> part instanceof Expr.Gathering fixed
                                ? fixed.items().size()
                                : 0)
                        .sum();
        Env matched = spare < 0 ? null : env;
        int at = 0;
        for (int i = 0; matched != null && i < parts.size(); i++) {
            int end = at
                    + (parts.get(i) instanceof Expr.Gathering fixed
                            ? fixed.items().size()
                            : spare);
            matched = match(parts.get(i), new Value.Seq(items.subList(at, end)), matched);
            at = end;
        }
        return at == items.size() ? matched : null;
    }

    private static void requireAlike(boolean alike, Expr pattern, Value value) {
        if (!alike) {
            throw pattern.span()
                    .error("this pattern is of another type than its value, " + Values.show(value)
                            + (pattern instanceof Expr.Name name
                                    ? "; " + name.name() + " is a channel or a constructor, so it is no variable"
                                    : ""));
        }
    }
}
