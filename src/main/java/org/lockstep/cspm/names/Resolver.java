package org.lockstep.cspm.names;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.lockstep.cspm.syntax.Bindings;
import org.lockstep.cspm.syntax.Definition;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Findings;
import org.lockstep.cspm.syntax.Patterns;
import org.lockstep.cspm.syntax.Prelude;
import org.lockstep.cspm.syntax.Sign;
import org.lockstep.cspm.syntax.Signature;
import org.lockstep.cspm.syntax.Timing;

/**
 * Copies an expression with each name resolved, and notes in the {@link Scopes} which names each part uses. The copy has
 * spans of its own, so the instances of a module share nothing.
 */
final class Resolver implements Expr.Visitor<Expr, Scope> {
    final Lookup lookup;
    final Findings findings;
    private final Scopes scopes;
    private final ProcessResolver processes = new ProcessResolver(this);

    /** The local names that the expressions which are being copied have used so far, the innermost expression's last. */
    private final List<Scope.Local> used = new ArrayList<>();

    private Set<String> mentioned = new LinkedHashSet<>();

    /** Something with names in it, and the scope after it. */
    record Bound<T>(T resolved, Scope scope) {}

    Resolver(Foreign foreign, Scopes scopes, Findings findings) {
        this.scopes = scopes;
        this.findings = findings;
        lookup = new Lookup(foreign, scopes, findings);
    }

    /** An expression that is part of no other. */
    Expr whole(Expr expr, Scope scope) {
        return noting(() -> of(expr, scope), Function.identity());
    }

    /** A top-level equation, whose head is resolved already. */
    Definition whole(Definition equation, Expr head, Scope scope) {
        return noting(() -> equation(equation, head, scope), Definition::body);
    }

    Expr of(Expr expr, Scope scope) {
        int mark = used.size();
        Expr resolved = expr.accept(this, scope);
        if (used.size() > mark) {
            List<Scope.Local> inside = used.subList(mark, used.size());
            Set<Scope.Local> free = new HashSet<>(inside);
            free.removeIf(local -> local.depth > scope.depth());
            inside.clear();
            used.addAll(free);
            List<String> names = new ArrayList<>(free.size());
            free.forEach(local -> names.add(local.name));
            Collections.sort(names);
            scopes.capture(resolved.span(), names);
        }
        return resolved;
    }

    List<Expr> all(List<? extends Expr> exprs, Scope scope) {
        List<Expr> resolved = new ArrayList<>(exprs.size());
        exprs.forEach(expr -> resolved.add(of(expr, scope)));
        return resolved;
    }

    Expr pattern(Expr pattern, Namespace names) {
        return Patterns.replacing(pattern, name -> inPattern(name, names));
    }

    /** Patterns that are matched together. */
    Bound<List<Expr>> bind(List<Expr> patterns, Scope scope) {
        List<Expr> resolved = new ArrayList<>(patterns.size());
        Scope inner = scope;
        for (Expr written : patterns) {
            resolved.add(pattern(written, scope.names()));
            for (Expr.Name name : Patterns.variables(resolved.get(resolved.size() - 1))) {
                if (isBoundSince(scope, name, inner)) {
                    findings.mistake(
                            name.span(),
                            name.name() + " stands twice in these patterns; use two names and compare them");
                }
                inner = inner.with(name);
                scopes.occur(name, name.span());
            }
        }
        return new Bound<>(resolved, inner);
    }

    /** One of several patterns that are matched in turn, from the scope {@code start} on. */
    Bound<Expr> bindNext(Expr pattern, Scope start, Scope scope) {
        Bound<List<Expr>> bound = bind(List.of(pattern), scope);
        Patterns.variables(bound.resolved().get(0)).stream()
                .filter(name -> isBoundSince(start, name, scope))
                .forEach(name -> findings.object(
                        name.span(), name.name() + " is bound twice here; give the second another name"));
        return new Bound<>(bound.resolved().get(0), bound.scope());
    }

    Bound<List<Expr.Statement>> statements(List<Expr.Statement> statements, Scope scope) {
        List<Expr.Statement> resolved = new ArrayList<>();
        Scope inner = scope;
        for (Expr.Statement statement : statements) {
            Expr value = of(statement.value(), inner);
            Optional<Expr> pattern = Optional.empty();
            if (statement.pattern().isPresent()) {
                Bound<Expr> bound = bindNext(statement.pattern().get(), scope, inner);
                pattern = Optional.of(bound.resolved());
                inner = bound.scope();
            }
            resolved.add(new Expr.Statement(pattern, value));
        }
        return new Bound<>(resolved, inner);
    }

    Optional<Timing> timing(Scope scope) {
        return scope.timing().map(timing -> {
            mentioned.add(Script.TIME);
            return new Timing((Expr.Name) of(timing.tock(), scope), (Expr.Name) of(timing.duration(), scope));
        });
    }

    List<Signature> signatures(List<Signature> signatures, Namespace names, UnaryOperator<String> fullName) {
        return signatures.stream()
                .map(each -> new Signature(
                        new Expr.Name(
                                each.name().span(), fullName.apply(each.name().name())),
                        each.conditions(),
                        lookup.inType(each.type(), names)))
                .toList();
    }

    /** {@code advice} is for a name that is not defined. */
    Expr name(Expr.Name name, Scope scope, String advice) {
        Scope.Local local = name.reach() == Expr.Reach.LOCAL ? scope.find(name.name()) : null;
        if (local != null) {
            scopes.use(name, local.binder);
            used.add(local);
            return new Expr.Name(name.span().copy(), local.name);
        }
        if (name.reach() == Expr.Reach.LOCAL && Lookup.isTimed(name, scope)) {
            mentioned.add(Prelude.own(name.name() + Prelude.IN_TIME));
            // What timed_priority does is the same in every section.
            Expr tock = name.name().equals("timed_priority")
                    ? of(scope.timing().orElseThrow().tock(), scope)
                    : timing(scope).orElseThrow().tock();
            return Expr.Apply.builtIn(name.span(), name.name() + Prelude.IN_TIME, tock);
        }
        Expr global = name.reach() == Expr.Reach.LOCAL
                ? lookup.global(name, scope, advice)
                : new Expr.Name(name.span().copy(), name.name(), name.reach());
        if (global instanceof Expr.Name found) {
            mentioned.add(found.name());
        }
        return global;
    }

    @Override
    public Expr visit(Expr.Numeral expr, Scope scope) {
        return expr;
    }

    @Override
    public Expr visit(Expr.Truth expr, Scope scope) {
        return expr;
    }

    @Override
    public Expr visit(Expr.Letter expr, Scope scope) {
        return expr;
    }

    @Override
    public Expr visit(Expr.Mistake expr, Scope scope) {
        return expr;
    }

    @Override
    public Expr visit(Expr.Name expr, Scope scope) {
        return name(expr, scope, "");
    }

    @Override
    public Expr visit(Expr.Wildcard expr, Scope scope) {
        return onlyInPatterns(expr);
    }

    @Override
    public Expr visit(Expr.Apply expr, Scope scope) {
        return new Expr.Apply(expr.span().copy(), of(expr.function(), scope), all(expr.arguments(), scope));
    }

    @Override
    public Expr visit(Expr.Lambda expr, Scope scope) {
        Bound<List<Expr>> parameters = bind(expr.parameters(), scope);
        return new Expr.Lambda(expr.span().copy(), parameters.resolved(), of(expr.body(), parameters.scope()));
    }

    @Override
    public Expr visit(Expr.If expr, Scope scope) {
        return new Expr.If(
                expr.span().copy(), of(expr.condition(), scope), of(expr.then(), scope), of(expr.otherwise(), scope));
    }

    @Override
    public Expr visit(Expr.Let expr, Scope scope) {
        List<Definition> written = expr.bindings().equations();
        List<Expr> heads = written.stream().map(each -> localHead(each, scope)).toList();
        Scope inner = scope;
        for (Expr head : heads) {
            for (Expr.Name name : head instanceof Expr.Name only ? List.of(only) : Patterns.variables(head)) {
                inner = isBoundSince(scope, name, inner) ? inner : inner.with(name);
                scopes.occur(name, requireNonNull(inner.find(name.name())).binder);
            }
        }
        List<Definition> equations = new ArrayList<>();
        for (Definition each : written) {
            equations.add(equation(each, heads.get(equations.size()), inner));
        }
        Bindings bindings = new Bindings(
                equations, signatures(expr.bindings().signatures(), scope.names(), UnaryOperator.identity()));
        for (Signature signature : bindings.signatures()) {
            Optional.ofNullable(inner.find(signature.name().name()))
                    .ifPresent(local -> scopes.occur(signature.name(), local.binder));
        }
        new Equations(findings).check(equations);
        new Equations(findings).check(bindings.signatures(), bindings.byName()::containsKey);
        return new Expr.Let(expr.span().copy(), bindings, of(expr.body(), inner));
    }

    @Override
    public Expr visit(Expr.Unary expr, Scope scope) {
        return new Expr.Unary(expr.span().copy(), expr.sign(), of(expr.operand(), scope));
    }

    @Override
    public Expr visit(Expr.Operation expr, Scope scope) {
        return expr.sign() == Sign.BOTH
                ? onlyInPatterns(expr)
                : new Expr.Operation(expr.span().copy(), expr.sign(), of(expr.left(), scope), of(expr.right(), scope));
    }

    @Override
    public Expr visit(Expr.Ambiguous expr, Scope scope) {
        return new Expr.Ambiguous(expr.span().copy(), of(expr.condition(), scope), of(expr.dotted(), scope));
    }

    @Override
    public Expr visit(Expr.Tuple expr, Scope scope) {
        return new Expr.Tuple(expr.span().copy(), all(expr.items(), scope));
    }

    @Override
    public Expr visit(Expr.Gathering expr, Scope scope) {
        Bound<List<Expr.Statement>> statements = statements(expr.statements(), scope);
        return new Expr.Gathering(
                expr.span().copy(), expr.brackets(), all(expr.items(), statements.scope()), statements.resolved());
    }

    @Override
    public Expr visit(Expr.Range expr, Scope scope) {
        return new Expr.Range(
                expr.span().copy(),
                expr.brackets(),
                of(expr.from(), scope),
                expr.to().map(to -> of(to, scope)));
    }

    @Override
    public Expr visit(Expr.Guard expr, Scope scope) {
        return new Expr.Guard(
                expr.span().copy(), of(expr.condition(), scope), of(expr.process(), scope), timing(scope));
    }

    @Override
    public Expr visit(Expr.OfProcess expr, Scope scope) {
        return expr.acceptProcess(processes, scope);
    }

    private Expr inPattern(Expr.Name name, Namespace names) {
        Expr resolved = lookup.inPattern(name, names);
        if (resolved instanceof Expr.Name tag && tag.reach() == Expr.Reach.TAG) {
            mentioned.add(tag.name());
        }
        return resolved;
    }

    /** What was mentioned since the last whole counts too, since the patterns of a head are resolved before. */
    private <T> T noting(Supplier<T> resolve, Function<T, Expr> root) {
        T resolved = resolve.get();
        scopes.mention(root.apply(resolved), mentioned);
        mentioned = new LinkedHashSet<>();
        used.clear();
        return resolved;
    }

    private Expr localHead(Definition equation, Scope scope) {
        if (!(equation.head() instanceof Expr.Name name)) {
            return pattern(equation.head(), scope.names());
        }
        if (!equation.isFunction()
                && lookup.inPattern(name, scope.names()) instanceof Expr.Name same
                && same.reach() == Expr.Reach.TAG) {
            findings.object(
                    name.span(),
                    name.name()
                            + " is a channel or a constructor, which FDR does not let a let define anew; choose another name");
        }
        return name;
    }

    private Definition equation(Definition equation, Expr head, Scope scope) {
        Bound<List<Expr>> bound =
                bind(equation.parameters().stream().flatMap(List::stream).toList(), scope.in(equation.timing()));
        List<List<Expr>> parameters = new ArrayList<>();
        int done = 0;
        for (int arity : equation.arities()) {
            parameters.add(bound.resolved().subList(done, done + arity));
            done += arity;
        }
        return new Definition(head, parameters, of(equation.body(), bound.scope()));
    }

    private static boolean isBoundSince(Scope start, Expr.Name name, Scope now) {
        Scope.Local local = now.find(name.name());
        return local != null && local.depth > start.depth();
    }

    private Expr onlyInPatterns(Expr expr) {
        String reason = "this can only be part of a pattern";
        findings.mistake(expr.span(), reason);
        return new Expr.Mistake(expr.span(), reason);
    }
}
