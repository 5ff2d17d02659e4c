package org.lockstep.cspm.assist;

import java.util.List;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.cspm.syntax.Span;

/** An error or a warning, with the ways to mend it. */
public record Problem(Severity severity, Span span, String text, List<Mend> mends) {
    /** Whether the script can run with it. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** Edits of the problem's own file, and what to call them. */
    public record Mend(String title, List<Edit> edits) {}

    /** One for which no mend is known. */
    public static Problem of(ScriptError error) {
        return new Problem(Severity.ERROR, error.span(), error.reason(), List.of());
    }
}
