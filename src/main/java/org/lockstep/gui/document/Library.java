package org.lockstep.gui.document;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.lockstep.format.FileProblem;
import org.lockstep.format.LoadedSystem;
import org.lockstep.format.ReadOptions;
import org.lockstep.format.Remedy;
import org.lockstep.format.SystemFiles;
import org.lockstep.gui.jobs.Feed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.workspace.Behaviour;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.LinkedFile;
import org.lockstep.workspace.Workspace;

/** Makes an {@link Edition} of each version of the workspace. What a change has not touched stays the same subject. */
public final class Library implements AutoCloseable {
    private final Document document;
    private final Notices notices;
    private final Scripts scripts;
    private final IdentityHashMap<Behaviour, Optional<Lts>> drawn = new IdentityHashMap<>();
    private final Map<LinkedFile, Reading> linked = new HashMap<>();
    private final FileWatch watch = new FileWatch(path -> List.copyOf(linked.keySet()).stream()
            .filter(file -> file.path().equals(path))
            .forEach(this::reload));
    private final Feed<Edition> edition;
    private Scripts.Parsed parsed;

    /** Those of the last version of the script that had no error. */
    private Optional<Processes> processes = Optional.empty();

    /** One version of a linked file. It is read when a job first wants it, and watched from then on. */
    private final class Reading {
        private final LinkedFile file;
        private final Deferred subject;

        @SuppressWarnings("UnusedVariable") // The subject holds its system weakly, and a file's is to stay.
        private volatile @Nullable Lts kept;

        Reading(LinkedFile file) {
            this.file = file;
            subject = new Deferred("Reading " + file.path().getFileName(), this::read);
        }

        private Lts read(Monitor monitor) throws FileProblem {
            watch.add(file.path(), FileStamp.of(file.path()));
            try {
                LoadedSystem loaded = SystemFiles.read(file.path(), file.options(), monitor);
                kept = loaded.lts();
                tell(() -> notices.report(loaded.remarks(), this::apply));
                return loaded.lts();
            } catch (FileProblem problem) {
                if (problem.remedy().isPresent()) {
                    tell(() -> notices.report(Jobs.Failure.of(problem), this::apply));
                }
                throw problem;
            }
        }

        private void tell(Runnable news) {
            Platform.runLater(() -> {
                if (equals(linked.get(file))) {
                    news.run();
                }
            });
        }

        private void apply(Remedy remedy) {
            readOtherwise(file, remedy.applyTo(file.options()));
        }
    }

    public Library(Document document, Scripts scripts, Notices notices) {
        this.document = document;
        this.notices = notices;
        this.scripts = scripts;
        parsed = scripts.parsed().get();
        edition = new Feed<>(new Edition(parsed, Map.of(), processes));
        scripts.parsed().feeds(this::follow);
    }

    public Feed<Edition> edition() {
        return edition;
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
        Reading reading = new Reading(file);
        reading.kept = lts;
        reading.subject.accept(lts);
        if (linked.put(file, reading) != null) {
            publish();
        }
    }

    /** Takes a linked file to have changed. */
    public void reload(LinkedFile file) {
        Reading earlier = linked.get(file);
        if (earlier != null) {
            Reading reading = new Reading(file);
            reading.subject.succeed(earlier.subject);
            linked.put(file, reading);
            publish();
        }
    }

    @Override
    public void close() {
        watch.close();
    }

    private void follow(Scripts.Parsed next) {
        next.analysis()
                .program()
                .filter(program -> processes.filter(own -> own.isOf(program)).isEmpty())
                .ifPresent(program ->
                        processes = Optional.of(new Processes(program, next.revision(), scripts::systems, processes)));
        if (next.contents().workspace().script().isEmpty()) {
            processes = Optional.empty();
        }
        parsed = next;
        forgetUnused();
        publish();
    }

    private void publish() {
        Map<String, Subject> stored = new HashMap<>();
        parsed.contents().workspace().systems().forEach(entry -> stored.put(entry.name(), subject(entry)));
        edition.publish(new Edition(parsed, stored, parsed.analysis().program().flatMap(unused -> processes)));
    }

    private Subject subject(Workspace.Entry entry) {
        if (entry.source() instanceof LinkedFile file) {
            return linked.computeIfAbsent(file, Reading::new).subject;
        }
        return drawn.computeIfAbsent(((Drawing) entry.source()).behaviour(), Behaviour::toLts)
                .<Subject>map(lts -> new Subject.Settled(new Availability.Ready(lts)))
                .orElseGet(() -> Edition.empty(entry.name()));
    }

    private void forgetUnused() {
        Set<Behaviour> behaviours = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<LinkedFile> files = new HashSet<>();
        for (Workspace.Entry entry : parsed.contents().workspace().systems()) {
            if (entry.source() instanceof Drawing drawing) {
                behaviours.add(drawing.behaviour());
            } else if (entry.source() instanceof LinkedFile file) {
                files.add(file);
            }
        }
        drawn.keySet().removeIf(behaviour -> !behaviours.contains(behaviour));
        linked.keySet().retainAll(files);
        watch.keepOnly(files.stream().map(LinkedFile::path).collect(Collectors.toSet()));
    }
}
