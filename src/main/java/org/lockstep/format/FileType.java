package org.lockstep.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.base.Words;

/**
 * The one description of a kind of file, from which messages, help, file dialogs and the installers follow.
 *
 * @param mediaType what a desktop knows it by; none where the files belong to another program, which should open them
 * @param extensions in lower case and with their dots, the usual one first
 */
public record FileType(String title, Optional<String> mediaType, List<String> extensions) {
    public static final FileType SCRIPT = own("CSPM script", "text/x-cspm", ".csp", ".cspm", ".fdr", ".fdr2");
    public static final FileType WORKSPACE = own("Lockstep workspace", "application/x-lockstep-workspace", ".lockstep");

    /** May follow the extension of any {@link Format}. */
    public static final String GZIP = ".gz";

    static FileType own(String title, String mediaType, String... extensions) {
        return new FileType(title, Optional.of(mediaType), List.of(extensions));
    }

    /** A kind of file that the installers do not claim. */
    public static FileType foreign(String title, String... extensions) {
        return new FileType(title, Optional.empty(), List.of(extensions));
    }

    /** The files that hold one system. */
    public static List<FileType> systems() {
        return Stream.of(Format.values()).map(Format::type).toList();
    }

    /** What a system can be saved as. */
    public static List<FileType> writable() {
        return Stream.concat(systems().stream(), Stream.of(SCRIPT)).toList();
    }

    /** All that Lockstep opens. */
    public static List<FileType> readable() {
        return Stream.concat(Stream.of(WORKSPACE, SCRIPT), systems().stream()).toList();
    }

    /** As in ".aut, .fsm or .dot". */
    public static String listed(List<FileType> types) {
        return Words.list(types.stream().map(FileType::extension).toList(), "or");
    }

    /** The usual extension. */
    public String extension() {
        return extensions.get(0);
    }

    /** Whether a file's name ends in one of the extensions, in any letter case. */
    public boolean matches(String name) {
        for (String extension : extensions) {
            if (name.regionMatches(true, name.length() - extension.length(), extension, 0, extension.length())) {
                return true;
            }
        }
        return false;
    }

    public boolean matches(Path file) {
        return matches(file.toString());
    }
}
