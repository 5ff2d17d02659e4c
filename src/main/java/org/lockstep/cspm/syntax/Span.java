package org.lockstep.cspm.syntax;

/** The characters {@code [from, to)} of a text. Each expression has a span of its own, whose identity stands for it. */
public final class Span {
    private final SourceText source;
    private final int from;
    private final int to;

    Span(SourceText source, int from, int to) {
        this.source = source;
        this.from = from;
        this.to = to;
    }

    public SourceText source() {
        return source;
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    public int line() {
        return source.line(from);
    }

    /** On one line, and without comments. */
    public String text() {
        return tidy(source.text().substring(from, to));
    }

    public ScriptError error(String cause) {
        return new ScriptError(this, cause);
    }

    public ScriptError unsupported(String what) {
        return error(what + " is not supported");
    }

    String place() {
        return source.name() + ":" + line() + ":" + source.column(from);
    }

    Span through(Span last) {
        return new Span(source, from, last.to);
    }

    boolean contains(Span other) {
        return source.equals(other.source) && from <= other.from && other.to <= to;
    }

    /** Texts in quotes are left as they are. */
    static String tidy(String text) {
        StringBuilder tidy = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            int next = Lexer.afterBlanks(text, at);
            if (next != at) {
                tidy.append(' ');
                at = next < 0 ? text.length() : next;
            } else {
                int end = text.charAt(at) == '"' ? Math.max(at, text.indexOf('"', at + 1)) + 1 : at + 1;
                tidy.append(text, at, end);
                at = end;
            }
        }
        return tidy.toString().strip();
    }
}
