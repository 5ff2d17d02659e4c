package org.lockstep.gui;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.control.SplitPane;

/** Raises the divider above the panels while their text is enlarged, and then lowers it again. */
final class Headroom {
    private static final double PRESENTED = 300;

    /** Where the user had the divider. */
    private double own;

    private Headroom() {}

    static void install(SplitPane rows, ReadOnlyBooleanProperty presenting) {
        Headroom headroom = new Headroom();
        presenting.addListener(
                (observable, old, now) -> rows.setDividerPositions(now ? headroom.raised(rows) : headroom.own));
    }

    private double raised(SplitPane rows) {
        own = rows.getDividerPositions()[0];
        return Math.min(own, 1 - PRESENTED / rows.getHeight());
    }
}
