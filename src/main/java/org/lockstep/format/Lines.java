package org.lockstep.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.lockstep.base.Words;

/**
 * A file as a buffer of whole lines, for readers that work on bytes. The lines not yet read are {@code
 * bytes()[position(), limit())}, and each ends in LF or CR, the file's last one too.
 */
final class Lines {
    private static final int LONGEST_LINE = 1 << 24;
    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    private final String file;
    private final InputStream input;
    private byte[] bytes = new byte[1 << 16];
    private int position;
    private int limit;
    private int filled;
    private long number;

    Lines(String file, InputStream input) {
        this.file = file;
        this.input = input;
    }

    /** Some bytes of a line as text. */
    static String decode(byte[] bytes, int from, int to) {
        String text = Text.decode(bytes, from, to);
        // Loading the tables for accents takes longer than reading a small file.
        return text.getBytes(UTF_8).length == text.length() ? text : Text.canonical(text);
    }

    String file() {
        return file;
    }

    byte[] bytes() {
        return bytes;
    }

    int position() {
        return position;
    }

    /** The number of the line last taken, from 1. */
    long number() {
        return number;
    }

    /** An error in the line last taken. */
    FileProblem problem(String cause) {
        return new FileProblem(file, Math.max(1, number), cause);
    }

    /** A state's number in the line last taken, where they count from {@code least}. */
    int state(String field, String role, int least) throws FileProblem {
        String digits = Text.trim(field);
        if (!Text.isNumber(digits) || Long.parseLong(digits) < least) {
            throw problem(
                    digits.matches("\\[.*|\\d.*/.*")
                            ? "this is a probabilistic system, for which CSP refinement is not defined"
                            : "the " + role + " must be a number from " + least + " up, but is " + Text.quote(digits));
        }
        if (Long.parseLong(digits) >= Integer.MAX_VALUE) {
            throw problem("the " + role + " is above the limit of " + Words.number(Integer.MAX_VALUE - 1));
        }
        return Integer.parseInt(digits);
    }

    boolean hasNext() throws IOException, FileProblem {
        return position < limit || refill();
    }

    /** Takes the next line as text. */
    String next() {
        int start = position;
        int end = start;
        while (!isLineEnd(bytes[end])) {
            end++;
        }
        take(end);
        return decode(bytes, start, end);
    }

    /** Takes the next line, whose line end the caller has found at {@code end}. */
    void take(int end) {
        position = end + (bytes[end] == '\r' && end + 1 < limit && bytes[end + 1] == '\n' ? 2 : 1);
        number++;
    }

    static boolean isLineEnd(byte value) {
        return value == '\n' || value == '\r';
    }

    private boolean refill() throws IOException, FileProblem {
        System.arraycopy(bytes, limit, bytes, 0, filled - limit);
        filled -= limit;
        position = 0;
        limit = 0;
        while (limit == 0) {
            filled += input.readNBytes(bytes, filled, bytes.length - filled);
            if (filled < bytes.length) {
                if (filled > 0 && !isLineEnd(bytes[filled - 1])) {
                    bytes[filled++] = '\n';
                }
                limit = filled;
                break;
            }
            findLastLineEnd();
        }
        if (number == 0 && limit > 3 && Arrays.equals(bytes, 0, 3, BYTE_ORDER_MARK, 0, 3)) {
            position = 3;
        }
        return limit > 0;
    }

    private void findLastLineEnd() throws FileProblem {
        // A CR at the very end may be half of a CRLF.
        limit = bytes[filled - 1] == '\r' ? filled - 1 : filled;
        while (limit > 0 && !isLineEnd(bytes[limit - 1])) {
            limit--;
        }
        if (limit == 0) {
            if (bytes.length >= LONGEST_LINE) {
                throw new FileProblem(
                        file, number + 1, "the line is longer than 16 MB; put each transition on a line of its own");
            }
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
    }
}
