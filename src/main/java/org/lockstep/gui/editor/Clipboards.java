package org.lockstep.gui.editor;

import java.util.Map;
import java.util.Objects;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** An editor's selection to and from the system's clipboard, so that it can go from one window to another. */
public final class Clipboards {
    private Clipboards() {}

    public static void copy(Editor editor) {
        if (!editor.selection().get().nodes().isEmpty()) {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, editor.copy()));
        }
    }

    public static void cut(Editor editor) {
        copy(editor);
        editor.deleteSelection();
    }

    public static void paste(Editor editor) {
        editor.paste(Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
    }
}
