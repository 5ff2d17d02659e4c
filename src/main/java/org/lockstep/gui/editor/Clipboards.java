package org.lockstep.gui.editor;

import java.util.Objects;
import javafx.scene.input.Clipboard;
import org.lockstep.gui.support.Texts;

/** An editor's selection to and from the system's clipboard, so that it can go from one window to another. */
public final class Clipboards {
    private Clipboards() {}

    public static void copy(Editor editor) {
        if (!editor.selection().get().nodes().isEmpty()) {
            Texts.copy(editor.copy());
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
