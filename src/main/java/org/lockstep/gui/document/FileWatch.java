package org.lockstep.gui.document;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.lockstep.gui.jobs.Jobs;

/** Tells when a file has changed and then stayed the same for a moment, so never while it is being written. */
final class FileWatch implements AutoCloseable {
    private static final long POLL_MILLIS = 700;

    private final Consumer<Path> changed;
    private final Map<Path, Stamps> files = new ConcurrentHashMap<>();
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(Jobs::daemon);
    private final Future<?> polling;

    private record Stamps(FileStamp read, FileStamp lastSeen) {}

    /** {@code changed} is told on the FX thread. */
    FileWatch(Consumer<Path> changed) {
        this.changed = changed;
        polling = thread.scheduleWithFixedDelay(
                () -> files.replaceAll(this::poll), POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Watches a file that has been read in the given version. Any thread may call this. */
    void add(Path file, FileStamp read) {
        files.put(file, new Stamps(read, read));
    }

    void keepOnly(Set<Path> kept) {
        files.keySet().retainAll(kept);
    }

    @Override
    public void close() {
        polling.cancel(false);
        thread.shutdown();
    }

    private Stamps poll(Path file, Stamps stamps) {
        FileStamp now = FileStamp.of(file);
        if (now.equals(stamps.lastSeen()) && !now.equals(stamps.read())) {
            Platform.runLater(() -> changed.accept(file));
            return new Stamps(now, now);
        }
        return new Stamps(stamps.read(), now);
    }
}
