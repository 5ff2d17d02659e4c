package org.lockstep.cspm.types;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lockstep.cspm.names.Scopes;
import org.lockstep.cspm.syntax.Bindings;
import org.lockstep.cspm.syntax.Definition;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Signature;
import org.lockstep.cspm.syntax.Signature.Form;

/** Infers the types of definitions, at the top level and in a {@code let}. */
record Equations(Inference inference, Globals globals, Scopes scopes) {
    /** What a {@code let} defines has one type throughout, unless an annotation gives it more. */
    Locals enter(Bindings bindings, Locals outer) {
        Locals inner = outer;
        for (String name : bindings.byName().keySet()) {
            Type own = Type.fresh();
            inner = inner.with(
                    name,
                    bindings.signature(name)
                            .<Supplier<Type>>map(
                                    signature -> () -> annotation(signature, Annotation.Use.INSTANCE, outer)
                                            .type())
                            .orElse(() -> own));
        }
        Locals all = inner;
        Groups.inOrder(
                        bindings.byName().keySet(),
                        name -> requireNonNull(bindings.byName().get(name)).stream()
                                .flatMap(equation ->
                                        scopes.captures(equation.body().span()).stream())
                                .toList())
                .forEach(group -> group.forEach(name -> define(name, bindings, all::typeOf, all)));
        return all;
    }

    /** {@code types} has the type so far of each name that the bindings define. */
    void define(String name, Bindings bindings, Function<String, Type> types, Locals outer) {
        Locals locals = outer;
        Type type = types.apply(name);
        Optional<Signature> signature = bindings.signature(name);
        if (signature.isPresent()) {
            Annotation annotation = annotation(signature.get(), Annotation.Use.DEFINITION, outer);
            type = annotation.type();
            annotation
                    .strayConditions()
                    .forEach(stray -> inference.checks.fault(
                            stray.span(), stray.name() + " is no type variable of this annotation"));
            locals = outer.withRigid(annotation.variables);
        }
        for (Definition equation : requireNonNull(bindings.byName().get(name))) {
            if (equation.isFunction()) {
                clause(equation, type, locals);
            } else if (equation.head() instanceof Expr.Name) {
                Type body = inference.checks.settled(equation.body().span(), inference.of(equation.body(), locals));
                inference.checks.expect(
                        equation.body().span(),
                        type,
                        body,
                        Unifier.Sides.ALIKE,
                        () -> signature.isPresent() ? "by the annotation" : "by how " + name + " is used");
            } else if (equation.names().get(0).name().equals(name)) {
                pattern(equation, types, locals);
            }
        }
    }

    Annotation annotation(Signature signature, Annotation.Use use, Locals outer) {
        return new Annotation(signature, use, outer.rigid, globals::memberOf);
    }

    private void pattern(Definition equation, Function<String, Type> types, Locals locals) {
        Locals bound = locals;
        for (Expr.Name variable : equation.names()) {
            bound = bound.with(variable.name(), () -> types.apply(variable.name()));
        }
        inference.checks.match(
                equation.body().span(),
                inference.of(equation.head(), bound),
                inference.of(equation.body(), locals),
                () -> "for the pattern " + equation.head().span().quoted());
    }

    private void clause(Definition equation, Type function, Locals outer) {
        Checks checks = inference.checks;
        List<Expr> patterns =
                equation.parameters().stream().flatMap(List::stream).toList();
        List<Type> parameters =
                patterns.stream().<Type>map(unused -> Type.fresh()).toList();
        Type result = Type.fresh();
        Type shape = result;
        for (int i = equation.parameters().size() - 1, end = patterns.size();
                i >= 0;
                end -= equation.parameters().get(i--).size()) {
            shape = Type.function(
                    parameters.subList(end - equation.parameters().get(i).size(), end), shape);
        }
        checks.expect(equation.head().span(), function, shape);
        Locals inner = Inference.bind(patterns, outer);
        for (int i = 0; i < patterns.size(); i++) {
            Expr pattern = patterns.get(i);
            Type own = checks.settled(pattern.span(), inference.of(pattern, inner));
            if (own.is(Form.DOT) && own.pieces().get(0).isUnknown()) {
                checks.match(pattern.span(), own, parameters.get(i), () -> "here");
            } else {
                checks.expect(pattern.span(), parameters.get(i), own);
            }
        }
        checks.expect(
                equation.body().span(),
                result,
                checks.settled(equation.body().span(), inference.of(equation.body(), inner)),
                Unifier.Sides.ALIKE,
                () -> "as the result of " + equation.head().span().quoted());
    }
}
