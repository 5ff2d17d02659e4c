package org.lockstep.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/**
 * Writes a file so that neither a failure nor a crash loses its old contents. It is replaced in one step where a new file
 * can stand for it. Otherwise it is written over, once the new contents are complete and the old ones have a copy.
 */
public final class AtomicFile {
    /** On Windows a virus scanner or an indexer may hold either file for a moment. The pauses add up to 2.5 s. */
    private static final int TRIES = 9;

    private static final long FIRST_PAUSE_NANOS = 10_000_000;

    /** What Ctrl+C would leave behind. Its lock is held while a file is half written over. */
    private static final Set<Path> DRAFTS = new HashSet<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::discardDrafts));
    }

    private final Path file;
    private final Disk disk;

    /** Produces the contents of a file. */
    @FunctionalInterface
    public interface Contents {
        void writeTo(OutputStream bytes) throws IOException;
    }

    private AtomicFile(Path file, Disk disk) {
        this.file = file;
        this.disk = disk;
    }

    public static void write(Path file, Contents contents) throws FileProblem {
        write(file, contents, new Disk());
    }

    static void write(Path file, Contents contents, Disk disk) throws FileProblem {
        try {
            if (Files.exists(file) && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            if (!Files.exists(file) || Files.isRegularFile(file)) {
                new AtomicFile(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), disk).save(contents);
                return;
            }
            // A pipe or a device must be written to, not replaced.
            try (OutputStream bytes = Files.newOutputStream(file)) {
                contents.writeTo(bytes);
            }
        } catch (IOException failure) {
            throw FileProblem.writing(file, failure);
        }
    }

    static void discardDrafts() {
        synchronized (DRAFTS) {
            List.copyOf(DRAFTS).forEach(AtomicFile::discard);
        }
    }

    private void save(Contents contents) throws IOException {
        Path draft = file.resolveSibling(
                ".lockstep-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        synchronized (DRAFTS) {
            DRAFTS.add(draft);
        }
        try {
            if (canReplaceBy(draft)) {
                disk.fill(draft, contents);
                move(draft);
            } else {
                overwrite(contents);
            }
        } finally {
            discard(draft);
        }
    }

    private boolean canReplaceBy(Path draft) throws IOException {
        boolean exists = Files.exists(file);
        try {
            disk.create(draft);
            if (exists) {
                disk.bequeath(file, draft);
            }
            return true;
        } catch (IOException refused) {
            if (!exists) {
                throw refused;
            }
            return false;
        }
    }

    private void move(Path draft) throws IOException {
        for (int tried = 1; ; tried++) {
            try {
                disk.move(draft, file);
                return;
            } catch (FileSystemException held) {
                if (tried == TRIES || held instanceof NoSuchFileException) {
                    throw held;
                }
                LockSupport.parkNanos(FIRST_PAUSE_NANOS << (tried - 1));
            }
        }
    }

    /** After a crash, the old contents are in the folder for temporary files. */
    private void overwrite(Contents contents) throws IOException {
        Path next = Files.createTempFile("lockstep-new-", "");
        synchronized (DRAFTS) {
            DRAFTS.add(next);
        }
        try {
            disk.fill(next, contents);
            synchronized (DRAFTS) {
                Path old = Files.createTempFile("lockstep-old-", "");
                DRAFTS.add(old);
                try {
                    copy(file, old);
                    copyOrRestore(next, old);
                } finally {
                    if (DRAFTS.contains(old)) {
                        discard(old);
                    }
                }
            }
        } finally {
            discard(next);
        }
    }

    private void copyOrRestore(Path next, Path old) throws IOException {
        try {
            copy(next, file);
        } catch (IOException failure) {
            try {
                if (Files.mismatch(old, file) >= 0) {
                    copy(old, file);
                }
            } catch (IOException again) {
                DRAFTS.remove(old);
                throw new IOException(failure.getMessage() + "; what it held is kept in " + old, again);
            }
            throw failure;
        }
    }

    private void copy(Path from, Path to) throws IOException {
        disk.fill(to, bytes -> Files.copy(from, bytes));
    }

    private static void discard(Path draft) {
        try {
            Files.deleteIfExists(draft);
        } catch (IOException held) {
            // It is tried again when Lockstep ends.
            return;
        }
        synchronized (DRAFTS) {
            DRAFTS.remove(draft);
        }
    }
}
