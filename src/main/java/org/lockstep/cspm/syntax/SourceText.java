package org.lockstep.cspm.syntax;

import java.nio.file.Path;
import java.util.Arrays;
import org.lockstep.base.IntList;

/** The text of one file of a script, or of an expression that was given beside it. Lines end in LF. */
public final class SourceText {
    private final String name;
    private final Path folder;
    private final String text;
    private final int[] lineStarts;

    /** Messages call it {@code name}, and what it includes is relative to {@code folder}. */
    public SourceText(String name, Path folder, String text) {
        this.name = name;
        this.folder = folder;
        this.text = text;
        IntList starts = new IntList();
        int start = 0;
        do {
            starts.add(start);
            start = text.indexOf('\n', start) + 1;
        } while (start > 0);
        lineStarts = starts.drain();
    }

    public String name() {
        return name;
    }

    public Path folder() {
        return folder;
    }

    public String text() {
        return text;
    }

    /** Where to report a mistake that has no better place. */
    public Span start() {
        return new Span(this, 0, 0);
    }

    public Span span(int from, int to) {
        return new Span(this, from, to);
    }

    /** From 1. */
    int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : ~found;
    }

    /** From 1. */
    int column(int offset) {
        return offset - lineStarts[line(offset) - 1] + 1;
    }
}
