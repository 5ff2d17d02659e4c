package org.lockstep.cspm.types;

import java.util.List;
import java.util.Optional;
import org.lockstep.cspm.syntax.Combinator;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Sign;
import org.lockstep.cspm.syntax.Signature.Constraint;
import org.lockstep.cspm.syntax.Signature.Form;
import org.lockstep.cspm.syntax.Span;

/** Checks the operands of the operators that make processes. */
record ProcessInference(Inference inference) implements Expr.ProcessVisitor<Type, Locals> {
    private static final Type EVENTS = Type.set(Type.Basic.EVENT);

    @Override
    public Type visit(Expr.Prefix prefix, Locals locals) {
        Checks checks = inference.checks;
        Type event = inference.of(prefix.event(), locals);
        Locals inner = locals;
        for (Expr.Field field : prefix.fields()) {
            Optional<Type> restriction = field.restriction().isEmpty()
                    ? Optional.empty()
                    : Optional.of(inference.of(field.restriction().get(), inner));
            inner = field.direction() == Expr.Direction.OUTPUT ? inner : Inference.bind(List.of(field.value()), inner);
            Type value = inference.of(field.value(), inner);
            restriction.ifPresent(
                    set -> checks.expect(field.restriction().orElseThrow().span(), Type.set(value), set));
            if (field.direction() != Expr.Direction.OUTPUT) {
                checks.require(field.value().span(), Constraint.COMPLETE, value);
            }
            event = checks.dotted(field.value().span(), event, value);
        }
        requireEvent(prefix, event, locals);
        return process(prefix.next(), inner);
    }

    @Override
    public Type visit(Expr.Compose compose, Locals locals) {
        compose.operands().forEach(operand -> process(operand, locals));
        combinator(compose.combinator(), locals);
        return Type.Basic.PROC;
    }

    @Override
    public Type visit(Expr.Replicate each, Locals locals) {
        Locals inner = inference.statements(
                each.statements(), each.combinator().isOrdered() ? Type::sequence : Type::set, locals);
        combinator(each.combinator(), each.combinator().isIndexed() ? inner : locals);
        return process(each.body(), inner);
    }

    @Override
    public Type visit(Expr.Hide hide, Locals locals) {
        inference.expect(hide.events(), EVENTS, locals);
        return process(hide.process(), locals);
    }

    @Override
    public Type visit(Expr.Rename rename, Locals locals) {
        pairing(rename.pairing(), locals);
        return process(rename.process(), locals);
    }

    /** With several fields, it says more to name all that the channel carries. */
    private void requireEvent(Expr.Prefix prefix, Type event, Locals locals) {
        Checks checks = inference.checks;
        Expr channel = Sign.DOT.chain(prefix.event()).get(0);
        Span whole = prefix.fields().isEmpty()
                ? prefix.event().span()
                : prefix.event()
                        .span()
                        .through(prefix.fields()
                                .get(prefix.fields().size() - 1)
                                .value()
                                .span());
        if (event.known() == Type.Basic.EVENT) {
            return;
        }
        Type carried = channel instanceof Expr.Name ? inference.of(channel, locals) : Type.fresh();
        if (carried.result() != Type.Basic.EVENT || channel.span().contains(whole)) {
            checks.expect(whole, Type.Basic.EVENT, event);
        } else if (checks.unifier
                .attempt(() -> checks.unifier.unify(Type.Basic.EVENT, event))
                .isPresent()) {
            checks.fault(
                    whole,
                    channel.span().quoted() + " carries "
                            + (carried.fields().isEmpty() ? "no data" : Wording.list(carried.fields())) + ", but "
                            + whole.quoted()
                            + (event.is(Form.LACKING)
                                    ? " still needs " + Wording.list(event.fields())
                                            + "; add a field, or input it with ?"
                                    : event.pieces().get(0) == Type.Basic.EVENT
                                            ? " gives it more; drop a field, or declare it"
                                            : " does not fit that"));
        }
    }

    private void combinator(Combinator combinator, Locals locals) {
        combinator.sets().forEach(set -> inference.expect(set, EVENTS, locals));
        pairing(combinator.links(), locals);
    }

    /** The two sides of a pair need the same fields. */
    private void pairing(Expr.Pairing pairing, Locals locals) {
        Locals inner = inference.statements(pairing.statements(), Type::set, locals);
        for (Expr.Tuple pair : pairing.pairs()) {
            Type channel = Type.open(Type.Basic.EVENT);
            inference.expect(pair.items().get(0), channel, inner);
            inference.checks.expect(
                    pair.items().get(1).span(),
                    channel,
                    inference.of(pair.items().get(1), inner),
                    Unifier.Sides.ALIKE,
                    () -> "to pair with " + pair.items().get(0).span().quoted());
        }
    }

    private Type process(Expr expr, Locals locals) {
        inference.expect(expr, Type.Basic.PROC, locals);
        return Type.Basic.PROC;
    }
}
