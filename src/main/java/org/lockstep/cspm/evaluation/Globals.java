package org.lockstep.cspm.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lockstep.cspm.names.Script;
import org.lockstep.cspm.syntax.Definition;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Prelude;
import org.lockstep.cspm.syntax.Section;
import org.lockstep.cspm.syntax.Span;

/** The values of a script's global names, each evaluated when it is first used. */
final class Globals {
    final Map<String, Tag> tags = new LinkedHashMap<>();

    private final Map<String, Supplier<Value>> values = new HashMap<>();
    private final Map<Span, Supplier<Env>> matches = new HashMap<>();
    private final Evaluator evaluator;
    private final Imports imports;

    Globals(Systems systems, Span main, Evaluator evaluator) {
        this.evaluator = evaluator;
        imports = new Imports(systems, evaluator, tags, main);
        evaluator
                .script
                .tags()
                .forEach((name, declared) -> tags.put(name, new Tag(declared, tags.size(), () -> fields(declared))));
        values.put(Prelude.own("Events"), new Lazy<>(this::events, () -> {
            throw new Fault("Events depends on itself");
        }));
        new BuiltIns(evaluator).values().forEach((name, value) -> values.put(name, () -> value));
    }

    Value get(String name) {
        Supplier<Value> value = values.get(name);
        if (value == null) {
            value = define(name);
            values.put(name, value);
        }
        return value.get();
    }

    private Supplier<Value> define(String name) {
        List<Definition> equations = evaluator.script.bindings().byName().get(name);
        if (equations != null) {
            return evaluator.define(name, equations, () -> Env.NONE, name, matches);
        }
        Section.Type type = evaluator.script.types().get(name);
        Value own = type != null ? type(type) : tags.get(name);
        if (own != null) {
            return () -> own;
        }
        // The prelude has a few of FDR's functions only so that a script which mentions them has types.
        return () -> imports.value(Script.asForeign(name)
                .orElseThrow(() -> new Fault(name.replace(Prelude.own(""), "") + " is not supported")));
    }

    private Value events() {
        Map<Tag, Supplier<ValueSet>> channels = new HashMap<>();
        Stream.concat(
                        tags.values().stream()
                                .filter(tag -> tag.isChannel() && !evaluator.script.isSketched(tag.toString())),
                        imports.furtherEvents().stream())
                .forEach(tag -> channels.put(tag, tag::fields));
        ValueSet events = new TaggedSet("Events", channels);
        events.holdsEvents = true;
        return events;
    }

    private Value type(Section.Type type) {
        Map<Tag, Supplier<ValueSet>> rests = new HashMap<>();
        type.alternatives().stream()
                .collect(Collectors.groupingBy(
                        each -> requireNonNull(tags.get(each.name().name()))))
                .forEach((tag, same) -> rests.put(
                        tag,
                        !type.isSubtype()
                                ? tag::fields
                                : new Lazy<>(
                                        () -> SetAlgebra.union(same.stream()
                                                .map(each -> alternative(each, tag.fields()))
                                                .toList()),
                                        () -> {
                                            throw same.get(0)
                                                    .name()
                                                    .span()
                                                    .error("the type "
                                                            + type.name().name() + " depends on itself");
                                        })));
        return new TaggedSet(type.name().name(), rests);
    }

    /** A subtype may restrict only the first fields of a constructor, or none. */
    private ValueSet alternative(Section.Tag alternative, ValueSet whole) {
        ValueSet first = fields(alternative);
        return first.width() >= whole.width()
                ? first
                : SetAlgebra.union(first.members().stream()
                        .map(start -> Sets.product(Sets.of(List.of(start)), whole.afterAll(start)))
                        .toList());
    }

    private ValueSet fields(Section.Tag tag) {
        ValueSet type = Sets.END;
        for (Expr field : tag.fields()) {
            ValueSet own = evaluator.evaluate(field, Env.NONE, Sets::asType);
            if (own instanceof ListedSet && !isProduct(own)) {
                evaluator.objections.add(
                        field.span(),
                        "FDR needs a set of dotted values here to hold every combination of its fields; use tuples, or a larger set");
            }
            type = Sets.product(type, own);
        }
        return type;
    }

    /** Only the first fields of plain values are looked at: a constructor's own need not be. */
    private static boolean isProduct(ValueSet set) {
        List<Value> firsts = set.firsts();
        if (firsts.isEmpty() || firsts.stream().anyMatch(Tag.class::isInstance)) {
            return true;
        }
        ValueSet rest = set.after(firsts.get(0));
        return firsts.stream().allMatch(first -> set.after(first).equals(rest)) && isProduct(rest);
    }
}
