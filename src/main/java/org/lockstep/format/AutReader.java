package org.lockstep.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.NamedLts;
import org.lockstep.lts.StateNames;
import org.lockstep.lts.TransitionList;
import org.lockstep.lts.Words;

/**
 * Reads the Aldebaran format. Ordinary lines are taken straight from the bytes; whatever that does not recognise goes
 * to {@link #readAnyLine}, which defines the format and words the errors.
 */
final class AutReader {
    private static final int SHORTEST_LINE = "(0,a,0)\n".length();
    private static final int MOST_DIGITS = 9;
    private static final String FORM = "(FROM, \"ACTION\", TO)";

    private final Lines lines;
    private final ReadOptions options;
    private final Monitor monitor;
    private final AutLabels labels;
    private final List<Remark> remarks = new ArrayList<>();

    /** The next byte of the line that {@link #readOrdinaryLine} is looking at. */
    private int cursor;

    AutReader(Lines lines, ReadOptions options, Monitor monitor) {
        this.lines = lines;
        this.options = options;
        this.monitor = monitor;
        labels = new AutLabels(lines);
    }

    LoadedSystem read(String name, long fileSize) throws IOException, FileProblem {
        AutHeader header = AutHeader.read(lines);
        // The header may lie, so the file's size bounds what is allocated.
        long capacity = Math.min(header.transitions(), Math.min(fileSize / SHORTEST_LINE, 1 << 30));
        TransitionList transitions = new TransitionList((int) capacity);
        while (lines.hasNext()) {
            monitor.progress(lines.number());
            if (!readOrdinaryLine(transitions)) {
                readAnyLine(lines.next().strip(), transitions);
            }
        }
        int mentioned = Math.max(header.initial(), transitions.highestState()) + 1;
        compareWithHeader(header, transitions.size(), mentioned);
        long listed = Math.max(header.states(), mentioned);
        Lts lts = build(transitions, header.initial(), listed);
        monitor.admit(lts.stateCount(), lines.file());
        return new LoadedSystem(new NamedLts(name, lts), listed, remarks);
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
            hash = AutLabels.extendHash(hash, next);
        }
        if (quoted) {
            hash = AutLabels.extendHash(hash, bytes[end++]);
        }
        cursor = end;
        int target = end - start > (quoted ? 2 : 0) && skip(bytes, ',') ? number(bytes) : -1;
        if (target < 0 || !skip(bytes, ')') || !Lines.isLineEnd(bytes[cursor])) {
            return false;
        }
        lines.take(cursor);
        transitions.add(source, labels.number(bytes, start, end, hash), target);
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
            throw lines.problem("expected a transition " + FORM + ", but found " + quote(text));
        }
        int source = state(text.substring(1, first), "source state", lines);
        int target = state(text.substring(last + 1, text.length() - 1), "target state", lines);
        String label = text.substring(first + 1, last).strip();
        if (AutLabels.unquote(label).isEmpty()) {
            throw lines.problem("the action is empty; name it, or write tau for an internal step");
        }
        if (AutLabels.unquote(label).equals(label)
                && label.chars().filter(c -> c == '"').count() % 2 == 1) {
            throw lines.problem("the action " + quote(label) + " has a quote that is not closed");
        }
        if (label.contains(",")
                && label.matches(".*,\\s*\\d+\\s*\\)[\\s,;]*\\(\\s*\\d+\\s*,.*")
                && !isBalanced(label)) {
            throw lines.problem("the line holds more than one transition; put each on a line of its own");
        }
        transitions.add(source, labels.number(label), target);
    }

    private static boolean isBalanced(String label) {
        int depth = 0;
        for (int i = 0; i < label.length() && depth >= 0; i++) {
            depth += label.charAt(i) == '(' ? 1 : label.charAt(i) == ')' ? -1 : 0;
        }
        return depth == 0;
    }

    static int state(String field, String role, Lines lines) throws FileProblem {
        String digits = field.strip();
        if (!isNumber(digits)) {
            throw lines.problem(
                    digits.contains("/") && Character.isDigit(digits.charAt(0))
                            ? "this is a probabilistic system, for which CSP refinement is not defined"
                            : "the " + role + " must be a number from 0 up, but is " + quote(digits));
        }
        long state = Long.parseLong(digits);
        if (state >= Integer.MAX_VALUE) {
            throw lines.problem("the " + role + " is above the limit of " + Words.number(Integer.MAX_VALUE - 1));
        }
        return (int) state;
    }

    static boolean isNumber(String text) {
        return !text.isEmpty() && text.length() <= 18 && text.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    static String quote(String text) {
        return "'" + Words.shorten(text, 60).replaceAll("\\p{Cc}", " ") + "'";
    }

    private void compareWithHeader(AutHeader header, int transitions, int states) throws FileProblem {
        String counts = "the header promises " + Words.count(header.transitions(), "transition") + ", but the file has "
                + Words.number(transitions);
        if (transitions < header.transitions()) {
            throw lines.problem(counts + "; it may be cut short. If it is whole, correct the header");
        }
        if (transitions > header.transitions()) {
            remarks.add(Remark.warning(FileProblem.at(lines.file(), header.line(), counts + "; all are read")));
        }
        if (states > header.states()) {
            remarks.add(Remark.warning(FileProblem.at(
                    lines.file(),
                    header.line(),
                    "the header promises " + Words.count(header.states(), "state") + ", but the file uses state "
                            + (states - 1) + "; all are read")));
        }
    }

    private Lts build(TransitionList transitions, int initial, long listedStates) {
        Alphabet.Builder alphabet = new Alphabet.Builder();
        transitions.replaceActions(labels.resolve(options, alphabet, remarks));
        if (listedStates <= 2L * transitions.size() + 1024) {
            return transitions.toLts((int) listedStates, initial, alphabet.build(), StateNames.NUMBERS);
        }
        int[] written = transitions.compactStates(initial);
        StateNames names = state -> Integer.toString(written[state]);
        return transitions.toLts(written.length, Arrays.binarySearch(written, initial), alphabet.build(), names);
    }
}
