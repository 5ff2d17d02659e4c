package org.lockstep.gui.support;

import java.util.Arrays;
import javafx.event.Event;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.util.UndoUtils;
import org.lockstep.gui.document.Document;

/** What the editors of a system's text and of a script have in common. */
public final class Texts {
    private Texts() {}

    /** Puts an area in its place, with the document's history for its own. Tab leaves it, and the window's shortcuts pass it by. */
    public static void prepare(CodeArea area, StackPane place, Document document) {
        place.getChildren().add(new VirtualizedScrollPane<>(area));
        area.setUndoManager(UndoUtils.noOpUndoManager());
        Views.shareUndo(area, document);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if ((event.isAltDown() && !event.isControlDown() && event.getCode().isDigitKey())
                    || (event.getCode() == KeyCode.TAB && !event.isControlDown())
                    || (event.getCode() == KeyCode.ENTER && event.isShortcutDown())) {
                event.consume();
                // Else Tab would go from the place to the first thing in it: the area again.
                area.setFocusTraversable(false);
                Event.fireEvent(place, event.copyFor(place, place));
                area.setFocusTraversable(true);
            }
        });
    }

    /** Replaces only what differs, so that the view stays where it is. */
    public static void show(CodeArea area, String text) {
        String old = area.getText();
        int start = Arrays.mismatch(old.toCharArray(), text.toCharArray());
        if (start >= 0) {
            int same = 0;
            while (same < Math.min(old.length(), text.length()) - start
                    && old.charAt(old.length() - 1 - same) == text.charAt(text.length() - 1 - same)) {
                same++;
            }
            area.replaceText(start, old.length() - same, text.substring(start, text.length() - same));
        }
    }
}
