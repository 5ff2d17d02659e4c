package org.lockstep.gui;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javafx.application.Platform;
import org.lockstep.base.Bundled;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.lts.GaveUp;

/** Tells the user of an error that nothing expected, writes it down, and lets the window go on with their work. */
final class Mishaps implements Thread.UncaughtExceptionHandler {
    /** A longer log is set aside, in place of the one before it. */
    private static final long LONGEST_LOG = 1 << 20;

    /** How often one error is written down. It may come with every frame. */
    private static final int MOST_REPEATS = 20;

    private final Prompts prompts;
    private final Jobs jobs;
    private final Path log;

    /** How often each error has been met, by its class and place. Only the first opens a dialog. */
    private final Map<String, Integer> met = new ConcurrentHashMap<>();

    Mishaps(Prompts prompts, Jobs jobs, Path log) {
        this.log = log;
        this.prompts = prompts;
        this.jobs = jobs;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable error) {
        if (error instanceof OutOfMemoryError) {
            // Whichever thread was refused, it is a job that holds the memory.
            jobs.stopAll(GaveUp.outOfMemory());
            return;
        }
        int times = met.merge(
                error.getClass()
                        + Arrays.stream(error.getStackTrace()).limit(1).toList().toString(),
                1,
                Integer::sum);
        if (times > MOST_REPEATS) {
            return;
        }
        StringWriter details = new StringWriter();
        error.printStackTrace(new PrintWriter(details));
        boolean logged = write(
                Instant.now() + " Lockstep " + Bundled.version() + ", in " + thread.getName() + "\n" + details + "\n");
        if (times == 1) {
            Platform.runLater(() -> prompts.inform(
                    "Something went wrong in Lockstep",
                    "Your work is still open. Please report this, with the details below."
                            + (logged ? " They are also in " + log + "." : "") + "\n\n" + details));
        }
    }

    /** Returns whether the log took it. */
    private synchronized boolean write(String entry) {
        System.err.print(entry);
        try {
            Files.createDirectories(log.getParent());
            if (log.toFile().length() > LONGEST_LOG) {
                Files.move(log, Path.of(log + ".old"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(
                    log, entry.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }
}
