package org.lockstep.cspm.syntax;

/** A mistake in a script. The message reads {@code FILE:LINE:COLUMN: what is wrong}. */
public final class ScriptError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Span span;
    private final String reason;

    ScriptError(Span span, String reason) {
        super(span.place() + ": " + reason, null, false, false);
        this.span = span;
        this.reason = reason;
    }

    public Span span() {
        return span;
    }

    /** The message without its place. */
    public String reason() {
        return reason;
    }

    public String place() {
        return span.place();
    }
}
