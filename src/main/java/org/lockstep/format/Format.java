package org.lockstep.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.base.Words;

/** The text formats that hold one system. Each switch here and in {@link SystemWriter} must treat them all. */
public enum Format {
    AUT(FileType.own("Aldebaran system", "text/x-aldebaran", ".aut"), "des"),
    FSM(FileType.own("FSM system", "text/x-mcrl2-fsm", ".fsm"), "its parameters or ---"),
    DOT(FileType.foreign("DOT graph", ".dot", ".gv"), "digraph");

    @SuppressWarnings("ImmutableEnumChecker") // Its list is made by List.of.
    private final FileType type;

    /** What such a file starts with, in words. */
    private final String opening;

    Format(FileType type, String opening) {
        this.type = type;
        this.opening = opening;
    }

    public FileType type() {
        return type;
    }

    /** The format that a file's extension names, in any letter case and before any {@code .gz}. */
    public static Optional<Format> of(Path file) {
        String name = SystemFiles.withoutGzip(file.toString());
        for (Format format : values()) {
            if (format.type.matches(name)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** The format that a text starts like. */
    static Optional<Format> recognise(String start) {
        // The usual case, before any pattern is compiled.
        if (start.startsWith("des (")) {
            return Optional.of(AUT);
        }
        String text = Text.trim(start);
        // A parameter may be called des, so the format with parameters is asked first.
        return Stream.concat(Stream.of(FSM), Stream.of(values()))
                .filter(format -> text.matches(format.pattern()))
                .findFirst();
    }

    /** How to tell the formats apart, for a file that is in none. */
    static String openings() {
        return Words.list(
                Stream.of(values())
                        .map(format -> format.type.extension() + " starts with " + format.opening)
                        .toList(),
                "and");
    }

    /** The file has {@code size} bytes, or an unknown number if that is 0. */
    LoadedSystem read(Lines lines, Draft draft, String name, long size) throws IOException, FileProblem {
        return switch (this) {
            case AUT -> new AutReader(lines, draft).read(name, size);
            case FSM -> new FsmReader(lines, draft).read(name);
            case DOT -> new DotReader(new DotParser(lines, draft.monitor).parse(), draft).read(name);
        };
    }

    private String pattern() {
        return switch (this) {
            case AUT -> "(?si)des[\\s\\h]*\\(.*";
            case FSM -> "(?s)(---|[^\\s(#/]+\\(\\d+\\)).*";
            case DOT -> "(?si)(/[/*]|#.*\\bdigraph\\b|strict\\s|(di)?graph[\\s{\"]).*";
        };
    }
}
