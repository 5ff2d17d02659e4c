package org.lockstep.cspm.evaluation;

import static java.util.Objects.requireNonNull;

import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.cspm.syntax.Span;

/** A mistake found by code that does not know its place. The evaluator adds the innermost expression's. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    Fault(String cause) {
        super(cause, null, false, false);
    }

    static Fault expected(String what, Value found) {
        return new Fault("expected " + what + " here, but "
                + (found instanceof Proc
                        ? "this is a process"
                        : found instanceof Callable ? found + " needs its arguments" : "found " + Values.show(found)));
    }

    ScriptError at(Span span) {
        return span.error(requireNonNull(getMessage()));
    }
}
