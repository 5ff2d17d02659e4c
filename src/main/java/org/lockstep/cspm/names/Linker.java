package org.lockstep.cspm.names;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lockstep.cspm.syntax.Assert;
import org.lockstep.cspm.syntax.Definition;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Findings;
import org.lockstep.cspm.syntax.Patterns;
import org.lockstep.cspm.syntax.Section;
import org.lockstep.cspm.syntax.Signature;
import org.lockstep.cspm.syntax.Span;

/** Makes one flat {@link Script} of a script's modules. */
final class Linker {
    final Map<String, Section.Tag> tags = new LinkedHashMap<>();
    final Map<String, Section.Type> types = new LinkedHashMap<>();
    final List<Definition> definitions = new ArrayList<>();
    final List<Signature> signatures = new ArrayList<>();
    final List<Assert> assertions = new ArrayList<>();
    final Set<String> sketched = new HashSet<>();
    final Scopes scopes = new Scopes(null);
    final Modules modules;

    private final Resolver resolver;
    private final Findings findings;

    Linker(Section script, Span start, Foreign foreign, Findings findings) {
        this.findings = findings;
        modules = new Modules(script, start, findings);
        resolver = new Resolver(foreign, scopes, findings);
        modules.copies.forEach(this::declareDefinitions);
        modules.copies.forEach(this::resolve);
    }

    private void declareDefinitions(Modules.Copy copy) {
        Namespace names = copy.names();
        copy.module()
                .parameters()
                .forEach(pattern -> variables(pattern, names)
                        .forEach(name -> modules.declare(names, name, Namespace.Kind.DEFINITION, false)));
        for (Section section : copy.sections()) {
            for (Definition equation : section.definitions) {
                Namespace.Kind kind = equation.isNametype() ? Namespace.Kind.NAMETYPE : Namespace.Kind.DEFINITION;
                for (Expr.Name name :
                        equation.head() instanceof Expr.Name only ? List.of(only) : variables(equation.head(), names)) {
                    Namespace.Member earlier = names.members.get(name.name());
                    if (earlier == null) {
                        modules.declare(names, name, kind, copy.exports(section));
                    } else if (earlier.kind() == Namespace.Kind.TAG || earlier.kind() == Namespace.Kind.TYPE) {
                        findings.mistake(
                                name.span(),
                                name.name() + " is already the name of a channel, a constructor or a type");
                    } else {
                        scopes.occur(name, earlier);
                    }
                }
            }
        }
    }

    private List<Expr.Name> variables(Expr pattern, Namespace names) {
        return Patterns.variables(Patterns.replacing(pattern, name -> resolver.lookup.inPattern(name, names)));
    }

    private void resolve(Modules.Copy copy) {
        Namespace names = copy.names();
        Scope scope = Scope.of(names);
        int first = definitions.size();
        names.members.forEach((name, member) -> scopes.occur(new Expr.Name(member.span(), name), member));
        passArguments(copy);
        for (Section section : copy.sections()) {
            section.tags.forEach(tag -> tags.putIfAbsent(
                    names.fullName(tag.name().name()),
                    new Section.Tag(full(tag.name(), names), fields(tag, scope), tag.role())));
            section.types.forEach(
                    type -> types.putIfAbsent(names.fullName(type.name().name()), type(type, scope)));
            section.definitions.forEach(
                    equation -> definitions.add(resolver.whole(equation, head(equation.head(), names), scope)));
            new Equations(findings)
                    .check(section.signatures, name -> names.members.containsKey(name) || names.isExcused(name));
            section.signatures.forEach(
                    each -> names.find(each.name().name()).ifPresent(member -> scopes.occur(each.name(), member)));
            signatures.addAll(resolver.signatures(section.signatures, names, names::fullName));
            section.assertions.stream()
                    .filter(unused -> !copy.isSketch())
                    .forEach(assertion -> assertions.add(assertion(assertion, scope)));
        }
        new Equations(findings).check(definitions.subList(first, definitions.size()));
        if (copy.isSketch()) {
            names.members.values().forEach(member -> sketched.add(member.name()));
        }
    }

    private void passArguments(Modules.Copy copy) {
        List<Expr> parameters = copy.module().parameters();
        for (int i = 0; i < parameters.size(); i++) {
            Expr pattern = qualified(resolver.pattern(parameters.get(i), copy.names()), copy.names());
            Expr argument = copy.arguments().isEmpty()
                    ? new Expr.Mistake(pattern.span().copy(), "this module has no instance")
                    : copy.arguments().get(i);
            if (!Patterns.variables(pattern).isEmpty()) {
                definitions.add(resolver.whole(
                        new Definition(pattern, List.of(), argument),
                        pattern,
                        Scope.of(copy.maker().orElseThrow().names())));
            }
        }
    }

    private Expr head(Expr written, Namespace names) {
        return written instanceof Expr.Name name
                ? full(name, names)
                : qualified(resolver.pattern(written, names), names);
    }

    private static Expr qualified(Expr pattern, Namespace names) {
        return Patterns.replacing(pattern, name -> name.reach() == Expr.Reach.TAG ? name : full(name, names));
    }

    private static Expr.Name full(Expr.Name name, Namespace names) {
        return new Expr.Name(name.span(), names.fullName(name.name()));
    }

    private List<Expr> fields(Section.Tag tag, Scope scope) {
        return tag.fields().stream().map(field -> resolver.whole(field, scope)).toList();
    }

    private Section.Type type(Section.Type type, Scope scope) {
        List<Section.Tag> alternatives = new ArrayList<>();
        for (Section.Tag written : type.alternatives()) {
            Expr.Name name = written.name();
            Optional<Namespace.Member> tag =
                    scope.names().find(name.name()).filter(member -> member.kind() == Namespace.Kind.TAG);
            if (tag.isPresent()) {
                scopes.occur(name, tag.get());
                alternatives.add(new Section.Tag(
                        new Expr.Name(name.span(), tag.get().name(), Expr.Reach.TAG),
                        type.isSubtype() ? fields(written, scope) : List.of(),
                        written.role()));
            } else if (type.isSubtype() && !scope.names().isExcused(name.name())) {
                findings.mistake(name.span(), name.name() + " is not a constructor of any datatype");
            }
        }
        return new Section.Type(full(type.name(), scope.names()), type.isSubtype(), alternatives);
    }

    private Assert assertion(Assert written, Scope scope) {
        Assert expanded = HasTrace.expanded(
                written,
                modules.top.members::containsKey,
                modules.copies.get(0).module().exported().assertions);
        return expanded.withOperands(expanded.operands().stream()
                .map(operand -> {
                    Expr expr = resolver.whole(operand.expr(), scope.in(written.timing()));
                    return new Assert.Operand(operand.name() + whereItHolds(expr, written, scope), expr);
                })
                .toList());
    }

    /** The same text means something else in a module, and in a {@code Timed} section if it has more than names in it. */
    private String whereItHolds(Expr operand, Assert assertion, Scope scope) {
        if (scope.names().outer != null) {
            return " in " + scope.names().fullName("").replaceFirst("::$", "");
        }
        return scopes.mentions(operand).contains(Script.TIME)
                ? " (timed, line "
                        + assertion
                                .timing()
                                .map(timing -> timing.tock().span())
                                .orElse(assertion.span())
                                .line() + ")"
                : "";
    }
}
