package org.lockstep.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.format.FileType;

/** The kinds of picture file. */
public enum ExportFormat {
    SVG(FileType.foreign("SVG", ".svg")),
    PDF(FileType.foreign("PDF", ".pdf")),
    PNG(FileType.foreign("PNG", ".png")),
    TIKZ(FileType.foreign("TikZ", ".tex")),
    DOT(FileType.foreign("DOT", ".dot"));

    /** The report of a whole check, which is no picture. */
    public static final FileType REPORT = FileType.foreign("HTML report", ".html", ".htm");

    @SuppressWarnings("ImmutableEnumChecker") // Its list is made by List.of.
    private final FileType type;

    ExportFormat(FileType type) {
        this.type = type;
    }

    /** The format that a file's extension names, in any letter case. */
    public static Optional<ExportFormat> of(Path file) {
        return Stream.of(values()).filter(format -> format.type.matches(file)).findFirst();
    }

    public static List<FileType> types() {
        return Stream.of(values()).map(ExportFormat::type).toList();
    }

    public FileType type() {
        return type;
    }

    public String title() {
        return type.title();
    }

    /** Whether a file of this format is text that people paste. */
    public boolean isText() {
        return switch (this) {
            case SVG, TIKZ, DOT -> true;
            case PDF, PNG -> false;
        };
    }
}
