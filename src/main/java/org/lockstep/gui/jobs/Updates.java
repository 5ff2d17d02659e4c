package org.lockstep.gui.jobs;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;

/** When a view or a model is brought up to date. */
public final class Updates {
    private Updates() {}

    /** Runs {@code update} now, and after each change of the given values. */
    public static void follow(Runnable update, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((observable, old, now) -> update.run());
        }
        update.run();
    }

    /** What runs {@code update} once the current event is over, however often it is asked meanwhile. */
    public static Runnable soon(Runnable update) {
        AtomicBoolean asked = new AtomicBoolean();
        return () -> {
            if (!asked.getAndSet(true)) {
                Platform.runLater(() -> {
                    asked.set(false);
                    update.run();
                });
            }
        };
    }
}
