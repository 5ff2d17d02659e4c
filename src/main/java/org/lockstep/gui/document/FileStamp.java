package org.lockstep.gui.document;

import java.nio.file.Path;

/** Tells one version of a file from the next, without reading it. */
public record FileStamp(long size, long modified) {
    public static FileStamp of(Path path) {
        return new FileStamp(path.toFile().length(), path.toFile().lastModified());
    }
}
