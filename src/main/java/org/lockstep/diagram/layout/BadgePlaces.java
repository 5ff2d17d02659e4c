package org.lockstep.diagram.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.geometry.Box;
import org.lockstep.geometry.Curve;
import org.lockstep.geometry.Pill;
import org.lockstep.geometry.Point;
import org.lockstep.geometry.Polyline;

/** Finds places on a node's rim where a badge hides no arrowhead and no label, and if it can, no line. */
final class BadgePlaces {
    private static final double RADIUS = 8;
    private static final double INSET = 2;
    private static final double HEAD = 10;
    private static final int HIDING = 100;
    private static final List<Point> CORNERS =
            List.of(new Point(1, 1), new Point(-1, 1), new Point(1, -1), new Point(-1, -1));
    private static final List<Point> OTHERS = Loops.directions(-90, 90, 0, 180, -20, -70, -110, -160, 20, 70, 110, 160);

    private final Pill outline;
    private final List<Point> lines = new ArrayList<>();
    private final List<Point> heads = new ArrayList<>();
    private final List<Box> labels = new ArrayList<>();

    private BadgePlaces(Pill outline) {
        this.outline = outline;
    }

    static Diagram.Shape shape(Figure.Node node, Pill outline, Optional<Curve> entry, List<Diagram.Arrow> arrows) {
        BadgePlaces places = new BadgePlaces(outline);
        entry.ifPresent(places::avoidHead);
        for (Diagram.Arrow arrow : arrows) {
            if (arrow.link().to().equals(node.id())) {
                places.avoidHead(arrow.curve());
            }
            if (arrow.link().from().equals(node.id())) {
                places.lines.add(arrow.curve().start());
            }
            if (arrow.label().isNear(outline.box(), 2 * RADIUS)) {
                places.labels.add(arrow.label());
            }
        }
        Point sign = places.best(-1);
        places.labels.add(Box.around(sign, 2 * RADIUS, 2 * RADIUS));
        return new Diagram.Shape(node, outline, entry, sign, places.best(1));
    }

    private void avoidHead(Curve curve) {
        Polyline line = Polyline.of(curve);
        heads.add(curve.end());
        heads.add(line.at(Math.max(0, line.length() - HEAD)));
    }

    /** Of equally good ones, a corner on the right, which is the upper one if {@code down} is -1. */
    private Point best(int down) {
        Point best = place(0, down);
        double least = cost(best);
        for (int choice = 1; choice < CORNERS.size() + OTHERS.size() && least > 0; choice++) {
            Point place = place(choice, down);
            double cost = cost(place);
            if (cost < least) {
                least = cost;
                best = place;
            }
        }
        return best;
    }

    private Point place(int choice, int down) {
        if (choice < CORNERS.size()) {
            Point way = CORNERS.get(choice);
            return outline.centre()
                    .plus(
                            way.x() * (outline.box().width() / 2 - INSET),
                            way.y() * down * (outline.box().height() / 2 - INSET));
        }
        Point out = OTHERS.get(choice - CORNERS.size());
        return outline.rim(out).plus(out.times(2 * INSET));
    }

    private double cost(Point place) {
        double cost = 0;
        for (Point head : heads) {
            cost += HIDING * Math.max(0, RADIUS + INSET - head.distance(place));
        }
        for (Box label : labels) {
            cost += HIDING * Math.max(0, RADIUS - label.distance(place));
        }
        for (Point start : lines) {
            cost += start.distance(place) < RADIUS ? 1 : 0;
        }
        return cost;
    }
}
