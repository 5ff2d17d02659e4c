package org.lockstep.cspm.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lockstep.base.Words;

/** The characters {@code [from, to)} of a text. Each expression has a span of its own, whose identity stands for it. */
public final class Span {
    /** A string, a character, or a name, whose primes start no character. */
    private static final Pattern PIECE =
            Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'\\\\?.'|[\\p{L}_][\\p{L}\\d_']*+", Pattern.DOTALL);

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

    public int lastLine() {
        return source.line(Math.max(from, to - 1));
    }

    /** On one line, and without comments. */
    public String text() {
        return tidy(written());
    }

    /** Character for character. */
    public String written() {
        return source.text().substring(from, to);
    }

    /** Its last so many characters. */
    public Span end(int length) {
        return new Span(source, to - length, to);
    }

    public ScriptError error(String cause) {
        return new ScriptError(this, cause);
    }

    /** The same characters, for another expression. */
    public Span copy() {
        return new Span(source, from, to);
    }

    /** It reads {@code FILE:LINE:COLUMN}. */
    public String place() {
        return source.name() + ":" + line() + ":" + source.column(from);
    }

    public Span through(Span last) {
        return new Span(source, from, last.to);
    }

    public boolean contains(Span other) {
        return source.equals(other.source) && from <= other.from && other.to <= to;
    }

    /** Puts a text on one line, without its comments. Texts in quotes are left as they are. */
    public static String tidy(String text) {
        Blanks blanks = new Blanks(text, Blanks.Doubts.IGNORED);
        Matcher piece = PIECE.matcher(text);
        StringBuilder tidy = new StringBuilder();
        for (int at = 0; at < text.length(); ) {
            int next = blanks.after(at);
            if (next != at) {
                tidy.append(' ');
                at = next < 0 ? text.length() : next;
            } else {
                int end = piece.region(at, text.length()).lookingAt() ? piece.end() : at + 1;
                tidy.append(text, at, end);
                at = end;
            }
        }
        return tidy.toString().strip();
    }

    /** From 1. */
    public int column() {
        return source.column(from);
    }

    /** Short enough for a message. */
    public String quoted() {
        return Words.shorten(text(), 40);
    }
}
