package org.lockstep.cspm.syntax;

import java.nio.file.Path;
import java.util.List;

/** What would probably mend a finding. */
public sealed interface Hint {
    /** Another text in place of a span's. */
    record Instead(Span span, String text) implements Hint {}

    /** A channel is missing, which is used with these fields. */
    record Channel(String name, List<Span> fields) implements Hint {}

    /** A file to include does not exist. */
    record File(Path path) implements Hint {}

    /** A declaration is missing, which is given whole. */
    record Missing(String declaration) implements Hint {}
}
