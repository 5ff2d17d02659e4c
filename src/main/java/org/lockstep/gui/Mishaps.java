package org.lockstep.gui;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javafx.application.Platform;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.lts.GaveUp;

/** Tells the user of an error that nothing expected, and lets the window go on with their work. */
final class Mishaps implements Thread.UncaughtExceptionHandler {
    private final Prompts prompts;
    private final Jobs jobs;

    /** An error in painting would otherwise open a dialog for every frame. */
    private final Set<String> told = ConcurrentHashMap.newKeySet();

    Mishaps(Prompts prompts, Jobs jobs) {
        this.prompts = prompts;
        this.jobs = jobs;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable error) {
        if (error instanceof OutOfMemoryError) {
            // Whichever thread was refused, it is a job that holds the memory.
            jobs.stopAll(GaveUp.outOfMemory());
        } else if (told.add(error.getClass()
                + Arrays.stream(error.getStackTrace()).limit(1).toList().toString())) {
            StringWriter details = new StringWriter();
            error.printStackTrace(new PrintWriter(details));
            Platform.runLater(() -> prompts.inform(
                    "Something went wrong in Lockstep",
                    "Your work is still open. Please report this, with the details below.\n\n" + details));
        }
    }
}
