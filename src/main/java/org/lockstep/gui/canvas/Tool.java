package org.lockstep.gui.canvas;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.MenuItem;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.diagram.paint.Surface;
import org.lockstep.geometry.Point;

/** What the mouse does on a canvas, beyond panning and zooming. */
public interface Tool {
    /**
     * Where the mouse is in the diagram, and what is there.
     *
     * @param adding whether Shift or Control is held
     */
    record Hit(Point at, Optional<Diagram.Shape> shape, Optional<Diagram.Arrow> arrow, boolean adding) {}

    /** A drag in progress. It hears nothing unless the mouse really moves. */
    interface Drag {
        void move(Point to);

        void release(Point at);
    }

    /** The mouse has moved, or left the canvas. */
    default void hover(Optional<Hit> hit) {}

    /** Returns what dragging from here does; empty to pan. */
    default Optional<Drag> press(Hit hit) {
        return Optional.empty();
    }

    /** The button was released where it had been pressed. */
    default void click(Hit hit) {}

    default void doubleClick(Hit hit) {}

    /** The items of the context menu. */
    List<MenuItem> menu(Hit hit);

    /** Paints over the diagram. */
    default void decorate(Surface surface, Palette palette) {}
}
