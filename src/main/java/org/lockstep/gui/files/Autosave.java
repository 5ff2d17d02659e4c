package org.lockstep.gui.files;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import org.lockstep.base.Words;
import org.lockstep.format.FileProblem;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.workspace.Recovery;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

/** Keeps a copy of unsaved work after every edit, and offers the copies that crashed windows have left. */
public final class Autosave implements AutoCloseable {
    private static final long LAST_WRITE_SECONDS = 5;
    private final Settings settings;
    private final Prompts prompts;
    private final Notices notices;
    private final Document document;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(Jobs::daemon);
    private final AtomicInteger latest = new AtomicInteger();
    private final Optional<Recovery> recovery;
    private boolean warned;

    /** The answers to "recover it?". Cancelling keeps the copy for the next start. */
    public enum Found implements Prompts.Choice {
        RECOVER,
        DISCARD;

        @Override
        public String label() {
            return this == RECOVER ? "Recover" : "Discard";
        }
    }

    public Autosave(Document document, Settings settings, Prompts prompts, Notices notices) {
        this.settings = settings;
        this.prompts = prompts;
        this.notices = notices;
        this.document = document;
        recovery = start();
        document.workspaceProperty().addListener((observable, old, workspace) -> keep());
        document.modified().addListener((observable, old, modified) -> keep());
        document.file().addListener((observable, old, file) -> keep());
    }

    /** Asks about each abandoned copy, until one is recovered. */
    public void offerAbandoned() {
        boolean recovered = false;
        try {
            for (Recovery abandoned : recovery.isPresent() ? recovery.get().claimAbandoned() : List.<Recovery>of()) {
                try (abandoned) {
                    recovered = recovered || offer(abandoned);
                } catch (FileProblem damaged) {
                    notices.error("Unsaved work cannot be recovered. " + damaged.getMessage());
                }
            }
        } catch (FileProblem problem) {
            warn(problem);
        }
    }

    /** For a window that is closed on purpose: the user has saved the work, or given it up. */
    @Override
    public void close() {
        submit(Optional.empty(), Optional.empty());
        writer.shutdown();
        try {
            writer.awaitTermination(LAST_WRITE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        recovery.ifPresent(Recovery::close);
    }

    private boolean offer(Recovery abandoned) throws FileProblem {
        Recovery.Draft draft = abandoned.draft();
        String name = draft.origin()
                .map(origin -> String.valueOf(origin.path().getFileName()))
                .orElse(draft.workspace().isOnlyScript() ? "An untitled script" : "An untitled workspace");
        List<String> systems = draft.workspace().names();
        String time = DateTimeFormatter.ofPattern("d MMM yyyy 'at' HH:mm", Locale.ENGLISH)
                .format(draft.time().atZone(ZoneId.systemDefault()));
        Optional<Found> answer = prompts.choose(
                "Recover unsaved work?",
                name + (systems.isEmpty() ? "" : ", with " + Words.list(systems, "and") + ",") + " was last changed on "
                        + time
                        + " in a window that did not close properly. If you cancel, Lockstep asks again next time.",
                List.of(Found.values()));
        if (answer.equals(Optional.of(Found.RECOVER))) {
            // Our own copy must exist before the old one goes.
            recovery.orElseThrow().keep(draft.workspace(), draft.origin());
            document.recover(
                    draft.workspace(),
                    draft.origin()
                            .map(origin -> new WorkspaceFile(
                                    origin.path(), draft.workspace(), origin.fingerprint(), List.of())));
        }
        if (answer.isPresent()) {
            abandoned.discard();
        }
        return answer.equals(Optional.of(Found.RECOVER));
    }

    private Optional<Recovery> start() {
        try {
            return Optional.of(Recovery.start(settings.recoveryFolder()));
        } catch (FileProblem problem) {
            Platform.runLater(() -> warn(problem));
            return Optional.empty();
        }
    }

    private void keep() {
        submit(
                Optional.of(document.workspace())
                        .filter(workspace -> document.modified().get()),
                document.file().get().map(file -> new Recovery.Origin(file.path(), file.fingerprint())));
    }

    /** A copy that a newer one has overtaken is not written. */
    private void submit(Optional<Workspace> unsaved, Optional<Recovery.Origin> origin) {
        int number = latest.incrementAndGet();
        recovery.filter(copies -> !writer.isShutdown())
                .ifPresent(copies -> writer.execute(() -> {
                    try {
                        if (number == latest.get() && unsaved.isPresent()) {
                            copies.keep(unsaved.get(), origin);
                        } else if (number == latest.get()) {
                            copies.discard();
                        }
                    } catch (FileProblem problem) {
                        Platform.runLater(() -> warn(problem));
                    }
                }));
    }

    private void warn(FileProblem problem) {
        if (!warned) {
            warned = true;
            notices.error("Unsaved work would not survive a crash, so save often. " + problem.getMessage());
        }
    }
}
