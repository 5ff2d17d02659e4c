package org.lockstep.gui.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lockstep.format.AtomicFile;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.format.SystemFiles;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.workspace.Inputs;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

/** Saves the document, and asks before unsaved work or someone else's is dropped. */
public final class Saving {
    private static final String THEIRS =
            "Someone else has saved it since it was opened here. Overwriting drops their changes.";

    private final Settings settings;
    private final Prompts prompts;
    private final Notices notices;
    private final Document document;

    /** The answers to "save first?". */
    public enum Unsaved implements Prompts.Choice {
        SAVE,
        DISCARD;

        @Override
        public String label() {
            return this == SAVE ? "Save" : "Don't Save";
        }
    }

    /** The answers to "the file has changed". */
    public enum Conflict implements Prompts.Choice {
        SAVE_AS,
        OVERWRITE;

        @Override
        public String label() {
            return this == SAVE_AS ? "Save As…" : "Overwrite";
        }
    }

    public Saving(Document document, Settings settings, Prompts prompts, Notices notices) {
        this.settings = settings;
        this.prompts = prompts;
        this.notices = notices;
        this.document = document;
    }

    /** Returns whether the document was saved. */
    public boolean save() {
        Optional<WorkspaceFile> file = document.file().get();
        if (file.isEmpty()
                || (FileType.SCRIPT.matches(file.get().path())
                        && !document.workspace().isOnlyScript())) {
            return saveAs();
        }
        Path path = file.get().path();
        return file.get().hasChangedOnDisk()
                ? resolve(path, document.title() + " has changed on disk", THEIRS)
                : write(path);
    }

    public boolean saveAs() {
        String name =
                document.file().get().map(file -> SystemFiles.stem(file.path())).orElse(document.title());
        boolean script = document.workspace().isOnlyScript();
        return prompts.fileToSave(
                        script ? "Save Script" : "Save Workspace", name, script ? FileType.SCRIPT : FileType.WORKSPACE)
                .map(this::write)
                .orElse(false);
    }

    /** Returns whether the document may be replaced or closed: it is saved, or the user does not want it. */
    public boolean mayDiscard() {
        if (!document.modified().get()) {
            return true;
        }
        return prompts.choose(
                        "Save the changes to " + document.title() + "?",
                        "If you don't, they are lost.",
                        List.of(Unsaved.values()))
                .map(answer -> answer == Unsaved.DISCARD || save())
                .orElse(false);
    }

    private boolean resolve(Path path, String question, String detail) {
        return prompts.choose(question, detail, List.of(Conflict.values()))
                .map(answer -> answer == Conflict.OVERWRITE ? write(path) : saveAs())
                .orElse(false);
    }

    private boolean write(Path path) {
        try {
            if (Files.exists(path)
                    && document.file().get().filter(own -> own.isAt(path)).isEmpty()) {
                Inputs.spare(Inputs.of(document.workspace()), List.of(path));
            }
            if (!writeIncluded()) {
                return false;
            }

            // A script that is saved elsewhere includes its files from there.
            Workspace moved = document.workspace()
                    .changingScript(script -> FileType.SCRIPT.matches(path) ? script.withFile(path) : script);
            WorkspaceFile file = WorkspaceFile.write(moved, path);
            document.edit("Move Script", unused -> moved);
            document.saved(file);
            settings.addRecent(path);
            notices.dismiss();
            return true;
        } catch (FileProblem problem) {
            notices.error(problem.getMessage() + ". Your work is still here; try Save As.");
            return false;
        }
    }

    /** Returns whether all the edited files that the script includes were written. */
    private boolean writeIncluded() throws FileProblem {
        for (Map.Entry<Path, ScriptText.Included> each : document.workspace()
                .script()
                .map(ScriptText::included)
                .orElse(Map.of())
                .entrySet()) {
            Path path = each.getKey();
            String text = each.getValue().text();
            if (!each.getValue().isModified()) {
                continue;
            }
            if (each.getValue().hasChangedOnDisk(path)
                    && prompts.choose(path.getFileName() + " has changed on disk", THEIRS, List.of(Conflict.OVERWRITE))
                            .isEmpty()) {
                return false;
            }
            AtomicFile.write(path, bytes -> bytes.write(text.getBytes(StandardCharsets.UTF_8)));
            document.amend(script ->
                    script.withIncluded(path, script.text(path).map(own -> new ScriptText.Included(own, text))));
        }
        return true;
    }
}
