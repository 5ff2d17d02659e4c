package org.lockstep.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.Phase;

/** Reads and writes a system in the Aldebaran format, {@code .aut}. */
public final class SystemFiles {
    private SystemFiles() {}

    /** Reads a system, which is named after the file. */
    public static LoadedSystem read(Path file, ReadOptions options, Monitor monitor) throws FileProblem {
        monitor.begin(Phase.READING);
        try (InputStream bytes = Files.newInputStream(file)) {
            Lines lines = new Lines(file.toString(), bytes);
            return new AutReader(lines, options, monitor).read(stem(file), Files.size(file));
        } catch (IOException failure) {
            throw FileProblem.reading(file, failure);
        } catch (OutOfMemoryError exhausted) {
            throw GaveUp.outOfMemory();
        }
    }

    /** Writes a system. If that fails, a file that was there stays as it was. */
    public static void write(Lts lts, Path file, Monitor monitor) throws FileProblem {
        monitor.begin(Phase.WRITING);
        AtomicFile.write(file, bytes -> AutWriter.write(lts, bytes, monitor));
    }

    /** The file's name without its extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }
}
