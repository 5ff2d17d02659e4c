package org.lockstep.gui.editor;

import java.util.Set;
import org.lockstep.geometry.Point;
import org.lockstep.gui.canvas.Halos;
import org.lockstep.gui.canvas.Tool;
import org.lockstep.workspace.Drawing;

/** Moves states. The one that was {@code grabbed} snaps to the grid, and the others keep their distance from it. */
record MoveDrag(Editor editor, String grabbed, Set<String> states, Point from) implements Tool.Drag {
    @Override
    public void move(Point to) {
        editor.select(new Halos(states, Set.of()));
        editor.propose(moved(to));
    }

    @Override
    public void release(Point at) {
        editor.commit(states.size() == 1 ? "Move State" : "Move States", moved(at));
    }

    private Drawing moved(Point to) {
        Drawing drawing = editor.drawing();
        Point start = drawing.placement().positions().getOrDefault(grabbed, from);
        Point offset = editor.settle(start.plus(to.minus(from))).minus(start);
        return drawing.withPlacement(drawing.placement().moved(states, position -> position.plus(offset)));
    }
}
