package org.lockstep.cspm.evaluation;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.lts.Variable;
import org.lockstep.network.Firing;
import org.lockstep.network.Site;

/** An expression of the script, with the values of the names around it. */
record Written(Evaluator evaluator, Expr expr, Env env) implements Phrase {
    private static final int LONGEST_VALUE = 120;

    static Site site(Span span) {
        return new Site(span.source().name(), span.line(), span.from(), span.to());
    }

    @Override
    public String text(int longest) {
        return Recital.of(evaluator, expr, env, longest);
    }

    @Override
    public Optional<Site> head() {
        return Optional.of(site(expr instanceof Expr.Prefix prefix ? prefix.head() : expr.span()));
    }

    @Override
    public List<Variable> variables() {
        Map<String, Variable> found = new TreeMap<>();
        collect(evaluator.identity(expr, env), found, Collections.newSetFromMap(new IdentityHashMap<>()));
        return List.copyOf(found.values());
    }

    @Override
    public List<Firing.Decision> decisions(Supplier<Proc> next) {
        return evaluator.decisions.leadingTo(next, evaluator);
    }

    /**
     * Only an identity's values are the same wherever the process is met; the rest of the environment is that of the
     * first time. What a {@code let} defines brings the identity of the {@code let}.
     */
    private void collect(List<?> identity, Map<String, Variable> found, Set<Object> seen) {
        List<String> names = identity.get(0) instanceof Span place ? evaluator.scopes.captures(place) : List.of();
        for (int i = 0; i < names.size(); i++) {
            if (identity.get(i + 1) instanceof Value value && !(value instanceof Callable || value instanceof Proc)) {
                found.putIfAbsent(names.get(i), new Variable(names.get(i), Values.show(value, LONGEST_VALUE)));
            }
        }
        for (Object part : identity) {
            if (part instanceof List<?> inner && seen.add(inner)) {
                collect(inner, found, seen);
            }
        }
    }
}
