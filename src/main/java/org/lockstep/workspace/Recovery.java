package org.lockstep.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import org.lockstep.base.FilePaths;
import org.lockstep.format.AtomicFile;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.format.SystemFiles;

/**
 * Keeps a copy of one window's unsaved work in a folder that all windows share. A window holds a lock for as long as
 * it lives, and the system releases it however the process ends; a copy whose lock is free is therefore abandoned.
 */
public final class Recovery implements AutoCloseable {
    private static final String LOCK = ".lock";
    private static final String ORIGIN = ".origin";
    private static final String INCLUDED = ".included";

    private final Path folder;
    private final String id;
    private final FileChannel lock;

    /** The file that the work belongs to, and its fingerprint when it was last read or written. */
    public record Origin(Path path, String fingerprint) {}

    /** Unsaved work, as it was at {@code time}. */
    public record Draft(Workspace workspace, Optional<Origin> origin, Instant time) {}

    private Recovery(Path folder, String id, FileChannel lock) {
        this.folder = folder;
        this.id = id;
        this.lock = lock;
    }

    /** Starts keeping copies for a new window. */
    public static Recovery start(Path folder) throws FileProblem {
        try {
            Files.createDirectories(folder);
            return claim(folder, UUID.randomUUID().toString())
                    .orElseThrow(() -> new IOException("it cannot be locked"));
        } catch (IOException failure) {
            throw FileProblem.writing(folder, failure);
        }
    }

    /** Takes over the copies that no window looks after. The caller closes each. */
    public List<Recovery> claimAbandoned() throws FileProblem {
        List<Recovery> abandoned = new ArrayList<>();
        try (DirectoryStream<Path> locks = Files.newDirectoryStream(folder, "*" + LOCK)) {
            for (Path file : locks) {
                String other = SystemFiles.stem(file);
                // Closing a second channel to our own lock would release it.
                Optional<Recovery> claimed = other.equals(id) ? Optional.empty() : claim(folder, other);
                if (claimed.isPresent() && claimed.get().hasDraft()) {
                    abandoned.add(claimed.get());
                } else {
                    claimed.ifPresent(Recovery::close);
                }
            }
        } catch (IOException failure) {
            throw FileProblem.reading(folder, failure);
        }
        return abandoned;
    }

    public void keep(Workspace workspace, Optional<Origin> origin) throws FileProblem {
        String text = origin.map(from -> from.fingerprint() + "\n" + from.path().toAbsolutePath())
                .orElse("");
        AtomicFile.write(file(ORIGIN), bytes -> bytes.write(text.getBytes(UTF_8)));
        keepIncluded(workspace);
        WorkspaceFile.write(workspace, file(FileType.WORKSPACE.extension()));
    }

    public Draft draft() throws FileProblem {
        Path copy = file(FileType.WORKSPACE.extension());
        Workspace workspace = WorkspaceFile.read(copy).workspace();
        try {
            String[] lines =
                    Files.exists(file(ORIGIN)) ? Files.readString(file(ORIGIN)).split("\n", 2) : new String[0];
            Optional<Origin> origin = lines.length == 2
                    ? Optional.of(new Origin(SystemAddress.path(lines[1]), lines[0]))
                    : Optional.empty();
            return new Draft(
                    withIncluded(workspace),
                    origin,
                    Files.getLastModifiedTime(copy).toInstant());
        } catch (IOException failure) {
            throw FileProblem.reading(copy, failure);
        }
    }

    public void discard() throws FileProblem {
        try {
            Files.deleteIfExists(file(FileType.WORKSPACE.extension()));
            Files.deleteIfExists(file(ORIGIN));
            Files.deleteIfExists(file(INCLUDED));
        } catch (IOException failure) {
            throw FileProblem.writing(folder, failure);
        }
    }

    /** Lets go. A copy that has not been discarded stays for another window to find. */
    @Override
    public void close() {
        try {
            lock.close();
            if (!hasDraft()) {
                Files.deleteIfExists(file(LOCK));
            }
        } catch (IOException harmless) {
            // The lock ends with the process, and the next window removes its file.
        }
    }

    /** The edits of the files that the script includes, each by its path from the script's folder. */
    private void keepIncluded(Workspace workspace) throws FileProblem {
        Properties texts = new Properties();
        workspace
                .script()
                .ifPresent(script -> script.included().forEach((path, held) -> {
                    if (held.isModified()) {
                        Path name = FilePaths.between(
                                FilePaths.tidy(script.file().toAbsolutePath()).resolveSibling(""), path);
                        texts.setProperty("text " + name, held.text());
                        texts.setProperty("saved " + name, held.saved());
                    }
                }));
        if (!texts.isEmpty() || Files.exists(file(INCLUDED))) {
            AtomicFile.write(file(INCLUDED), bytes -> texts.store(bytes, null));
        }
    }

    private Workspace withIncluded(Workspace workspace) throws IOException {
        Properties texts = new Properties();
        if (Files.exists(file(INCLUDED))) {
            try (InputStream bytes = Files.newInputStream(file(INCLUDED))) {
                texts.load(bytes);
            }
        }
        Workspace whole = workspace;
        for (String key : texts.stringPropertyNames()) {
            if (key.startsWith("text ")) {
                String name = key.substring("text ".length());
                ScriptText.Included held =
                        new ScriptText.Included(texts.getProperty(key), texts.getProperty("saved " + name, ""));
                whole = whole.changingScript(script ->
                        script.withIncluded(FilePaths.tidy(script.file().resolveSibling(name)), Optional.of(held)));
            }
        }
        return whole;
    }

    private boolean hasDraft() {
        return Files.exists(file(FileType.WORKSPACE.extension()));
    }

    private Path file(String extension) {
        return folder.resolve(id + extension);
    }

    private static Optional<Recovery> claim(Path folder, String id) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve(id + LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() != null) {
                return Optional.of(new Recovery(folder, id, channel));
            }
        } catch (OverlappingFileLockException heldInThisProcess) {
            // Not abandoned, as when another process holds it.
        }
        channel.close();
        return Optional.empty();
    }
}
