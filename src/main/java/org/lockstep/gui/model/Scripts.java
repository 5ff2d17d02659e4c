package org.lockstep.gui.model;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lockstep.cspm.Program;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.WorkspaceFile;

/** Keeps the workspace's script parsed, and in step with its file and those that it includes. */
public final class Scripts implements AutoCloseable {
    /** A script is parsed once the typing has paused this long. */
    private static final long PAUSE_NANOS = 250_000_000;

    private final Document document;
    private final Notices notices;
    private final Jobs.Slot slot;
    private final FileWatch watch = new FileWatch(this::changed);
    private final ObjectProperty<Parse> parse =
            new SimpleObjectProperty<>(new Parse(Optional.empty(), Optional.empty()));

    /** The program or its mistake. There is neither while the script is being parsed, or if there is none. */
    public record Parse(Optional<Program> program, Optional<ScriptError> error) {}

    Scripts(Document document, Jobs jobs, Notices notices) {
        this.document = document;
        this.notices = notices;
        slot = jobs.background();
        document.workspaceProperty().addListener((observable, old, workspace) -> {
            if (!old.script().equals(workspace.script())) {
                parse(
                        old.script()
                                        .map(ScriptText::file)
                                        .equals(workspace.script().map(ScriptText::file))
                                ? PAUSE_NANOS
                                : 0);
            }
        });
        document.file()
                .addListener(
                        (observable, old, file) -> ownFile().ifPresent(path -> watch.add(path, FileStamp.of(path))));
    }

    public ReadOnlyObjectProperty<Parse> parse() {
        return parse;
    }

    public Optional<Program> program() {
        return parse.get().program();
    }

    @Override
    public void close() {
        watch.close();
    }

    private void parse(long delayNanos) {
        slot.abandon();
        watch.keepOnly(ownFile().map(Set::of).orElse(Set.of()));
        parse.set(new Parse(Optional.empty(), Optional.empty()));
        document.workspace()
                .script()
                .ifPresent(script -> slot.start(
                        job -> {
                            job.monitor().pause(delayNanos);
                            try {
                                return new Parse(
                                        Optional.of(
                                                script.parse(included -> watch.add(included, FileStamp.of(included)))),
                                        Optional.empty());
                            } catch (ScriptError error) {
                                return new Parse(Optional.empty(), Optional.of(error));
                            }
                        },
                        parse::set,
                        notices::report));
    }

    private Optional<Path> ownFile() {
        return document.file().get().map(WorkspaceFile::path).filter(FileType.SCRIPT::matches);
    }

    private void changed(Path file) {
        if (!ownFile().equals(Optional.of(file))) {
            parse(0);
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

    /** As an edit, so that what it replaces can be had back. */
    private void reload(Path path) {
        try {
            WorkspaceFile file = WorkspaceFile.read(path);
            notices.dismiss();
            document.edit(
                    "Reload Script",
                    workspace -> workspace.withScript(file.workspace().script().orElseThrow()));
            document.saved(file);
        } catch (FileProblem problem) {
            notices.error(problem.getMessage());
        }
    }
}
