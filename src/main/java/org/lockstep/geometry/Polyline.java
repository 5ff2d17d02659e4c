package org.lockstep.geometry;

import java.util.ArrayList;
import java.util.List;

/** A curve as straight pieces, which are quick to measure against. */
public final class Polyline {
    private static final int PIECES_OF_ARC = 8;
    private static final double FLAT = 0.3;

    private final double[] xs;
    private final double[] ys;

    /** Of the piece that ends at each point. */
    private final double[] lengths;

    private final Box span;

    /** Of at least two points. */
    public Polyline(List<Point> points) {
        xs = new double[points.size()];
        ys = new double[points.size()];
        lengths = new double[points.size()];
        for (int i = 0; i < xs.length; i++) {
            xs[i] = points.get(i).x();
            ys[i] = points.get(i).y();
            lengths[i] = points.get(i).distance(points.get(Math.max(0, i - 1)));
        }
        span = Box.spanning(points);
    }

    public static Polyline of(Curve curve) {
        List<Point> controls = curve.points();
        List<Point> points = new ArrayList<>(List.of(curve.start()));
        for (int segment = 0; segment < curve.segments(); segment++) {
            Point from = controls.get(3 * segment);
            Point to = controls.get(3 * segment + 3);
            double bulge = Math.max(
                    controls.get(3 * segment + 1).distanceToSegment(from, to),
                    controls.get(3 * segment + 2).distanceToSegment(from, to));
            int pieces = bulge < FLAT ? 1 : (int) Math.min(2 * PIECES_OF_ARC, 2 + 1.5 * Math.sqrt(bulge));
            for (int piece = 1; piece <= pieces; piece++) {
                points.add(curve.at(segment + (double) piece / pieces));
            }
        }
        return new Polyline(points);
    }

    public Box span() {
        return span;
    }

    public double length() {
        double length = 0;
        for (int i = 1; i < xs.length; i++) {
            length += lengths[i];
        }
        return length;
    }

    /** The point so far along it. */
    public Point at(double distance) {
        double left = distance;
        int piece = 1;
        for (; piece < xs.length - 1 && left > lengths[piece]; piece++) {
            left -= lengths[piece];
        }
        return new Point(xs[piece - 1], ys[piece - 1])
                .towards(new Point(xs[piece], ys[piece]), left / Math.max(1e-9, lengths[piece]));
    }

    public boolean crosses(Polyline other) {
        if (!span.touches(other.span)) {
            return false;
        }
        for (int i = 1; i < xs.length; i++) {
            if (other.crosses(xs[i - 1], ys[i - 1], xs[i], ys[i])) {
                return true;
            }
        }
        return false;
    }

    /** Whether it crosses the straight line between two points. */
    public boolean crosses(double x1, double y1, double x2, double y2) {
        if (Math.max(x1, x2) < span.left()
                || Math.min(x1, x2) > span.right()
                || Math.max(y1, y2) < span.top()
                || Math.min(y1, y2) > span.bottom()) {
            return false;
        }
        boolean before = isLeft(x1, y1, x2, y2, xs[0], ys[0]);
        for (int i = 1; i < xs.length; i++) {
            boolean now = isLeft(x1, y1, x2, y2, xs[i], ys[i]);
            if (now != before
                    && isLeft(xs[i - 1], ys[i - 1], xs[i], ys[i], x1, y1)
                            != isLeft(xs[i - 1], ys[i - 1], xs[i], ys[i], x2, y2)) {
                return true;
            }
            before = now;
        }
        return false;
    }

    /** Whether it comes nearer than {@code reach} to an outline, or enters it. */
    public boolean isNear(Pill outline, double reach) {
        return span.isNear(outline.box(), reach)
                && distance(outline.box().grown(-outline.radius()), reach + outline.radius())
                        < reach + outline.radius();
    }

    /** How far it stays from a box, or {@code most} if that is less. */
    public double distance(Box box, double most) {
        double nearest = most;
        for (int i = 1; i < xs.length && nearest > 0 && span.isNear(box, nearest); i++) {
            if (Math.max(xs[i - 1], xs[i]) > box.left() - nearest
                    && Math.min(xs[i - 1], xs[i]) < box.right() + nearest
                    && Math.max(ys[i - 1], ys[i]) > box.top() - nearest
                    && Math.min(ys[i - 1], ys[i]) < box.bottom() + nearest) {
                nearest = Math.min(nearest, pieceDistance(i, box));
            }
        }
        return nearest;
    }

    private double pieceDistance(int piece, Box box) {
        Point from = new Point(xs[piece - 1], ys[piece - 1]);
        Point to = new Point(xs[piece], ys[piece]);
        double nearest = Math.min(box.distance(from), box.distance(to));
        int onLeft = 0;
        for (int corner = 0; corner < 4; corner++) {
            Point point = box.corner(corner);
            nearest = Math.min(nearest, point.distanceToSegment(from, to));
            onLeft += isLeft(from.x(), from.y(), to.x(), to.y(), point.x(), point.y()) ? 1 : 0;
        }
        return onLeft % 4 != 0 && box.touches(Box.spanning(from, to)) ? 0 : nearest;
    }

    private static boolean isLeft(double x1, double y1, double x2, double y2, double x, double y) {
        return (x2 - x1) * (y - y1) > (y2 - y1) * (x - x1);
    }
}
