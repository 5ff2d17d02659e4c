package org.lockstep.base;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Paths among symbolic links, where "folder/.." need not be where it seems. */
public final class FilePaths {
    private FilePaths() {}

    /** Without "." and "..", and naming the same file. A link is resolved only where a ".." leaves it. */
    public static Path tidy(Path path) {
        Path tidy = path.getRoot() == null ? path.getFileSystem().getPath("") : path.getRoot();
        for (Path name : path) {
            tidy = (name.toString().equals("..") && Files.isSymbolicLink(tidy) ? real(tidy) : tidy)
                    .resolve(name)
                    .normalize();
        }
        return tidy;
    }

    /** The same for every spelling of a file, as far as that exists. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            Path absolute = path.toAbsolutePath();
            return absolute.getParent() == null
                    ? absolute
                    : real(absolute.getParent()).resolve(absolute.getFileName()).normalize();
        }
    }

    /** The way from a folder to a file, or its whole path if that is on another drive. */
    public static Path between(Path folder, Path file) {
        Path whole = tidy(file.toAbsolutePath());
        if (!Objects.equals(whole.getRoot(), folder.getRoot())) {
            return whole;
        }
        Path way = folder.relativize(whole);
        return tidy(folder.resolve(way)).equals(whole) ? way : real(folder).relativize(whole);
    }

    /** Under any spelling, or by a hard link. */
    public static boolean areSame(Path first, Path second) {
        try {
            return Files.exists(first) && Files.isSameFile(first, second);
        } catch (IOException missing) {
            return false;
        }
    }

    /** A text as the name of a file, without the characters that some systems refuse. */
    public static String asName(String text) {
        return text.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "_");
    }
}
