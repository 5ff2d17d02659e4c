package org.lockstep.export;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of picture file. */
public enum ExportFormat {
    SVG("SVG", ".svg"),
    PDF("PDF", ".pdf"),
    PNG("PNG", ".png"),
    TIKZ("TikZ", ".tex"),
    DOT("DOT", ".dot");

    private final String title;
    private final String extension;

    ExportFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    /** The format that a file's extension names, in any letter case. */
    public static Optional<ExportFormat> of(Path file) {
        return Stream.of(values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith(format.extension))
                .findFirst();
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    /** Whether a file of this format is text that people paste. */
    public boolean isText() {
        return this != PDF && this != PNG;
    }
}
