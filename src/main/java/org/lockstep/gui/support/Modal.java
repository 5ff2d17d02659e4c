package org.lockstep.gui.support;

import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.Dialog;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Under some window managers a modal dialog takes its owner out of the maximised state. This puts it back afterwards. */
public final class Modal {
    private Modal() {}

    public static void over(Window owner, Dialog<?> dialog) {
        Runnable restore = restorer(owner);
        dialog.initOwner(owner);
        dialog.setOnHidden(hidden -> restore.run());
    }

    /** For a dialog of the platform's, which returns once it has closed. */
    static <T> T during(Window owner, Supplier<T> dialog) {
        Runnable restore = restorer(owner);
        T answer = dialog.get();
        restore.run();
        return answer;
    }

    private static Runnable restorer(Window owner) {
        return owner instanceof Stage stage && stage.isMaximized()
                ? () -> Platform.runLater(() -> stage.setMaximized(true))
                : () -> {};
    }
}
