package org.lockstep.workspace;

import java.nio.file.Path;
import java.util.Optional;
import org.lockstep.format.ReadOptions;

/**
 * A system that stays in a file of its own.
 *
 * @param path absolute; the workspace's file holds it relative to itself
 * @param internal the file's name for the internal action, where the user has chosen one
 */
public record LinkedFile(Path path, Optional<String> internal) implements Source {
    public LinkedFile {
        path = path.toAbsolutePath().normalize();
    }

    public ReadOptions options(ReadOptions otherwise) {
        return internal.map(otherwise::withInternal).orElse(otherwise);
    }
}
