package org.lockstep.format;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The text formats that hold one system. */
public enum Format {
    AUT("aut"),
    FSM("fsm"),
    DOT("dot|gv");

    private final String extensions;

    Format(String extensions) {
        this.extensions = extensions;
    }

    /** The format that a file's extension names, in any letter case and before any {@code .gz}. */
    public static Optional<Format> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.matches("(?s).*\\.(" + format.extensions + ")(\\.gz)?"))
                .findFirst();
    }

    /** The format that a text starts like. */
    static Optional<Format> recognise(String start) {
        // The usual case, before any pattern is compiled.
        if (start.startsWith("des (")) {
            return Optional.of(AUT);
        }
        String text = Text.trim(start);
        if (text.matches("(?s)(---|[^\\s(#/]+\\(\\d+\\)).*")) {
            return Optional.of(FSM);
        }
        if (text.matches("(?si)des[\\s\\h]*\\(.*")) {
            return Optional.of(AUT);
        }
        return Optional.of(DOT)
                .filter(dot -> text.matches("(?si)(/[/*]|#.*\\bdigraph\\b|strict\\s|(di)?graph[\\s{\"]).*"));
    }
}
