package org.lockstep.gui.layout;

import javafx.geometry.Orientation;

/** A place where two panes meet. Its share is that of the one on the left, or above. */
public enum Seam {
    BESIDE_SCRIPT(Orientation.HORIZONTAL),
    BESIDE_LISTS(Orientation.HORIZONTAL),
    UNDER_SCRIPT(Orientation.VERTICAL),
    ABOVE_PANELS(Orientation.VERTICAL),
    BETWEEN_VIEWS(Orientation.HORIZONTAL),
    ABOVE_WORKINGS(Orientation.VERTICAL),
    BESIDE_CHART(Orientation.HORIZONTAL);

    final Orientation orientation;

    Seam(Orientation orientation) {
        this.orientation = orientation;
    }
}
