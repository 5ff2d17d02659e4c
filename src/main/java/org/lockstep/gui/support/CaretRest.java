package org.lockstep.gui.support;

import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.fxmisc.richtext.CaretNode;
import org.fxmisc.richtext.CodeArea;
import org.lockstep.gui.jobs.Updates;

/** Lets a caret stop blinking when it has not moved for a while. Blinking wakes the window sixty times a second. */
final class CaretRest {
    private static final Duration PATIENCE = Duration.seconds(5);

    private CaretRest() {}

    static void install(CodeArea area) {
        CaretNode caret = area.getCaretSelectionBind().getUnderlyingCaret();
        Duration rate = caret.getBlinkRate();
        PauseTransition still = new PauseTransition(PATIENCE);
        still.setOnFinished(late -> caret.setBlinkRate(Duration.ZERO));
        Updates.follow(
                () -> {
                    still.stop();
                    if (area.isFocused()) {
                        caret.setBlinkRate(rate);
                        still.play();
                    }
                },
                area.focusedProperty(),
                area.caretPositionProperty());
    }
}
