package org.lockstep.cspm.syntax;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.Words;

/**
 * Finds what each name refers to, before anything runs. It also notes the local names that each expression depends on:
 * their values are all that tells one state of a process from another.
 */
public final class Scopes {
    private final Script script;
    private final Set<String> builtIn;
    private final Map<Span, List<String>> captures = new HashMap<>();
    private final Map<SourceText, NavigableMap<Integer, Use>> uses = new HashMap<>();

    /** An occurrence of a local name, and where that is bound. */
    private record Use(Expr.Name name, Span binder) {}

    /** The local names, innermost first. */
    private record Scope(String name, Span binder, @Nullable Scope outer) {}

    /** Checks a whole script, and throws its first mistake. */
    public Scopes(Script script, Set<String> builtIn) {
        this.script = script;
        this.builtIn = builtIn;
        script.tags().values().forEach(tag -> all(tag.fields(), null));
        script.types().values().stream().flatMap(List::stream).forEach(tag -> all(tag.fields(), null));
        script.definitions().forEach((name, equations) -> {
            if (equations.get(0).head() instanceof Expr.Name
                    && (script.tags().containsKey(name) || script.types().containsKey(name))) {
                throw equations
                        .get(0)
                        .head()
                        .span()
                        .error(name + " is already the name of a channel, a constructor or a type");
            }
        });
        equations(script.definitions(), null);
        script.assertions().forEach(assertion -> all(assertion.operands(), null));
        all(script.printed(), null);
    }

    /** Checks an expression that is not part of the script. */
    public void add(Expr expr) {
        visit(expr, null);
    }

    /** The local names whose values an expression needs; for the span of a {@code let}, also its body. */
    public List<String> captures(Span span) {
        return captures.getOrDefault(span, List.of());
    }

    /** The start of an expression's text, with a value in place of each local name from outside that has one. */
    public String text(Span span, Function<String, Optional<String>> values, int longest) {
        String source = span.source().text();
        int end = Math.min(span.to(), span.from() + 8 * longest);
        StringBuilder text = new StringBuilder();
        int done = span.from();
        for (Use use : uses.getOrDefault(span.source(), Collections.emptyNavigableMap())
                .subMap(span.from(), end)
                .values()) {
            Optional<String> value = span.contains(use.binder())
                    ? Optional.empty()
                    : values.apply(use.name().name());
            if (value.isPresent()) {
                text.append(source, done, use.name().span().from()).append(value.get());
                done = use.name().span().to();
            }
        }
        return Words.shorten(
                Span.tidy(text.append(source, done, Math.max(done, end))
                        .append(end < span.to() ? "…" : "")
                        .toString()),
                longest);
    }

    private Set<Scope> visit(Expr expr, @Nullable Scope scope) {
        Set<Scope> free = expr instanceof Expr.OfProcess process ? process(process, scope) : value(expr, scope);
        free.removeIf(local -> expr.span().contains(local.binder()) && !(expr instanceof Expr.Name));
        if (!free.isEmpty()) {
            captures.put(expr.span(), free.stream().map(Scope::name).sorted().toList());
        }
        return free;
    }

    private Set<Scope> value(Expr expr, @Nullable Scope scope) {
        if (expr instanceof Expr.Name name) {
            return name(name, scope);
        } else if (expr instanceof Expr.Wildcard || (expr instanceof Expr.Operation both && both.sign() == Sign.BOTH)) {
            throw expr.span().error("this can only be part of a pattern");
        } else if (expr instanceof Expr.Apply apply) {
            return join(visit(apply.function(), scope), all(apply.arguments(), scope));
        } else if (expr instanceof Expr.Lambda lambda) {
            return visit(lambda.body(), bind(lambda.parameters(), scope));
        } else if (expr instanceof Expr.If choice) {
            return all(List.of(choice.condition(), choice.then(), choice.otherwise()), scope);
        } else if (expr instanceof Expr.Guard guard) {
            return all(List.of(guard.condition(), guard.process()), scope);
        } else if (expr instanceof Expr.Let let) {
            return let(let, scope);
        } else if (expr instanceof Expr.Operation operation) {
            return all(operation.operands(), scope);
        } else if (expr instanceof Expr.Tuple tuple) {
            return all(tuple.items(), scope);
        } else if (expr instanceof Expr.Gathering gathering) {
            return under(gathering.statements(), gathering.items(), scope);
        } else if (expr instanceof Expr.Range range) {
            return join(visit(range.from(), scope), all(range.to().stream().toList(), scope));
        }
        return all(List.of(), scope);
    }

    private Set<Scope> process(Expr.OfProcess expr, @Nullable Scope scope) {
        if (expr instanceof Expr.Prefix prefix) {
            Set<Scope> free = visit(prefix.event(), scope);
            Scope inner = scope;
            for (Expr.Field field : prefix.fields()) {
                boolean output = field.direction() == Expr.Direction.OUTPUT;
                free.addAll(all(
                        output
                                ? List.of(field.value())
                                : field.restriction().stream().toList(),
                        inner));
                inner = output ? inner : bind(List.of(field.value()), inner);
            }
            return join(free, visit(prefix.next(), inner));
        } else if (expr instanceof Expr.Compose compose) {
            return join(all(compose.operands(), scope), combinator(compose.combinator(), scope));
        } else if (expr instanceof Expr.Replicate each) {
            // Alphabets and links may depend on the index; a set to synchronise on is one for all.
            Combinator combinator = each.combinator();
            boolean indexed =
                    combinator.kind() == Combinator.Kind.ALPHABETISED || combinator.kind() == Combinator.Kind.LINKED;
            Scope inner = scope;
            for (Expr.Statement statement : each.statements()) {
                inner = indexed ? bind(statement.pattern().stream().toList(), inner) : inner;
            }
            return join(combinator(combinator, inner), under(each.statements(), List.of(each.body()), scope));
        } else if (expr instanceof Expr.Hide hide) {
            return all(List.of(hide.process(), hide.events()), scope);
        }
        Expr.Rename rename = (Expr.Rename) expr;
        return join(
                visit(rename.process(), scope),
                under(rename.pairing().statements(), rename.pairing().pairs(), scope));
    }

    private Set<Scope> combinator(Combinator combinator, @Nullable Scope scope) {
        return join(
                all(combinator.sets(), scope),
                under(combinator.links().statements(), combinator.links().pairs(), scope));
    }

    private Set<Scope> name(Expr.Name name, @Nullable Scope scope) {
        Set<Scope> free = all(List.of(), scope);
        for (Scope local = scope; local != null; local = local.outer()) {
            if (local.name().equals(name.name())) {
                uses.computeIfAbsent(name.span().source(), unused -> new TreeMap<>())
                        .put(name.span().from(), new Use(name, local.binder()));
                free.add(local);
                return free;
            }
        }
        List<Set<String>> globals = List.of(
                script.definitions().keySet(),
                script.tags().keySet(),
                script.types().keySet(),
                builtIn);
        if (globals.stream().noneMatch(names -> names.contains(name.name()))) {
            throw name.span()
                    .error(name.name() + " is not defined"
                            + globals.stream()
                                    .flatMap(Set::stream)
                                    .filter(name.name()::equalsIgnoreCase)
                                    .sorted()
                                    .findFirst()
                                    .map(other -> "; did you mean " + other + "?")
                                    .orElse(""));
        }
        return free;
    }

    private Set<Scope> let(Expr.Let let, @Nullable Scope scope) {
        Scope inner = scope;
        for (Map.Entry<String, List<Definition>> each : let.definitions().entrySet()) {
            Expr head = each.getValue().get(0).head();
            inner = head instanceof Expr.Name || !script.tags().containsKey(each.getKey())
                    ? new Scope(each.getKey(), head.span(), inner)
                    : inner;
        }
        return join(equations(let.definitions(), inner), visit(let.body(), inner));
    }

    private Set<Scope> equations(Map<String, List<Definition>> definitions, @Nullable Scope scope) {
        Set<Scope> free = all(List.of(), scope);
        definitions.forEach((name, equations) -> {
            Definition first = equations.get(0);
            for (int i = 0; i < equations.size(); i++) {
                Definition equation = equations.get(i);
                boolean constructor =
                        !(equation.head() instanceof Expr.Name) && script.tags().containsKey(name);
                if (i > 0
                        && !constructor
                        && !(first.isFunction() && equation.arities().equals(first.arities()))) {
                    throw equation.head()
                            .span()
                            .error(name + " is already defined on line "
                                    + first.head().span().line()
                                    + (first.isFunction() ? ", with another number of parameters" : ""));
                }
                free.addAll(visit(
                        equation.body(),
                        bind(
                                equation.parameters().stream()
                                        .flatMap(List::stream)
                                        .toList(),
                                scope)));
            }
        });
        return free;
    }

    private Set<Scope> under(List<Expr.Statement> statements, List<? extends Expr> items, @Nullable Scope scope) {
        Set<Scope> free = all(List.of(), scope);
        Scope inner = scope;
        for (Expr.Statement statement : statements) {
            free.addAll(visit(statement.value(), inner));
            inner = bind(statement.pattern().stream().toList(), inner);
        }
        return join(free, all(items, inner));
    }

    private @Nullable Scope bind(List<Expr> patterns, @Nullable Scope scope) {
        Scope inner = scope;
        Set<String> bound = new HashSet<>();
        for (Expr pattern : patterns) {
            for (Expr.Name name : Patterns.names(pattern)) {
                if (!script.tags().containsKey(name.name())) {
                    if (!bound.add(name.name())) {
                        throw name.span()
                                .error(name.name() + " stands twice in these patterns; use two names and compare them");
                    }
                    inner = new Scope(name.name(), name.span(), inner);
                }
            }
        }
        return inner;
    }

    private Set<Scope> all(List<? extends Expr> exprs, @Nullable Scope scope) {
        Set<Scope> free = Collections.newSetFromMap(new IdentityHashMap<>(2));
        exprs.forEach(expr -> free.addAll(visit(expr, scope)));
        return free;
    }

    private static Set<Scope> join(Set<Scope> first, Set<Scope> second) {
        first.addAll(second);
        return first;
    }
}
