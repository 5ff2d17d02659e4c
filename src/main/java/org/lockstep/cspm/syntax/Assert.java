package org.lockstep.cspm.syntax;

import java.util.List;
import java.util.Optional;
import org.lockstep.refinement.Model;

/**
 * One assertion of a script.
 *
 * @param span all that follows the word {@code assert}
 * @param operands the specification first; for {@code has trace} the process, then one that does just the trace, then the two in step
 * @param partialOrder whether it asks for partial order reduction
 * @param timing that of the {@code Timed} section in which it stands
 */
public record Assert(
        Span span,
        boolean negated,
        Kind kind,
        Model model,
        List<Operand> operands,
        boolean partialOrder,
        Optional<Timing> timing) {
    /** An expression, with a name that stands for nothing else in its script. */
    public record Operand(String name, Expr expr) {
        Operand(Expr written) {
            this(written.span().text(), written);
        }
    }

    public Assert withOperands(List<Operand> others) {
        return new Assert(span, negated, kind, model, others, partialOrder, timing);
    }

    /** What is asserted. */
    public enum Kind {
        REFINEMENT,
        DEADLOCK_FREE,
        DIVERGENCE_FREE,
        DETERMINISTIC,
        HAS_TRACE,
        /** That the last operand is true. An unsupported assertion has this kind too, with a mistake as that operand. */
        TRUTH
    }
}
