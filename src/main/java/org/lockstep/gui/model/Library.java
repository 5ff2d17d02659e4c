package org.lockstep.gui.model;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.lockstep.format.ReadOptions;
import org.lockstep.format.SystemFiles;
import org.lockstep.lts.Lts;
import org.lockstep.workspace.Behaviour;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.LinkedFile;
import org.lockstep.workspace.Source;
import org.lockstep.workspace.Workspace;

/** The workspace's systems as transition systems. A linked file is read when first needed, and again when it changes. */
public final class Library implements AutoCloseable {
    private static final long POLL_MILLIS = 700;

    private final Document document;
    private final Jobs jobs;
    private final Notices notices;
    private final IntegerProperty revision = new SimpleIntegerProperty();
    private final IdentityHashMap<Behaviour, Optional<Lts>> drawn = new IdentityHashMap<>();
    private final Map<LinkedFile, Reading> linked = new ConcurrentHashMap<>();
    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor(Jobs::daemon);
    private final Future<?> watching;

    /** One linked file. The stamps belong to the watcher's thread once the reading is in the map. */
    private final class Reading {
        final Jobs.Slot slot = jobs.foreground();
        Availability availability;
        FileStamp read;
        FileStamp lastSeen;

        Reading(Availability availability, FileStamp stamp) {
            this.availability = availability;
            read = stamp;
            lastSeen = stamp;
        }
    }

    Library(Document document, Jobs jobs, Notices notices) {
        this.document = document;
        this.jobs = jobs;
        this.notices = notices;
        document.workspaceProperty().addListener((observable, old, workspace) -> forgetUnused(workspace));
        watching = watcher.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Changes whenever a linked file's availability does. */
    public ReadOnlyIntegerProperty revision() {
        return revision;
    }

    /** Starts reading the system if it is a linked file that has not been read. */
    public Availability require(String name) {
        if (document.workspace().source(name).orElse(null) instanceof LinkedFile file && !linked.containsKey(file)) {
            Reading reading = new Reading(new Availability.Loading(), FileStamp.of(file.path()));
            linked.put(file, reading);
            read(file, reading);
        }
        return peek(name);
    }

    /** Like {@link #require}, but reads nothing. */
    public Availability peek(String name) {
        Source source = document.workspace().source(name).orElse(Drawing.EMPTY);
        if (source instanceof LinkedFile file) {
            Reading reading = linked.get(file);
            return reading == null
                    ? new Availability.Unavailable(name + " has not been read yet.")
                    : reading.availability;
        }
        return drawn.computeIfAbsent(((Drawing) source).behaviour(), Behaviour::toLts)
                .<Availability>map(Availability.Ready::new)
                .orElse(new Availability.Unavailable(name + " has no states yet."));
    }

    /** Reads the system again if the last attempt failed or was cancelled. */
    public void retry(String name) {
        if (document.workspace().source(name).orElse(null) instanceof LinkedFile file
                && peek(name) instanceof Availability.Unavailable) {
            reload(file);
        }
    }

    /** Changes how the workspace reads a linked file. */
    public void readOtherwise(LinkedFile file, ReadOptions options) {
        document.edit(
                "Change How a File Is Read",
                workspace -> workspace.replacing(file, new LinkedFile(file.path(), options)));
    }

    /** Takes a file that has just been read, and is about to be linked. */
    public void adopt(LinkedFile file, Lts lts, FileStamp stamp) {
        Reading replaced = linked.put(file, new Reading(new Availability.Ready(lts), stamp));
        if (replaced != null) {
            replaced.slot.abandon();
            changed();
        }
    }

    @Override
    public void close() {
        watching.cancel(false);
        watcher.shutdown();
    }

    private void read(LinkedFile file, Reading reading) {
        reading.slot.start(
                job -> SystemFiles.read(file.path(), file.options(), job.monitor()),
                loaded -> {
                    reading.availability = new Availability.Ready(loaded.lts());
                    changed();
                    notices.report(loaded.remarks(), remedy -> readOtherwise(file, remedy.applyTo(file.options())));
                },
                failure -> {
                    String cancelled = "Reading " + file.path().getFileName() + " was cancelled.";
                    reading.availability =
                            new Availability.Unavailable(failure.cancelled() ? cancelled : failure.message());
                    changed();
                    if (failure.remedy().isPresent()) {
                        notices.report(failure, remedy -> readOtherwise(file, remedy.applyTo(file.options())));
                    }
                });
    }

    private void reload(LinkedFile file) {
        Reading reading = linked.get(file);
        if (reading != null) {
            reading.availability = new Availability.Loading();
            read(file, reading);
            changed();
        }
    }

    /** A file is reloaded once it has stayed the same for one round, so not while it is being written. */
    private void poll() {
        linked.forEach((file, reading) -> {
            FileStamp now = FileStamp.of(file.path());
            if (now.equals(reading.lastSeen) && !now.equals(reading.read)) {
                reading.read = now;
                Platform.runLater(() -> reload(file));
            }
            reading.lastSeen = now;
        });
    }

    private void forgetUnused(Workspace workspace) {
        Set<Behaviour> behaviours = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<LinkedFile> unused = new HashSet<>(linked.keySet());
        for (Workspace.Entry entry : workspace.systems()) {
            if (entry.source() instanceof Drawing drawing) {
                behaviours.add(drawing.behaviour());
            } else if (entry.source() instanceof LinkedFile file) {
                unused.remove(file);
            }
        }
        drawn.keySet().removeIf(behaviour -> !behaviours.contains(behaviour));
        unused.forEach(file -> requireNonNull(linked.remove(file)).slot.abandon());
    }

    private void changed() {
        revision.set(revision.get() + 1);
    }
}
