package org.lockstep.cspm.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.lockstep.cspm.syntax.Assert.Operand;

/** Derives the processes by which {@code has trace} is decided. Nothing that a script defines changes what they mean. */
final class HasTrace {
    private HasTrace() {}

    /** An assertion of a script, with those processes in place of its trace if it has one. */
    static Assert expanded(Assert assertion, Script script) {
        if (assertion.kind() != Assert.Kind.HAS_TRACE) {
            return assertion;
        }
        List<Operand> operands = Stream.iterate(Script.TRACE, name -> name + "'")
                .filter(name -> !script.declares(name))
                .map(name -> operands(assertion, name))
                .filter(named ->
                        !script.declares("Events") || !isWritten(named.get(2).name(), script))
                .findFirst()
                .orElseThrow();
        return new Assert(
                assertion.span(),
                assertion.negated(),
                assertion.kind(),
                assertion.model(),
                operands,
                assertion.partialOrder());
    }

    private static boolean isWritten(String text, Script script) {
        return script.assertions().stream()
                .flatMap(assertion -> assertion.operands().stream())
                .anyMatch(operand -> operand.name().equals(text));
    }

    /** The names are only shown and looked up, never parsed. */
    private static List<Operand> operands(Assert assertion, String function) {
        Operand process = assertion.operands().get(0);
        Operand events = assertion.operands().get(1);
        Span place = events.expr().span();
        Operand trace = new Operand(
                function + "(" + events.name() + ")",
                new Expr.Apply(
                        place.through(place),
                        new Expr.Name(place.through(place), Script.AS_TRACE),
                        List.of(events.expr())));
        Combinator inStep =
                new Combinator(Combinator.Kind.SHARED, new Expr.Name(place.through(place), Script.ALL_EVENTS));
        Operand both = new Operand(
                "(" + process.name() + ") [| Events |] " + trace.name(),
                new Expr.Compose(assertion.span().through(place), inStep, List.of(process.expr(), trace.expr())));
        return List.of(process, trace, both);
    }
}
