package org.lockstep.course;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lockstep.base.FilePaths;
import org.lockstep.base.Words;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;

/** Finds the files that students have handed in, and keeps each to its own folder. */
public final class Submissions {
    /** Learning platforms give each student a folder. */
    private static final int DEEPEST = 4;

    private static final long LARGEST = 16 << 20;

    /** A file, and what the table calls it. Whatever it reads must be below {@code folder}. */
    public record Found(String name, Path file, Path folder) {
        /** Throws a {@link Refused}. A file outside is refused alike whether or not it exists. */
        void admit(Path wanted) {
            String shown = String.valueOf(wanted.getFileName());
            Path plain = wanted.toAbsolutePath().normalize();
            try {
                if (!plain.startsWith(folder.toAbsolutePath().normalize())
                        || (Files.exists(wanted) && !wanted.toRealPath().startsWith(folder.toRealPath()))) {
                    throw new Refused(shown + " is outside the submission's folder");
                }
                if (!Files.isRegularFile(wanted) || Files.size(wanted) > LARGEST) {
                    throw new Refused(shown + " is missing, or is not a file of up to 16 MB");
                }
            } catch (IOException unreadable) {
                throw new Refused(shown + " cannot be read");
            }
        }
    }

    /** A file is not read. */
    static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refused(String reason) {
            super(reason);
        }
    }

    private Submissions() {}

    /** A folder stands for the workspaces below it, but for the sheet. */
    public static List<Found> in(List<Path> paths, Optional<Path> sheet) throws FileProblem {
        List<Found> found = new ArrayList<>();
        for (Path path : paths) {
            if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !FileType.WORKSPACE.matches(path)) {
                throw new FileProblem(path.toString(), "there is no such folder");
            }
            if (!Files.isDirectory(path)) {
                found.add(new Found(path.toString(), path, folderOf(path)));
                continue;
            }
            List<Path> files = new ArrayList<>();
            collect(path, DEEPEST, files);
            files.removeIf(
                    file -> sheet.filter(own -> FilePaths.areSame(own, file)).isPresent());
            if (files.isEmpty()) {
                throw new FileProblem(
                        path.toString(), "there is no " + FileType.WORKSPACE.extension() + " file in this folder");
            }
            files.stream()
                    .map(file -> new Found(
                            (paths.size() == 1 ? path.relativize(file) : file).toString(), file, folderOf(file)))
                    .sorted(Comparator.comparing(Found::name, Words.NATURAL))
                    .forEach(found::add);
        }
        return found;
    }

    private static void collect(Path folder, int depth, List<Path> files) throws FileProblem {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                // An archive that was made on a Mac has such a shadow of each file.
                if (String.valueOf(entry.getFileName()).matches("(?s)\\._.*|__MACOSX")) {
                    continue;
                }
                if (FileType.WORKSPACE.matches(entry)) {
                    files.add(entry);
                } else if (depth > 1
                        && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                        && Files.isReadable(entry)) {
                    collect(entry, depth - 1, files);
                }
            }
        } catch (IOException failure) {
            throw FileProblem.reading(folder, failure);
        }
    }

    private static Path folderOf(Path file) {
        return requireNonNullElse(file.toAbsolutePath().getParent(), file);
    }
}
