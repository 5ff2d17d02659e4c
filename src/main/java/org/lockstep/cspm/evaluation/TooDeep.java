package org.lockstep.cspm.evaluation;

import org.lockstep.cspm.syntax.ScriptError;

/** Carries the error of a runaway recursion past the arguments that would put it off, and so try it again and again. */
public final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ScriptError error;

    TooDeep(ScriptError error) {
        super(null, null, false, false);
        this.error = error;
    }

    public ScriptError error() {
        return error;
    }
}
