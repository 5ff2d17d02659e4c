package org.lockstep.gui.pane;

import java.util.List;
import javafx.scene.control.Label;
import org.lockstep.base.Words;
import org.lockstep.gui.support.Controls;

/** What the short names of a picture stand for, under it. */
record Key(Label label) {
    private static final int LONGEST = 130;

    /** A long one would take the picture's room, and is left to the tooltip. */
    void show(List<String> lines) {
        String all = String.join("  ·  ", lines);
        label.setText(all.length() <= LONGEST ? all : "Point at a short name for what it stands for.");
        label.getTooltip().setText(Words.shorten(String.join("\n", lines), LONGEST * 10));
        Controls.present(label, !lines.isEmpty());
    }
}
