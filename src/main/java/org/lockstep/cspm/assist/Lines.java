package org.lockstep.cspm.assist;

import java.util.ArrayList;
import java.util.List;

/** Finds the lines of a text by offsets. */
final class Lines {
    private Lines() {}

    static int start(String text, int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    /** Before its line break. */
    static int end(String text, int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    static String at(String text, int offset) {
        return text.substring(start(text, offset), end(text, offset));
    }

    static String indentation(String line) {
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    /** The starts of the lines of a selection. One that it only just reaches is not among them. */
    static List<Integer> starts(String text, Range selection) {
        List<Integer> starts = new ArrayList<>(List.of(start(text, selection.from())));
        for (int next = end(text, selection.from()) + 1; next < selection.to(); next = end(text, next) + 1) {
            starts.add(next);
        }
        return starts;
    }

    /** The start of the line comments that stand right above a line. */
    static int aboveComments(String text, int line) {
        int first = line;
        while (first > 0 && at(text, first - 1).strip().startsWith("--")) {
            first = start(text, first - 1);
        }
        return first;
    }
}
