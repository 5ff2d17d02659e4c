package org.lockstep.gui;

import java.util.Map;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.GenericStyledArea;
import org.lockstep.gui.model.Stepper;

/** Steps the witness by ←, →, Home and End wherever the focus is, except where those keys move a caret or a menu. */
final class StepKeys {
    private StepKeys() {}

    static void install(Scene scene, MenuBar menus, Stepper stepper) {
        Map<KeyCode, Runnable> steps = Map.of(
                KeyCode.LEFT,
                stepper::previous,
                KeyCode.RIGHT,
                stepper::next,
                KeyCode.HOME,
                stepper::first,
                KeyCode.END,
                stepper::last);
        scene.getRoot().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            Runnable step = steps.get(event.getCode());
            Node focused = scene.getFocusOwner();
            boolean taken = focused instanceof TextInputControl
                    || focused instanceof GenericStyledArea<?, ?, ?>
                    || menus.getMenus().stream().anyMatch(Menu::isShowing);
            boolean plain = !event.isShiftDown() && !event.isShortcutDown() && !event.isAltDown();
            if (step != null && plain && !taken) {
                step.run();
                event.consume();
            }
        });
    }
}
