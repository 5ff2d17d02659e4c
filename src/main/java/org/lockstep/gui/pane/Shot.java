package org.lockstep.gui.pane;

import java.util.Optional;
import org.lockstep.diagram.figure.Request;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.story.Spotlight;
import org.lockstep.geometry.Placement;

/** All that it takes to draw a view again as it is on screen. */
public record Shot(View view, Request request, Placement placement, Optional<Spotlight> spotlight) {
    public Shot unlit() {
        return new Shot(view, request, placement, Optional.empty());
    }
}
