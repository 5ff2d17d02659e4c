package org.lockstep.gui.editor;

import java.util.Comparator;
import java.util.Optional;
import org.lockstep.diagram.figure.Look;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.paint.Painter;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.diagram.paint.Pen;
import org.lockstep.diagram.paint.Surface;
import org.lockstep.geometry.Curve;
import org.lockstep.geometry.Point;
import org.lockstep.gui.canvas.GraphCanvas;

/** Draws a transition from a state's rim: to another state, back to itself, or to a new state in empty space. */
final class TransitionDrag implements Sketch {
    /** A release this near to a state counts as on it. */
    private static final double REACH = 14;

    private final Diagram.Shape source;
    private final GraphCanvas canvas;
    private final Naming naming;
    private Optional<Point> mouse = Optional.empty();

    TransitionDrag(Diagram.Shape source, GraphCanvas canvas, Naming naming) {
        this.source = source;
        this.canvas = canvas;
        this.naming = naming;
    }

    @Override
    public void move(Point to) {
        mouse = Optional.of(to);
    }

    @Override
    public void release(Point at) {
        mouse = Optional.empty();
        target(at)
                .ifPresentOrElse(
                        target -> naming.connect(source.id(), target.id()),
                        () -> naming.connectToNewState(source.id(), at));
    }

    @Override
    public void paint(Surface surface, Palette palette) {
        mouse.ifPresent(at -> {
            Painter painter = new Painter(surface, palette);
            Optional<Diagram.Shape> target = target(at);
            target.ifPresent(shape -> {
                painter.halo(shape);
                painter.node(shape, palette.node(Look.PLAIN));
            });
            if (!target.equals(Optional.of(source))) {
                Point centre = source.outline().centre();
                Point tip = target.map(shape ->
                                shape.outline().rim(centre.minus(shape.outline().centre())))
                        .orElse(at);
                painter.arrow(
                        Curve.line(source.outline().rim(tip.minus(centre)), tip),
                        palette.arrow(Look.PLAIN),
                        Pen.Dash.SOLID);
            }
        });
    }

    private Optional<Diagram.Shape> target(Point at) {
        return canvas.diagram().shapes().stream()
                .filter(shape -> shape.outline().distance(at) <= REACH)
                .min(Comparator.comparingDouble(shape -> shape.outline().distance(at)));
    }
}
