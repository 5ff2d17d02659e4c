package org.lockstep.format;

import java.io.IOException;

/** The first line of an {@code .aut} file: {@code des (initial, transitions, states)}. */
record AutHeader(int initial, long transitions, long states, long line) {
    private static final String FORM = "des (INITIAL, TRANSITIONS, STATES)";

    static AutHeader read(Lines lines) throws IOException, FileProblem {
        String text = "";
        while (text.isEmpty() && lines.hasNext()) {
            text = lines.next().strip();
        }
        if (text.isEmpty()) {
            throw lines.problem("the file is empty; an .aut file starts with " + FORM);
        }
        if (text.chars().anyMatch(character -> character < '\t')) {
            throw lines.problem("this is not UTF-8 text; save it as UTF-8, or convert a binary file to .aut"
                    + " (ltsconvert does that for .lts, and bcg_io for .bcg)");
        }
        String rest =
                text.regionMatches(true, 0, "des", 0, 3) ? text.substring(3).strip() : "";
        String[] fields = rest.startsWith("(") && rest.endsWith(")")
                ? rest.substring(1, rest.length() - 1).split(",", -1)
                : new String[0];
        if (fields.length != 3) {
            throw lines.problem("expected the header " + FORM + ", but found " + AutReader.quote(text));
        }
        if (rest.contains("?")) {
            throw lines.problem("the header is unfinished, so the tool that wrote the file did not complete;"
                    + " generate it again");
        }
        return new AutHeader(
                AutReader.state(fields[0], "initial state", lines),
                count(fields[1], "transitions", lines),
                count(fields[2], "states", lines),
                lines.number());
    }

    private static long count(String field, String what, Lines lines) throws FileProblem {
        String digits = field.strip();
        if (!AutReader.isNumber(digits)) {
            throw lines.problem("the number of " + what + " must be a whole number, but is " + AutReader.quote(digits));
        }
        return Long.parseLong(digits);
    }
}
