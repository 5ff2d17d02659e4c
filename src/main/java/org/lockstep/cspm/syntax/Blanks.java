package org.lockstep.cspm.syntax;

import java.util.Locale;

/** Finds the ends of the spaces and comments in a text. */
final class Blanks {
    /** What an editor may show as the end of a line. */
    private static final String LINE_BREAKS = "\n\r\u000B\f\u0085\u2028\u2029";

    private static final String OTHER_SPACES = "\u0085\u00A0\uFEFF\u001A";

    private final String text;
    private final Doubts doubts;

    /** Told of each character at which earlier versions read on otherwise. */
    interface Doubts {
        Doubts IGNORED = (offset, warning) -> {};

        void add(int offset, String warning);
    }

    Blanks(String text, Doubts doubts) {
        this.text = text;
        this.doubts = doubts;
    }

    static boolean isLineBreak(int character) {
        return LINE_BREAKS.indexOf(character) >= 0;
    }

    /** The offset after any spaces and comments; the complement of a comment's offset if that is never closed. */
    int after(int from) {
        int at = from;
        while (at < text.length()) {
            if (isSpace(at)) {
                at++;
            } else if (text.startsWith("--", at)) {
                at = afterLineComment(at);
            } else if (opensComment(at)) {
                int end = afterComment(at);
                if (end < 0) {
                    return ~at;
                }
                at = end;
            } else {
                break;
            }
        }
        return at;
    }

    private boolean isSpace(int at) {
        return Character.isWhitespace(text.charAt(at)) || OTHER_SPACES.indexOf(text.charAt(at)) >= 0;
    }

    private int afterLineComment(int from) {
        int newline = text.indexOf('\n', from);
        int end = newline < 0 ? text.length() : newline;
        // The name of an action may hold any character.
        if (text.startsWith(Lexer.LABEL, from) && text.charAt(end - 1) == '"') {
            return end;
        }
        int at = from;
        while (at < end && !isLineBreak(text.charAt(at))) {
            at++;
        }
        int next = at;
        while (next < end && isSpace(next)) {
            next++;
        }
        if (next < end && !text.startsWith("--", next)) {
            doubts.add(
                    next,
                    String.format(
                            Locale.ROOT,
                            "this is not part of the comment, which ends at the line break U+%04X before it, though FDR and earlier versions read on; put an ordinary line break or a space there",
                            (int) text.charAt(at)));
        }
        return at;
    }

    /** Before a digit it may be a set that starts with a negative number. The brace that closes it tells. */
    private boolean opensComment(int from) {
        if (!text.startsWith("{-", from)) {
            return false;
        }
        if (!isDigit(from + 2)) {
            return true;
        }
        int depth = 0;
        for (int at = from; at < text.length(); at++) {
            if (text.charAt(at) == '{') {
                depth++;
            } else if (text.charAt(at) == '}' && --depth == 0) {
                return text.charAt(at - 1) == '-';
            }
        }
        return false;
    }

    private boolean isDigit(int at) {
        return at < text.length() && Character.isDigit(text.charAt(at));
    }

    private int afterComment(int from) {
        int depth = 1;
        for (int at = from + 2; at < text.length(); at++) {
            if (opensComment(at)) {
                if (isDigit(at + 2)) {
                    doubts.add(
                            at,
                            "this opens a comment within the comment, as in FDR, though not in earlier versions; put a space after the minus, or before it if it opens none");
                }
                depth++;
                at++;
            } else if (text.startsWith("-}", at) && --depth == 0) {
                return at + 2;
            }
        }
        return -1;
    }
}
