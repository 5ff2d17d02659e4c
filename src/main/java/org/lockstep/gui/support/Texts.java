package org.lockstep.gui.support;

import java.util.Map;
import java.util.function.Predicate;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.GenericStyledArea;
import org.fxmisc.richtext.util.UndoUtils;
import org.jspecify.annotations.Nullable;
import org.lockstep.cspm.assist.Edit;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.gui.document.Document;

/** What all places for text have in common: the undo keys, the clipboard, and the wording of a script's messages. */
public final class Texts {
    private Texts() {}

    /** Puts an area in its place, with the document's history for its own. The window's Shortcut+Enter passes it by. */
    public static void prepare(CodeArea area, StackPane place, Document document) {
        place.getChildren().add(new VirtualizedScrollPane<>(area));
        area.setUndoManager(UndoUtils.noOpUndoManager());
        shareUndo(area, document);
        CaretRest.install(area);
        passBy(area, place, event -> event.getCode() == KeyCode.ENTER && event.isShortcutDown());
    }

    /** Whether keys type into it. */
    public static boolean isText(@Nullable Node node) {
        return node instanceof TextInputControl || node instanceof GenericStyledArea<?, ?, ?>;
    }

    /** Sends some keys on to the window. */
    public static void passBy(CodeArea area, StackPane place, Predicate<KeyEvent> keys) {
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (keys.test(event)) {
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
        if (!area.getText().equals(text)) {
            Edit edit = Edit.between(area.getText(), text);
            area.replaceText(edit.from(), edit.to(), edit.text());
        }
    }

    /** As in "lib.csp:12". */
    public static String place(Span span) {
        return span.source().name().replaceFirst("(?s).*[/\\\\]", "") + ":" + span.line();
    }

    /** A message about a script ends without a stop, unless it asks something. */
    public static String sentence(String message) {
        return message.endsWith("?") ? message : message + ".";
    }

    /** Sends the undo and redo keys of a text to the document, so that there is one history for everything. */
    public static void shareUndo(Node text, Document document) {
        text.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            // Windows reports AltGr, which types, as Alt and Ctrl.
            if (event.isShortcutDown()
                    && !event.isAltDown()
                    && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
                event.consume();
                if (event.getCode() == KeyCode.Z && !event.isShiftDown()) {
                    document.undo();
                } else {
                    document.redo();
                }
            }
        });
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }
}
