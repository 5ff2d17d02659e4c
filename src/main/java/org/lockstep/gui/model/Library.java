package org.lockstep.gui.model;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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

    private final Document document;
    private final Jobs jobs;
    private final Notices notices;
    private final IntegerProperty revision = new SimpleIntegerProperty();
    private final IdentityHashMap<Behaviour, Optional<Lts>> drawn = new IdentityHashMap<>();
    private final Map<LinkedFile, Reading> linked = new HashMap<>();
    private final FileWatch watch = new FileWatch(path -> List.copyOf(linked.keySet()).stream()
            .filter(file -> file.path().equals(path))
            .forEach(this::reload));
    private final Compiled compiled;

    private final class Reading {
        final Jobs.Slot slot = jobs.foreground();
        Availability availability;

        Reading(Availability availability) {
            this.availability = availability;
        }
    }

    Library(Document document, Scripts scripts, Jobs jobs, Notices notices) {
        this.document = document;
        this.jobs = jobs;
        this.notices = notices;
        compiled = new Compiled(scripts, jobs, this::changed);
        document.workspaceProperty().addListener((observable, old, workspace) -> forgetUnused(workspace));
    }

    /** Changes whenever the availability of a linked file or a process does. */
    public ReadOnlyIntegerProperty revision() {
        return revision;
    }

    /** Starts reading the system if it is a linked file that has not been read. */
    public Availability require(String name) {
        if (document.workspace().source(name).orElse(null) instanceof LinkedFile file && !linked.containsKey(file)) {
            Reading reading = new Reading(new Availability.Loading());
            watch.add(file.path(), FileStamp.of(file.path()));
            linked.put(file, reading);
            read(file, reading);
        }
        if (document.workspace().isProcess(name)) {
            compiled.require(name);
        }
        return peek(name);
    }

    /** Stops building any process but these. */
    void concentrateOn(List<String> names) {
        compiled.abandonAllBut(names);
    }

    /** Like {@link #require}, but reads nothing. */
    public Availability peek(String name) {
        if (document.workspace().isProcess(name)) {
            return compiled.peek(name);
        }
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
        if (document.workspace().isProcess(name)) {
            compiled.retry(name);
        }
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
        watch.add(file.path(), stamp);
        Reading replaced = linked.put(file, new Reading(new Availability.Ready(lts)));
        if (replaced != null) {
            replaced.slot.abandon();
            changed();
        }
    }

    @Override
    public void close() {
        watch.close();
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
        watch.keepOnly(linked.keySet().stream().map(LinkedFile::path).collect(Collectors.toSet()));
    }

    private void changed() {
        revision.set(revision.get() + 1);
    }
}
