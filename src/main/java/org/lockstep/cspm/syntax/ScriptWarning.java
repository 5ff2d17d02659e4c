package org.lockstep.cspm.syntax;

/** A place that earlier versions of Lockstep read otherwise, with how to say what is meant. */
public record ScriptWarning(Span span, String text) {
    /** It reads {@code FILE:LINE:COLUMN: text}. */
    public String message() {
        return span.place() + ": " + text;
    }
}
