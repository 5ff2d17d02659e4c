package org.lockstep.cspm.names;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Prelude;
import org.lockstep.cspm.syntax.Span;

/** Tells what the expressions of one script depend on, and where that has gone in another version. Any thread may ask. */
public final class Footprints {
    /** These stand for the events of every channel. */
    private static final Set<String> UNIVERSAL = Set.of(Prelude.own("Events"), Prelude.own(Prelude.ALL_BUT));

    private final Script script;
    private final String circumstances;
    private final Map<String, Outline> declarations = new HashMap<>();

    /** By constructor, its datatype. */
    private final Map<String, String> owners = new HashMap<>();

    /** The names that a {@code Timed} section defines have its place in them. Here they are numbered instead. */
    private final Map<String, String> numbered = new HashMap<>();

    /** The {@code circumstances} are part of every footprint. */
    public Footprints(Script script, String circumstances) {
        this.script = script;
        this.circumstances = circumstances;
        script.bindings().byName().keySet().stream()
                .filter(name -> name.contains(" "))
                .forEach(name -> numbered.put(name, " " + numbered.size()));
        script.bindings().byName().forEach((name, equations) -> declarations.put(name, outline(equations)));
        script.tags().forEach((name, tag) -> declarations.put(name, outline(tag)));
        script.types().forEach((name, type) -> {
            declarations.put(name, outline(type));
            if (!type.isSubtype()) {
                type.alternatives().forEach(tag -> owners.put(tag.name().name(), name));
            }
        });
    }

    /** Of a resolved expression. */
    public Footprint of(Expr expr) {
        Outline own = outline(expr);
        return footprint(own.digest(), reached(own.globals()));
    }

    /** Of the name of a declaration. Any other text is taken to depend on everything. */
    public Footprint of(String text) {
        return footprint(
                text,
                reached(declarations.containsKey(text) ? Set.of(text) : Sets.union(declarations.keySet(), UNIVERSAL)));
    }

    /** Pairs the places in the declarations that the two have alike, and in some expressions that they have alike. */
    public void pair(Footprints later, Map<Expr, Expr> expressions, BiConsumer<Span, Span> moved) {
        Map<String, Outline> others = new HashMap<>();
        later.declarations.forEach((name, outline) -> others.put(later.spelling(name), outline));
        declarations.forEach((name, outline) ->
                Optional.ofNullable(others.get(spelling(name))).ifPresent(other -> pair(outline, other, moved)));
        expressions.forEach((old, now) -> pair(outline(old), later.outline(now), moved));
    }

    private static void pair(Outline old, Outline now, BiConsumer<Span, Span> moved) {
        for (int i = 0; old.digest().equals(now.digest()) && i < old.places().size(); i++) {
            moved.accept(old.places().get(i), now.places().get(i));
        }
    }

    private Outline outline(Object tree) {
        return Outline.of(tree, this::spelling);
    }

    private String spelling(String name) {
        return numbered.getOrDefault(name, name);
    }

    /** The order of the tags is that of their events, and so counts too. */
    private Footprint footprint(String root, Set<String> reached) {
        StringJoiner text = new StringJoiner("\n").add(circumstances).add(root);
        reached.stream()
                .filter(declarations::containsKey)
                .map(name -> spelling(name) + " "
                        + requireNonNull(declarations.get(name)).digest() + script.isSketched(name))
                .sorted()
                .forEach(text::add);
        script.tags().keySet().stream().filter(reached::contains).forEach(text::add);
        return new Footprint(Outline.digest(text.toString()), reached.stream().anyMatch(Footprints::isOpenEnded));
    }

    private Set<String> reached(Set<String> roots) {
        Set<String> reached = new HashSet<>(roots);
        Deque<String> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            needs(waiting.pop()).filter(reached::add).forEach(waiting::push);
        }
        return reached;
    }

    private Stream<String> needs(String name) {
        return isOpenEnded(name)
                ? script.tags().keySet().stream()
                : Stream.concat(
                        Stream.ofNullable(owners.get(name)),
                        Stream.ofNullable(declarations.get(name)).flatMap(own -> own.globals().stream()));
    }

    /** A system from outside may do the events of any channel. */
    private static boolean isOpenEnded(String name) {
        return UNIVERSAL.contains(name) || Script.asForeign(name).isPresent();
    }
}
