package org.lockstep.gui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lockstep.diagram.figure.Look;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.diagram.paint.Pen;
import org.lockstep.diagram.paint.Surface;
import org.lockstep.geometry.Box;
import org.lockstep.geometry.Curve;
import org.lockstep.geometry.Point;
import org.lockstep.gui.canvas.Halos;

/** Adds to the selection the states and labels within a rubber band. */
final class BandDrag implements Sketch {
    private final Editor editor;
    private final Diagram diagram;
    private final Point from;
    private final Halos before;
    private Optional<Box> band = Optional.empty();

    BandDrag(Editor editor, Diagram diagram, Point from) {
        this.editor = editor;
        this.diagram = diagram;
        this.from = from;
        before = editor.selection().get();
    }

    @Override
    public void move(Point to) {
        Box box = Box.spanning(List.of(from, to));
        band = Optional.of(box);
        editor.select(before.and(new Halos(
                diagram.shapes().stream()
                        .filter(shape -> box.contains(shape.outline().centre()))
                        .map(Diagram.Shape::id)
                        .collect(Collectors.toSet()),
                diagram.arrows().stream()
                        .filter(arrow -> box.contains(arrow.label()))
                        .map(Diagram.Arrow::link)
                        .collect(Collectors.toSet()))));
    }

    @Override
    public void release(Point at) {
        move(at);
        band = Optional.empty();
    }

    @Override
    public void paint(Surface surface, Palette palette) {
        band.ifPresent(box -> {
            List<Point> corners = List.of(
                    new Point(box.left(), box.top()), new Point(box.right(), box.top()),
                    new Point(box.right(), box.bottom()), new Point(box.left(), box.bottom()));
            Pen pen = new Pen(palette.arrow(Look.MUTED).stroke(), 1, Pen.Dash.DASHED);
            for (int i = 0; i < corners.size(); i++) {
                surface.curve(Curve.line(corners.get(i), corners.get((i + 1) % corners.size())), pen);
            }
        });
    }
}
