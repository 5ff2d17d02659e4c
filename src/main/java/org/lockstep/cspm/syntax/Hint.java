package org.lockstep.cspm.syntax;

/** What would probably mend a finding. */
public sealed interface Hint {
    /** Another text in place of a span's. */
    record Instead(Span span, String text) implements Hint {}

    /** A channel of so many fields is missing. */
    record Channel(String name, int fields) implements Hint {}

    /** A declaration is missing, which is given whole. */
    record Missing(String declaration) implements Hint {}
}
