package org.lockstep.format;

import java.io.IOException;

/** The first line of an {@code .aut} file: {@code des (initial, transitions, states)}. */
record AutHeader(int initial, long transitions, long states, long line) {
    private static final String FORM = "des (INITIAL, TRANSITIONS, STATES)";

    static AutHeader read(Lines lines) throws IOException, FileProblem {
        String text = "";
        while (text.isEmpty() && lines.hasNext()) {
            text = Text.trim(lines.next());
        }
        if (text.isEmpty()) {
            throw lines.problem("the file is empty; an .aut file starts with " + FORM);
        }

        String rest = text.regionMatches(true, 0, "des", 0, 3) ? Text.trim(text.substring(3)) : "";
        String[] fields = rest.startsWith("(") && rest.endsWith(")")
                ? rest.substring(1, rest.length() - 1).split(",", -1)
                : new String[0];
        if (fields.length != 3) {
            throw lines.problem("expected the header " + FORM + ", but found " + Text.quote(text));
        }
        if (rest.contains("?")) {
            throw lines.problem("the header is unfinished, so the tool that wrote the file did not complete;"
                    + " generate it again");
        }
        return new AutHeader(
                lines.state(fields[0], "initial state", 0),
                count(fields[1], "transitions", lines),
                count(fields[2], "states", lines),
                lines.number());
    }

    private static long count(String field, String what, Lines lines) throws FileProblem {
        String digits = Text.trim(field);
        if (!Text.isNumber(digits)) {
            throw lines.problem("the number of " + what + " must be a whole number, but is " + Text.quote(digits));
        }
        return Long.parseLong(digits);
    }
}
