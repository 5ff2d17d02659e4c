package org.lockstep.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file in one step, so that a failure or a crash leaves either the old contents or the new. */
public final class AtomicFile {
    /** Produces the contents of a file. */
    @FunctionalInterface
    public interface Contents {
        void writeTo(OutputStream bytes) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, Contents contents) throws FileProblem {
        try {
            if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), contents);
            } else if (!Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), contents);
            } else {
                // A pipe or a device must be written to, not replaced.
                try (OutputStream bytes = Files.newOutputStream(file)) {
                    contents.writeTo(bytes);
                }
            }
        } catch (IOException failure) {
            throw FileProblem.writing(file, failure);
        }
    }

    private static void replace(Path file, Contents contents) throws IOException {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = file.resolveSibling(".lockstep-" + unique + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
                }
                contents.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
