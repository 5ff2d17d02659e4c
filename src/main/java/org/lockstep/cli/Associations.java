package org.lockstep.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lockstep.format.FileType;

/** Writes what tells a desktop which files Lockstep opens. The build of the installers runs it; it is no command. */
final class Associations {
    private Associations() {}

    /** The one argument is the folder to write into. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        StringBuilder database = new StringBuilder();
        StringBuilder mediaTypes = new StringBuilder();
        for (FileType type : FileType.readable()) {
            if (type.mediaType().isPresent()) {
                String mediaType = type.mediaType().get();
                mediaTypes.append(mediaType).append(';');
                database.append(entry(type, mediaType));
                Files.writeString(
                        folder.resolve(type.extension().substring(1) + ".properties"),
                        "extension=" + String.join(",", type.extensions()).replace(".", "") + "\nmime-type=" + mediaType
                                + "\ndescription=" + type.title() + "\n");
            }
        }
        Files.writeString(folder.resolve("media-types.txt"), mediaTypes);
        Files.writeString(folder.resolve("mime-types.xml"), database);
    }

    /** For the freedesktop.org database. */
    private static String entry(FileType type, String mediaType) {
        return "  <mime-type type=\"" + mediaType + "\">\n    <comment>" + type.title() + "</comment>\n"
                + (type.equals(FileType.WORKSPACE)
                        ? "    <sub-class-of type=\"application/json\"/>\n    <icon name=\"lockstep\"/>\n"
                        : "")
                + type.extensions().stream()
                        .map(extension -> "    <glob pattern=\"*" + extension + "\"/>\n")
                        .collect(joining())
                + "  </mime-type>\n";
    }
}
