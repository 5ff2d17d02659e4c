package org.lockstep.cspm.types;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lockstep.cspm.names.Script;
import org.lockstep.cspm.syntax.Assert;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Findings;
import org.lockstep.cspm.syntax.Section;
import org.lockstep.cspm.syntax.Signature;
import org.lockstep.cspm.syntax.Signature.Constraint;
import org.lockstep.cspm.syntax.Span;

/** Infers the types of a script's declarations, each group of them after those that it uses. */
final class Declarations {
    private final Script script;
    private final Globals globals;
    private final Checks checks;
    private final Inference inference;
    private final Findings findings;

    /** By constructor, its datatype. */
    private final Map<String, String> datatypes = new HashMap<>();

    Declarations(Script script, Globals globals, Findings findings) {
        this.script = script;
        this.globals = globals;
        this.findings = findings;
        checks = new Checks(globals.incomparable);
        inference = new Inference(globals, script.scopes(), checks);
    }

    /** Returns the type of each local name where it stands. */
    Map<Span, Type> infer() {
        // Tags come first, so that it is known early which datatypes can be compared.
        Set<String> names = new LinkedHashSet<>(script.tags().keySet());
        script.types().forEach((name, type) -> {
            if (type.isSubtype()) {
                names.add(name);
            } else {
                globals.generalise(name, Type.set(new Type.Data(name)));
                type.alternatives().forEach(tag -> datatypes.put(tag.name().name(), name));
            }
        });
        names.addAll(script.bindings().byName().keySet());
        Groups.inOrder(names, this::dependencies).forEach(this::infer);
        for (Assert assertion : script.assertions()) {
            assertion.operands().stream()
                    .skip(
                            assertion.kind() == Assert.Kind.TRUTH
                                    ? assertion.operands().size() - 1L
                                    : 0)
                    .forEach(operand -> inference.expect(
                            operand.expr(),
                            assertion.kind() == Assert.Kind.TRUTH ? Type.Basic.BOOL : Type.Basic.PROC,
                            Locals.NONE));
            checks.report(findings);
        }
        return checks.locals;
    }

    /** The names that one pattern binds depend on each other, and an annotation on the types in it. */
    private Collection<String> dependencies(String name) {
        Set<String> names = script.mentions(name);
        script.bindings()
                .byName()
                .getOrDefault(name, List.of())
                .forEach(equation -> equation.names().forEach(other -> names.add(other.name())));
        script.bindings().signature(name).ifPresent(signature -> addTypes(signature.type(), names));
        return names;
    }

    private static void addTypes(Signature.Notation type, Set<String> names) {
        if (type instanceof Signature.Built built) {
            built.parts().forEach(part -> addTypes(part, names));
        } else if (type instanceof Signature.Named named && named.name().reach() == Expr.Reach.GLOBAL) {
            names.add(named.name().name());
        }
    }

    /** A definition with a mistake gets every type, so that its uses are not blamed too. */
    private void infer(List<String> group) {
        for (String name : group) {
            Optional<Signature> signature = script.bindings()
                    .signature(name)
                    .filter(unused -> !script.tags().containsKey(name));
            signature.ifPresentOrElse(
                    given -> globals.generalise(
                            name,
                            inference
                                    .equations
                                    .annotation(given, Annotation.Use.INSTANCE, Locals.NONE)
                                    .type()),
                    () -> globals.pending.put(name, Type.fresh()));
        }
        Set<String> unsound = new HashSet<>();
        for (String name : group.stream()
                .sorted(Comparator.comparing(each -> !script.tags().containsKey(each)))
                .toList()) {
            declare(name);
            if (!checks.report(findings)) {
                unsound.add(name);
            }
        }
        for (String name : group.stream().filter(globals.pending::containsKey).toList()) {
            Type[] type = {globals.typeOf(name)};
            checks.unifier.attempt(() -> type[0] = checks.unifier.dots.settled(type[0]));
            globals.generalise(name, unsound.contains(name) ? Type.fresh() : type[0]);
            Optional.ofNullable(script.tags().get(name))
                    .filter(unused -> unsound.isEmpty())
                    .ifPresent(tag -> conclude(tag, type[0]));
        }
    }

    private void declare(String name) {
        if (script.tags().containsKey(name)) {
            tag(requireNonNull(script.tags().get(name)));
        } else if (script.types().containsKey(name)) {
            subtype(requireNonNull(script.types().get(name)));
        } else {
            inference.equations.define(name, script.bindings(), globals::typeOf, Locals.NONE);
        }
    }

    private void tag(Section.Tag tag) {
        String name = tag.name().name();
        List<Type> fields = fields(tag);
        for (int i = 0; tag.role() == Section.Role.CHANNEL && i < fields.size(); i++) {
            checks.require(tag.fields().get(i).span(), Constraint.EQ, fields.get(i));
        }
        Type type = Type.lacking(
                fields,
                datatypes.containsKey(name)
                        ? new Type.Data(datatypes.get(name))
                        : tag.role() == Section.Role.CHANNEL ? Type.Basic.EVENT : Type.fresh());
        script.bindings()
                .signature(name)
                .ifPresent(signature -> checks.expect(
                        tag.name().span(),
                        inference
                                .equations
                                .annotation(signature, Annotation.Use.INSTANCE, Locals.NONE)
                                .type(),
                        type,
                        Unifier.Sides.ALIKE,
                        () -> "by the annotation"));
        checks.expect(tag.name().span(), globals.typeOf(name), type);
    }

    private List<Type> fields(Section.Tag tag) {
        List<Type> fields = new ArrayList<>();
        for (Expr field : tag.fields()) {
            fields.add(inference.member(field, Locals.NONE));
            checks.require(field.span(), Constraint.COMPLETE, fields.get(fields.size() - 1));
        }
        return fields;
    }

    /** An alternative may leave out its last fields. */
    private void subtype(Section.Type subtype) {
        Type parent = Type.fresh();
        for (Section.Tag alternative : subtype.alternatives()) {
            Type whole = globals.typeOf(alternative.name());
            checks.expect(
                    alternative.name().span(),
                    Type.open(parent),
                    whole,
                    Unifier.Sides.ALIKE,
                    () -> "of the same datatype");
            checks.expect(alternative.name().span(), Type.lacking(fields(alternative), Type.open(parent)), whole);
        }
        checks.expect(subtype.name().span(), globals.typeOf(subtype.name().name()), Type.set(parent));
    }

    private void conclude(Section.Tag tag, Type type) {
        String name = tag.name().name();
        if (type.hasVariable(variable -> true) && !script.isSketched(name) && findings.isSound()) {
            findings.object(
                    tag.name().span(),
                    "it cannot be told what " + tag.name().span().text()
                            + " carries, as when its set is {}; annotate it, as in "
                            + tag.name().span().text() + " :: Int => " + TypeText.of(type.result()));
        }
        if (type.result() instanceof Type.Data data
                && checks.unifier
                        .attempt(() -> checks.unifier.require(Constraint.EQ, type))
                        .isPresent()) {
            globals.incomparable.add(data.name());
        }
    }
}
