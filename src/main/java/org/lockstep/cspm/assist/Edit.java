package org.lockstep.cspm.assist;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A text in place of the characters {@code [from, to)} of another. */
public record Edit(int from, int to, String text) {
    /** The edits do not overlap. */
    public static String apply(String text, List<Edit> edits) {
        StringBuilder changed = new StringBuilder();
        int done = 0;
        for (Edit edit :
                edits.stream().sorted(Comparator.comparingInt(Edit::from)).toList()) {
            changed.append(text, done, edit.from).append(edit.text);
            done = edit.to;
        }
        return changed.append(text, done, text.length()).toString();
    }

    /** The least that turns one text into the other. */
    public static Edit between(String old, String now) {
        if (old.equals(now)) {
            return new Edit(old.length(), old.length(), "");
        }
        int shorter = Math.min(old.length(), now.length());
        int front = 0;
        while (front < shorter && old.charAt(front) == now.charAt(front)) {
            front++;
        }
        int back = 0;
        while (back < shorter - front && old.charAt(old.length() - 1 - back) == now.charAt(now.length() - 1 - back)) {
            back++;
        }
        return new Edit(front, old.length() - back, now.substring(front, now.length() - back));
    }

    /** Where the characters {@code [start, end)} are afterwards; empty if it touches them. */
    public Optional<Range> carry(int start, int end) {
        int growth = text.length() - (to - from);
        return end <= from
                ? Optional.of(new Range(start, end))
                : Optional.of(new Range(start + growth, end + growth)).filter(unused -> start >= to);
    }
}
