package org.lockstep.gui.document;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.base.Words;
import org.lockstep.format.AtomicFile;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.format.Remark;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.workspace.Inputs;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

/** Asks where something is to go, and writes it off the FX thread. It never replaces a file that the workspace is read from. */
public record Outputs(Document document, Prompts prompts, Jobs jobs, Notices notices) {
    /** The file that the user has named, and those that must stay. */
    public record Target(Path file, List<Path> inputs) {}

    /** What has been written, and what the user should know of it. */
    public record Written(List<Path> files, List<Remark> remarks) {
        public static Written to(Path file) {
            return new Written(List.of(file), List.of());
        }
    }

    /** Writes the target's file, or others that it has found to be no inputs. */
    @FunctionalInterface
    public interface Writing {
        Written write(Target target, Jobs.Job job) throws FileProblem;
    }

    /** Returns whether the user named a file. */
    public boolean save(String title, String name, FileType type, Writing writing) {
        Optional<Path> chosen = prompts.fileToSave(title, name, type);
        chosen.ifPresent(file -> write(file, writing, () -> {}));
        return chosen.isPresent();
    }

    public void saveText(String title, String name, FileType type, String text) {
        save(title, name, type, (target, job) -> {
            AtomicFile.write(target.file(), bytes -> bytes.write(text.getBytes(StandardCharsets.UTF_8)));
            return Written.to(target.file());
        });
    }

    /** Each has a slot of its own, so that no save cancels another. */
    public void write(Path file, Writing writing, Runnable afterwards) {
        Workspace workspace = document.workspace();
        Optional<Path> own = document.file().get().map(WorkspaceFile::path);
        jobs.foreground()
                .start(
                        job -> {
                            List<Path> inputs = Stream.concat(own.stream(), Inputs.of(workspace).stream())
                                    .toList();
                            Inputs.spare(inputs, List.of(file));
                            return writing.write(new Target(file, inputs), job);
                        },
                        written -> {
                            afterwards.run();
                            tell(written);
                        },
                        notices::report);
    }

    private void tell(Written written) {
        int more = written.files().size() - 1;
        String saved =
                "Saved " + written.files().get(0) + (more == 0 ? "." : " and " + Words.count(more, "more file") + ".");
        if (written.remarks().isEmpty()) {
            notices.passing(Notices.Level.NOTE, saved);
        } else {
            notices.report(Stream.concat(Stream.of(Remark.note(saved)), written.remarks().stream())
                    .toList());
        }
    }
}
