package org.lockstep.gui.editor;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.geometry.Bend;
import org.lockstep.geometry.Link;
import org.lockstep.geometry.Point;
import org.lockstep.gui.canvas.Halos;
import org.lockstep.gui.canvas.Tool;
import org.lockstep.workspace.Drawing;

/** Bends an arrow so that it follows the mouse, or turns a loop towards it. */
record BendDrag(Editor editor, Diagram.Arrow arrow, Point from) implements Tool.Drag {
    /** An arrow bent less than this is straight. */
    private static final double STRAIGHT = 5;

    @Override
    public void move(Point to) {
        editor.select(new Halos(Set.of(), Set.of(arrow.link())));
        editor.propose(bent(to));
    }

    @Override
    public void release(Point at) {
        editor.commit("Bend Transition", bent(at));
    }

    private Drawing bent(Point mouse) {
        Drawing drawing = editor.drawing();
        Link link = arrow.link();
        Point source = drawing.placement().positions().getOrDefault(link.from(), from);
        Point target = drawing.placement().positions().getOrDefault(link.to(), from);
        Bend bend = Bend.loopTowards(mouse.minus(source));
        if (!link.isLoop()) {
            // An arrow grabbed by its label keeps its distance from the mouse.
            Point grip = Collections.min(arrow.curve().samples(2), Comparator.comparingDouble(from::distance));
            Point apex = Bend.through(source, List.of(grip.plus(mouse.minus(from))), target)
                    .waypoints()
                    .get(0);
            Point within = new Point(Math.max(0.3, Math.min(0.7, apex.x())), apex.y());
            bend = new Bend(Math.abs(apex.y()) < STRAIGHT ? List.of() : List.of(within));
        }
        return drawing.withPlacement(drawing.placement().withBend(link, bend));
    }
}
