package org.lockstep.cspm.assist;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.cspm.syntax.Span;

/** An error or a warning, with the ways to mend it. */
public record Problem(Severity severity, Span span, String text, List<Mend> mends) {
    /** Whether the script can run with it. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** Edits of the problem's own file, or else a file to make, and what to call that. */
    public record Mend(String title, List<Edit> edits, Optional<Path> newFile) {
        Mend(String title, List<Edit> edits) {
            this(title, edits, Optional.empty());
        }
    }

    /** One for which no mend is known. */
    public static Problem of(ScriptError error) {
        return new Problem(Severity.ERROR, error.span(), error.reason(), List.of());
    }
}
