package org.lockstep.gui.pane;

import org.lockstep.diagram.layout.Diagram;

/**
 * What a view shows.
 *
 * @param current whether it is of the systems and the answer as they are now
 * @param message what to say in place of a diagram
 */
record Picture(Diagram diagram, boolean current, String message) {
    static Picture saying(String message) {
        return new Picture(Diagram.EMPTY, true, message);
    }

    Picture outdated() {
        return new Picture(diagram, false, "");
    }
}
