package org.lockstep.workspace;

import java.nio.file.Path;
import org.lockstep.base.FilePaths;
import org.lockstep.format.ReadOptions;

/**
 * A system that stays in a file of its own.
 *
 * @param path absolute; the workspace's file holds it relative to itself
 * @param options how the user has chosen to read it
 */
public record LinkedFile(Path path, ReadOptions options) implements Source {
    public LinkedFile {
        path = FilePaths.tidy(path.toAbsolutePath());
    }
}
