package org.lockstep.format;

import java.io.IOException;
import java.util.regex.Pattern;

/** The words and signs of a DOT file, one at a time. */
final class DotTokens {
    private static final char END = '\uFFFF';

    /** After its <, a tag that stands between two words. */
    private static final Pattern PARTING_TAG = Pattern.compile("(?i)\\s*(br|td|tr|hr|vr)\\b");

    private static final int LONGEST = 1 << 24;

    private final Lines lines;
    private String line = "";
    private int at;
    private Token next;

    /** What a token is. A word may be a keyword, and a text in quotes never is. */
    enum Kind {
        WORD,
        TEXT,
        SIGN,
        END
    }

    record Token(Kind kind, String text, long line) {}

    DotTokens(Lines lines) throws IOException, FileProblem {
        this.lines = lines;
        next = scan();
    }

    Token peek() {
        return next;
    }

    /** Whether this sign or keyword is next. */
    boolean isAt(String expected) {
        return next.kind() != Kind.TEXT && next.text().equalsIgnoreCase(expected);
    }

    boolean skip(String expected) throws IOException, FileProblem {
        boolean found = isAt(expected);
        next = found ? scan() : next;
        return found;
    }

    void expect(String sign) throws IOException, FileProblem {
        if (!skip(sign)) {
            throw unexpected(sign);
        }
    }

    /** A name or a value, with its escapes still in it. */
    String id(String role) throws IOException, FileProblem {
        if (next.kind() != Kind.WORD && next.kind() != Kind.TEXT) {
            throw unexpected(role);
        }
        StringBuilder text = new StringBuilder(next.text());
        next = scan();
        while (skip("+")) {
            if (next.kind() != Kind.TEXT) {
                throw unexpected("a text in quotes");
            }
            text.append(next.text());
            next = scan();
        }
        return text.toString();
    }

    FileProblem unexpected(String expected) {
        return new FileProblem(
                lines.file(),
                Math.max(1, next.line()),
                "expected " + expected + ", but "
                        + (next.kind() == Kind.END
                                ? "the file ends; it may be empty or cut short"
                                : "found " + Text.quote(next.text())));
    }

    private Token scan() throws IOException, FileProblem {
        skipBlanks();
        char first = current();
        long number = lines.number();
        if (at >= line.length()) {
            return new Token(Kind.END, "", number);
        }
        if (first == '"' || first == '<') {
            return new Token(Kind.TEXT, first == '"' ? quoted(number) : html(number), number);
        }
        int start = at++;
        if (line.startsWith("->", start) || line.startsWith("--", start)) {
            return new Token(Kind.SIGN, line.substring(start, ++at), number);
        }
        boolean word = isWordPart(first) || first == '-';
        while (word && isWordPart(line.charAt(at))) {
            at++;
        }
        if (line.substring(start, at).matches(".*[“”].*")) {
            throw lines.problem("DOT needs straight quotes \", not “ and ”");
        }
        return new Token(word ? Kind.WORD : Kind.SIGN, line.substring(start, at), number);
    }

    private static boolean isWordPart(char each) {
        return each > '~' ? !Text.isSpace(each) : Character.isLetterOrDigit(each) || each == '_' || each == '.';
    }

    private void skipBlanks() throws IOException, FileProblem {
        for (char each = current(); at < line.length(); each = current()) {
            if (each == '#' || line.startsWith("//", at)) {
                at = line.length();
            } else if (line.startsWith("/*", at)) {
                long opened = lines.number();
                for (at += 2; !line.startsWith("*/", at); current()) {
                    take(opened, "comment");
                }
                at += 2;
            } else if (Text.isSpace(each)) {
                at++;
            } else {
                return;
            }
        }
    }

    private String quoted(long opened) throws IOException, FileProblem {
        StringBuilder text = new StringBuilder();
        at++;
        for (char each = take(opened, "quote"); each != '"'; each = take(opened, "quote")) {
            if (each != '\\') {
                text.append(each);
            } else if (current() != '\n') {
                text.append(each).append(take(opened, "quote"));
            } else {
                at++;
            }
            limit(text, opened);
        }
        return text.toString();
    }

    /** The text of an HTML-like label, without its tags. */
    private String html(long opened) throws IOException, FileProblem {
        StringBuilder text = new StringBuilder();
        at++;
        for (int depth = 1; depth > 0; ) {
            char each = take(opened, "<");
            depth += each == '<' ? 1 : each == '>' ? -1 : 0;
            if (each == '<'
                    && PARTING_TAG.matcher(line).region(at, line.length()).lookingAt()
                    && !text.isEmpty()
                    && !Text.isSpace(text.charAt(text.length() - 1))) {
                text.append(' ');
            } else if (depth == 1 && each != '>') {
                text.append(each == '\\' ? "\\\\" : String.valueOf(each));
            }
            limit(text, opened);
        }
        return text.toString().strip();
    }

    private void limit(StringBuilder text, long opened) throws FileProblem {
        if (text.length() > LONGEST) {
            throw new FileProblem(lines.file(), opened, "the text that starts here is longer than 16 MB");
        }
    }

    private char take(long opened, String what) throws IOException, FileProblem {
        char each = current();
        if (at++ >= line.length()) {
            throw new FileProblem(lines.file(), opened, "the " + what + " that opens here is never closed");
        }
        return each;
    }

    /** Moves on to the next line where one is used up. Every line ends in LF. */
    private char current() throws IOException, FileProblem {
        if (at >= line.length() && lines.hasNext()) {
            line = lines.next() + "\n";
            at = 0;
        }
        return at < line.length() ? line.charAt(at) : END;
    }
}
