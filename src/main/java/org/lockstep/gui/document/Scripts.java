package org.lockstep.gui.document;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.lockstep.cspm.Analysis;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.format.ReadOptions;
import org.lockstep.gui.jobs.Feed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.workspace.OwnSystems;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

/** Keeps the workspace's script parsed, and in step with its file and those that it includes. */
public final class Scripts implements AutoCloseable {
    /** A script is parsed once the typing has paused this long. */
    private static final long PAUSE_NANOS = 250_000_000;

    private final Document document;
    private final Notices notices;
    private final Jobs.Slot slot;
    private final FileWatch watch = new FileWatch(this::changed);
    private final Feed<Parsed> parsed;

    /**
     * A workspace, and what is known of its script.
     *
     * @param pending whether the script is being read. While that is because of typing, the analysis is still the one before
     * @param revision goes up each time that a file which the script reads has changed
     */
    record Parsed(Document.Contents contents, Analysis analysis, boolean pending, int revision) {}

    public Scripts(Document document, Jobs jobs, Notices notices) {
        this.document = document;
        this.notices = notices;
        slot = jobs.background();
        parsed = new Feed<>(new Parsed(document.contents().get(), Analysis.NONE, false, 0));
        document.contents().feeds(this::follow);
        document.file()
                .addListener(
                        (observable, old, file) -> ownFile().ifPresent(path -> watch.add(path, FileStamp.of(path))));
    }

    Feed<Parsed> parsed() {
        return parsed;
    }

    @Override
    public void close() {
        watch.close();
    }

    private void follow(Document.Contents contents) {
        Parsed last = parsed.get();
        Optional<ScriptText> old = last.contents().workspace().script();
        Optional<ScriptText> script = contents.workspace().script();
        boolean sameSystems = systems(contents).equals(systems(last.contents()));
        if (script.equals(old) && sameSystems) {
            parsed.publish(new Parsed(contents, last.analysis(), last.pending(), last.revision()));
            return;
        }
        boolean edited = contents.generation() == last.contents().generation()
                && old.map(ScriptText::file).equals(script.map(ScriptText::file));
        boolean typed = edited
                && sameSystems
                && contents.workspace().dialect() == last.contents().workspace().dialect();
        parse(
                new Parsed(
                        contents,
                        typed ? last.analysis() : Analysis.NONE,
                        script.isPresent(),
                        last.revision() + (edited ? 0 : 1)),
                edited ? PAUSE_NANOS : 0);
    }

    private void parse(Parsed meanwhile, long delayNanos) {
        Document.Contents contents = meanwhile.contents();
        slot.abandon();
        if (meanwhile.revision() != parsed.get().revision()) {
            watch.keepOnly(ownFile().map(Set::of).orElse(Set.of()));
        }
        contents.workspace()
                .script()
                .ifPresent(script -> slot.start(
                        job -> {
                            job.monitor().pause(delayNanos);
                            return script.analyse(systems(contents), this::watch);
                        },
                        this::settle,
                        failure -> {
                            if (!failure.cancelled()) {
                                settle(Analysis.failed(script.source().start().error(failure.message())));
                            }
                        }));
        parsed.publish(meanwhile);
    }

    /** Those that a workspace's script and an expression name. A linked one is watched once it has been read. */
    OwnSystems systems(Workspace workspace, String expression) {
        return new OwnSystems(workspace, expression, ReadOptions.DEFAULT, this::watch);
    }

    private OwnSystems systems(Document.Contents contents) {
        return systems(contents.workspace(), "");
    }

    private void watch(Path file) {
        watch.add(file, FileStamp.of(file));
    }

    private void settle(Analysis analysis) {
        parsed.publish(new Parsed(
                parsed.get().contents(), analysis, false, parsed.get().revision()));
    }

    private Optional<Path> ownFile() {
        return document.file().get().map(WorkspaceFile::path).filter(FileType.SCRIPT::matches);
    }

    private void changed(Path file) {
        if (!ownFile().equals(Optional.of(file))) {
            letGoOf(file);
            Parsed last = parsed.get();
            parse(
                    new Parsed(
                            last.contents(),
                            last.analysis(),
                            last.contents().workspace().script().isPresent(),
                            last.revision() + 1),
                    0);
        } else if (document.file().get().orElseThrow().hasChangedOnDisk()) {
            if (document.modified().get()) {
                notices.offer(
                        document.title() + " has changed on disk, and you have changed it here too.",
                        new Notices.Offer("Reload", () -> reload(file)));
            } else {
                reload(file);
            }
        }
    }

    /** An included file that somebody else has changed is read again, unless it has unsaved edits. Saving asks about those. */
    private void letGoOf(Path file) {
        document.workspace()
                .script()
                .map(script -> script.included().get(file))
                .filter(held -> !held.isModified() && held.hasChangedOnDisk(file))
                .ifPresent(held -> document.amend(script -> script.withIncluded(file, Optional.empty())));
    }

    /** As an edit, so that what it replaces can be had back. */
    private void reload(Path path) {
        try {
            WorkspaceFile file = WorkspaceFile.read(path);
            notices.dismiss();
            document.edit(
                    "Reload Script",
                    workspace -> workspace.changingScript(script -> script.withText(
                            file.workspace().script().orElseThrow().text())));
            document.saved(file);
        } catch (FileProblem problem) {
            notices.error(problem.getMessage());
        }
    }
}
