package org.lockstep.gui.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.fxmisc.richtext.CodeArea;
import org.lockstep.gui.support.Items;

/** What the wheel, a click with Ctrl and the right button do in the editor of one file. */
record ScriptMouse(ScriptCommands commands, FileEditor editor) {
    void install() {
        CodeArea area = editor.editing.area();
        area.addEventFilter(ScrollEvent.SCROLL, event -> {
            if (event.isShortcutDown()) {
                event.consume();
                if (event.getDeltaY() != 0) {
                    commands.resize(event.getDeltaY() > 0 ? 1 : -1);
                }
            }
        });
        area.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.isShortcutDown() && event.getButton() == MouseButton.PRIMARY) {
                commands.goToDefinition();
            }
        });
        ContextMenu menu = new ContextMenu();
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            menu.hide();
            int offset = area.hit(event.getX(), event.getY()).getInsertionIndex();
            if (event.isSecondaryButtonDown()
                    && (offset < area.getSelection().getStart()
                            || offset > area.getSelection().getEnd())) {
                area.moveTo(offset);
            }
        });
        area.setOnContextMenuRequested(event -> {
            area.requestFocus();
            menu.getItems().setAll(contextItems());
            Optional<Bounds> caret = area.getCaretBounds().filter(unused -> event.isKeyboardTrigger());
            menu.show(
                    editor.editing.root(),
                    caret.map(Bounds::getMinX).orElse(event.getScreenX()),
                    caret.map(Bounds::getMaxY).orElse(event.getScreenY()));
        });
    }

    private List<MenuItem> contextItems() {
        CodeArea area = editor.editing.area();
        List<MenuItem> items = new ArrayList<>();
        editor.problemsAt(editor.caret())
                .forEach(problem -> problem.mends()
                        .forEach(mend -> items.add(Items.verbatim(mend.title(), () -> commands.mend(problem, mend)))));
        if (!items.isEmpty()) {
            items.add(Items.separator());
        }
        List<MenuItem> clipboard = List.of(
                Items.item("Cu_t", area::cut), Items.item("Cop_y", area::copy), Items.item("_Paste", area::paste));
        clipboard
                .subList(0, 2)
                .forEach(item -> item.setDisable(area.getSelection().getLength() == 0));
        items.addAll(commands.aboutTheName());
        items.add(Items.separator());
        items.addAll(clipboard);
        return items;
    }
}
