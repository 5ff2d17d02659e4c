package org.lockstep.format;

import java.io.IOException;
import org.lockstep.base.Words;
import org.lockstep.lts.StateNames;
import org.lockstep.lts.TransitionList;

/**
 * Reads the Aldebaran format. Ordinary lines are taken straight from the bytes; whatever that does not recognise goes
 * to {@link #readAnyLine}, which defines the format and words the errors.
 */
final class AutReader {
    private static final int SHORTEST_LINE = "(0,a,0)\n".length();
    private static final int MOST_DIGITS = 9;
    private static final String FORM = "(FROM, \"ACTION\", TO)";

    private final Lines lines;
    private final Draft draft;

    /** The next byte of the line that {@link #readOrdinaryLine} is looking at. */
    private int cursor;

    AutReader(Lines lines, Draft draft) {
        this.lines = lines;
        this.draft = draft;
    }

    LoadedSystem read(String name, long fileSize) throws IOException, FileProblem {
        AutHeader header = AutHeader.read(lines);
        // The header may lie, so the file's size bounds what is allocated.
        long capacity = Math.min(header.transitions(), Math.min(fileSize / SHORTEST_LINE, 1 << 30));
        TransitionList transitions = new TransitionList((int) capacity);
        while (lines.hasNext()) {
            draft.monitor.progress(lines.number());
            if (!readOrdinaryLine(transitions)) {
                readAnyLine(Text.trim(lines.next()), transitions);
            }
        }
        int mentioned = Math.max(header.initial(), transitions.highestState()) + 1;
        compareWithHeader(header, transitions.size(), mentioned);
        return draft.finish(
                name, transitions, header.initial(), Math.max(header.states(), mentioned), StateNames.NUMBERS);
    }

    private boolean readOrdinaryLine(TransitionList transitions) {
        byte[] bytes = lines.bytes();
        cursor = lines.position();
        int source = skip(bytes, '(') ? number(bytes) : -1;
        if (source < 0 || !skip(bytes, ',')) {
            return false;
        }
        int start = cursor;
        boolean quoted = bytes[start] == '"';
        byte closer = (byte) (quoted ? '"' : ',');
        int end = quoted ? start + 1 : start;
        int hash = quoted ? '"' : 0;
        for (byte next = bytes[end]; next != closer; next = bytes[++end]) {
            if (next <= '"' && (Lines.isLineEnd(next) || (!quoted && next != '!' && next != ' '))) {
                return false;
            }
            hash = Labels.extendHash(hash, next);
        }
        if (quoted) {
            hash = Labels.extendHash(hash, bytes[end++]);
        }
        cursor = end;
        int target = end - start > (quoted ? 2 : 0) && skip(bytes, ',') ? number(bytes) : -1;
        if (target < 0 || !skip(bytes, ')') || !Lines.isLineEnd(bytes[cursor])) {
            return false;
        }
        lines.take(cursor);
        transitions.add(source, draft.labels.number(bytes, start, end, hash, lines.number()), target);
        return true;
    }

    /** Skips {@code expected} and the spaces after it. */
    private boolean skip(byte[] bytes, char expected) {
        int at = cursor;
        if (bytes[at] != expected) {
            return false;
        }
        do {
            at++;
        } while (bytes[at] == ' ');
        cursor = at;
        return true;
    }

    private int number(byte[] bytes) {
        int start = cursor;
        int at = start;
        int value = 0;
        for (int digit = bytes[at] - '0'; digit >= 0 && digit <= 9; digit = bytes[++at] - '0') {
            value = 10 * value + digit;
        }
        cursor = at;
        return at == start || at - start > MOST_DIGITS ? -1 : value;
    }

    private void readAnyLine(String text, TransitionList transitions) throws FileProblem {
        if (text.isEmpty()) {
            return;
        }
        int first = text.indexOf(',');
        int last = text.lastIndexOf(',');
        if (!text.startsWith("(") || !text.endsWith(")") || first == last) {
            throw lines.problem("expected a transition " + FORM + ", but found " + Text.quote(text));
        }
        int source = lines.state(text.substring(1, first), "source state", 0);
        int target = lines.state(text.substring(last + 1, text.length() - 1), "target state", 0);
        String label = Text.trim(text.substring(first + 1, last));
        if (Labels.unquote(label).equals(label)
                && label.chars().filter(c -> c == '"').count() % 2 == 1) {
            throw lines.problem("the action " + Text.quote(label) + " has a quote that is not closed");
        }
        if (label.contains(",")
                && label.matches(".*,\\s*\\d+\\s*\\)[\\s,;]*\\(\\s*\\d+\\s*,.*")
                && !isBalanced(label)) {
            throw lines.problem("the line holds more than one transition; put each on a line of its own");
        }
        transitions.add(source, draft.labels.number(label, lines.number()), target);
    }

    private static boolean isBalanced(String label) {
        int depth = 0;
        for (int i = 0; i < label.length() && depth >= 0; i++) {
            depth += label.charAt(i) == '(' ? 1 : label.charAt(i) == ')' ? -1 : 0;
        }
        return depth == 0;
    }

    private void compareWithHeader(AutHeader header, int transitions, int states) throws FileProblem {
        String counts = "the header promises " + Words.count(header.transitions(), "transition") + ", but the file has "
                + Words.number(transitions);
        if (transitions < header.transitions() && !draft.options.allowsTruncated()) {
            throw new FileProblem(
                    lines.file(), lines.number(), counts + ", so it may be cut short", Remedy.LOAD_ANYWAY);
        }
        if (transitions != header.transitions()) {
            draft.warn(header.line(), counts + "; all are read");
        }
        if (states > header.states()) {
            draft.warn(
                    header.line(),
                    "the header promises " + Words.count(header.states(), "state") + ", but the file uses state "
                            + (states - 1) + "; all are read");
        }
    }
}
