package org.lockstep.cspm.syntax;

import java.util.List;
import org.lockstep.refinement.Model;

/**
 * One assertion of a script.
 *
 * @param span all that follows the word {@code assert}
 * @param operands the specification first; a trace comes last
 */
public record Assert(Span span, boolean negated, Kind kind, Model model, List<Expr> operands) {
    /** What is asserted. */
    public enum Kind {
        REFINEMENT,
        DEADLOCK_FREE,
        DIVERGENCE_FREE,
        DETERMINISTIC,
        HAS_TRACE,
        /** That the last operand is true. This is an unsupported one where the assertion is. */
        TRUTH
    }
}
