package org.lockstep.gui.support;

import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.control.Dialog;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/**
 * Keeps the user at a dialog. JavaFX's own modality makes the owner unresizable meanwhile, and some window managers then take it out of
 * the maximised state. So a maximised owner is only kept from hearing the mouse and the keys.
 */
public final class Modal {
    private static final Duration SETTLING = Duration.millis(200);

    private Modal() {}

    public static void over(Window owner, Dialog<?> dialog) {
        dialog.initOwner(owner);
        dialog.setOnShown(shown -> keepOutOfCorner(dialog, owner));
        if (isMaximised(owner)) {
            dialog.initModality(Modality.NONE);
            EventHandler<Event> deaf = event -> {
                if (event instanceof InputEvent || event.getEventType() == WindowEvent.WINDOW_CLOSE_REQUEST) {
                    event.consume();
                }
                if (event.getEventType() == MouseEvent.MOUSE_RELEASED) {
                    dialog.getDialogPane().getScene().getWindow().requestFocus();
                }
            };
            owner.addEventFilter(Event.ANY, deaf);
            dialog.setOnHidden(hidden -> owner.removeEventFilter(Event.ANY, deaf));
        }
    }

    /** A dialog of the platform's is always modal. This maximises the owner again once that has closed. */
    static <T> T during(Stage owner, Supplier<T> dialog) {
        boolean maximised = isMaximised(owner);
        T answer = dialog.get();
        if (maximised) {
            Platform.runLater(() -> owner.setMaximized(true));
        }
        return answer;
    }

    /** JavaFX centres a dialog as it comes up, and now and then GTK puts it in the screen's corner instead. */
    private static void keepOutOfCorner(Dialog<?> dialog, Window owner) {
        PauseTransition settling = new PauseTransition(SETTLING);
        settling.setOnFinished(settled -> {
            if (dialog.getX() <= 1 && dialog.getY() <= 1) {
                dialog.setX(owner.getX() + Math.max(0, owner.getWidth() - dialog.getWidth()) / 2);
                dialog.setY(owner.getY() + Math.max(0, owner.getHeight() - dialog.getHeight()) / 2);
            }
        });
        settling.play();
    }

    private static boolean isMaximised(Window owner) {
        return owner instanceof Stage stage && stage.isMaximized();
    }
}
