package org.lockstep.cspm.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One equation. The head is a name, a function's name with its parameters, or a pattern that binds several names.
 *
 * @param parameters a list for each pair of brackets after a function's name; none for a constant
 */
public record Definition(Expr head, List<List<Expr>> parameters, Expr body) {
    static Definition of(Expr left, Expr body) {
        List<List<Expr>> parameters = new ArrayList<>();
        Expr head = left;
        while (head instanceof Expr.Apply apply) {
            parameters.add(0, apply.arguments());
            head = apply.function();
        }
        if (!parameters.isEmpty() && !(head instanceof Expr.Name)) {
            throw head.span().error("a function needs a name");
        }
        return new Definition(head, parameters, body);
    }

    /** The equations by the names in their heads. Those of a pattern may also be constructors, which define nothing. */
    static Map<String, List<Definition>> byName(List<Definition> definitions) {
        Map<String, List<Definition>> named = new LinkedHashMap<>();
        for (Definition definition : definitions) {
            for (Expr.Name name :
                    definition.head() instanceof Expr.Name only ? List.of(only) : Patterns.names(definition.head())) {
                named.computeIfAbsent(name.name(), unused -> new ArrayList<>()).add(definition);
            }
        }
        return named;
    }

    public boolean isFunction() {
        return !parameters.isEmpty();
    }

    List<Integer> arities() {
        return parameters.stream().map(List::size).toList();
    }
}
