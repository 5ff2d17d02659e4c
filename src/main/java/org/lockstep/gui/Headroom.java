package org.lockstep.gui;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.scene.control.SplitPane;

/** Raises the divider above the panels while a tall one is in front, and then lowers it again. */
final class Headroom {
    private static final double TALL = 250;
    private static final double USUAL = 170;
    private static final double PRESENTED = 1.3;

    private final SplitPane rows;

    /** Where the user had the divider, and where it has been put instead. */
    private double own;

    private double raised = Double.NaN;

    private Headroom(SplitPane rows) {
        this.rows = rows;
    }

    static void install(SplitPane rows, ReadOnlyBooleanProperty tall, ReadOnlyBooleanProperty presenting) {
        Headroom headroom = new Headroom(rows);
        ChangeListener<Boolean> adjust = (observable, old, now) ->
                headroom.provide((tall.get() ? TALL : USUAL) * (presenting.get() ? PRESENTED : 1));
        tall.addListener(adjust);
        presenting.addListener(adjust);
    }

    private void provide(double height) {
        double position = rows.getDividerPositions()[0];
        boolean untouched = Math.abs(position - raised) < 0.01;
        own = untouched ? own : position;
        raised = Math.min(own, 1 - height / rows.getHeight());
        rows.setDividerPositions(raised);
    }
}
