package org.lockstep.gui;

import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.lockstep.gui.guide.Guide;
import org.lockstep.gui.guide.Tour;
import org.lockstep.gui.support.Texts;

/** Steps the current guide by ←, →, Home and End wherever the focus is, except where those keys move a caret or a menu. */
final class StepKeys {
    private StepKeys() {}

    static void install(Scene scene, MenuBar menus, Tour tour) {
        Map<KeyCode, Consumer<Guide>> steps = Map.of(
                KeyCode.LEFT,
                Guide::previous,
                KeyCode.RIGHT,
                Guide::next,
                KeyCode.HOME,
                Guide::first,
                KeyCode.END,
                Guide::last);
        scene.getRoot().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            Consumer<Guide> step = steps.get(event.getCode());
            boolean taken = Texts.isText(scene.getFocusOwner())
                    || menus.getMenus().stream().anyMatch(Menu::isShowing);
            boolean plain = !event.isShiftDown() && !event.isShortcutDown() && !event.isAltDown();
            if (step != null && plain && !taken) {
                step.accept(tour.guide());
                event.consume();
            }
        });
    }
}
