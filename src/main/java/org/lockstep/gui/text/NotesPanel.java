package org.lockstep.gui.text;

import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Texts;

/** The workspace's notes, as plain text. */
public final class NotesPanel {
    private final TextArea area = new TextArea();

    public NotesPanel(Document document) {
        area.setId("notes");
        area.setWrapText(true);
        area.setPromptText("Notes on this workspace. They are saved with it.");
        area.setAccessibleText("Notes");
        Texts.shareUndo(area, document);
        Updates.follow(
                () -> {
                    if (!area.getText().equals(shown(document))) {
                        area.setText(document.workspace().notes());
                    }
                },
                document.workspaceProperty());
        area.textProperty().addListener((observable, old, text) -> {
            if (!text.equals(shown(document))) {
                document.type("Edit Notes", text.lines().count(), workspace -> workspace.withNotes(text));
            }
        });
    }

    public Region root() {
        return area;
    }

    /** A text area drops control characters, which must not count as an edit. */
    private static String shown(Document document) {
        return document.workspace().notes().replaceAll("[\\p{Cntrl}&&[^\\n\\t]]", "");
    }
}
