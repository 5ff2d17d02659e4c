package org.lockstep.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import org.lockstep.base.Words;

/** Decodes text however an editor has saved it. */
public final class Text {
    private static final byte[] UTF_8_MARK = "\uFEFF".getBytes(UTF_8);

    private Text() {}

    /** A whole file: UTF-16 or UTF-8, with or without a byte order mark, or Windows-1252. */
    public static String decodeFile(byte[] bytes) {
        int mark = bytes.length >= UTF_8_MARK.length
                        && Arrays.equals(bytes, 0, UTF_8_MARK.length, UTF_8_MARK, 0, UTF_8_MARK.length)
                ? UTF_8_MARK.length
                : 0;
        String text = utf16(bytes)
                .map(charset -> new String(bytes, charset))
                .orElseGet(() -> decode(bytes, mark, bytes.length));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Composes accents, so that names which look the same are the same. */
    public static String canonical(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** Without the spaces around it, be they no-break ones. */
    static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** Also a stray byte order mark, and the Ctrl+Z with which old editors end a file. */
    static boolean isSpace(char each) {
        return Character.isWhitespace(each) || Character.isSpaceChar(each) || each == '\uFEFF' || each == '\u001A';
    }

    static boolean isNumber(String text) {
        return !text.isEmpty() && text.length() <= 18 && text.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    /** A piece of a file, as a message cites it. */
    static String quote(String text) {
        return "'" + Words.oneLine(Words.shorten(text, 60)) + "'";
    }

    /** UTF-8 where the bytes are valid as such, else Windows-1252. */
    static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        byte[] encoded = text.getBytes(UTF_8);
        return Arrays.equals(encoded, 0, encoded.length, bytes, from, to)
                ? text
                : new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }

    /** By a byte order mark, or else by a zero byte beside the first character. */
    static Optional<Charset> utf16(byte[] start) {
        if (start.length < 2) {
            return Optional.empty();
        }
        if ((start[0] == (byte) 0xFF && start[1] == (byte) 0xFE) || (start[0] >= '\t' && start[1] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if ((start[0] == (byte) 0xFE && start[1] == (byte) 0xFF) || (start[0] == 0 && start[1] >= '\t')) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }
}
