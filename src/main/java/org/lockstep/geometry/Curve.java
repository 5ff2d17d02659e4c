package org.lockstep.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/**
 * A chain of cubic Bézier segments: a start, and three points for each segment. A place on it is a number from 0 to
 * {@link #segments}.
 */
public record Curve(List<Point> points) {
    private static final int STEPS_PER_SEGMENT = 16;
    private static final int BISECTIONS = 14;
    private static final double CORNER = 36;

    public Curve {
        points = List.copyOf(points);
    }

    public static Curve line(Point from, Point to) {
        return new Curve(List.of(from, from.towards(to, 1 / 3.0), from.towards(to, 2 / 3.0), to));
    }

    /** A line with no waypoint, one arc through a single waypoint, and else straight pieces with round corners. */
    public static Curve through(Point from, List<Point> waypoints, Point to) {
        List<Point> points = new ArrayList<>(List.of(from));
        if (waypoints.size() == 1) {
            addArc(points, from.towards(to, 0.5).towards(waypoints.get(0), 2), to);
            return new Curve(points);
        }
        for (int i = 0; i < waypoints.size(); i++) {
            Point corner = waypoints.get(i);
            addLine(points, cut(corner, i == 0 ? from : waypoints.get(i - 1)));
            addArc(points, corner, cut(corner, i + 1 == waypoints.size() ? to : waypoints.get(i + 1)));
        }
        addLine(points, to);
        return new Curve(points);
    }

    int segments() {
        return points.size() / 3;
    }

    public Point start() {
        return points.get(0);
    }

    public Point end() {
        return points.get(points.size() - 1);
    }

    public Point at(double place) {
        int segment = Math.min((int) place, segments() - 1);
        return blossom(segment, place - segment, place - segment, place - segment);
    }

    public Curve reversed() {
        List<Point> reversed = new ArrayList<>(points);
        Collections.reverse(reversed);
        return new Curve(reversed);
    }

    /** The curve with its start moved, and the rest of its first segment giving way in proportion. */
    public Curve startingAt(Point start) {
        List<Point> moved = new ArrayList<>(points);
        for (int i = 0; i < 3; i++) {
            moved.set(i, points.get(i).plus(start.minus(start()).times(1 - i / 3.0)));
        }
        return new Curve(moved);
    }

    /** The place where the curve first leaves a region; 0 if it never does. */
    public double exit(Predicate<Point> inside) {
        for (int step = 1; step <= segments() * STEPS_PER_SEGMENT; step++) {
            double outer = (double) step / STEPS_PER_SEGMENT;
            if (!inside.test(at(outer))) {
                double inner = outer - 1.0 / STEPS_PER_SEGMENT;
                for (int i = 0; i < BISECTIONS; i++) {
                    double middle = (inner + outer) / 2;
                    if (inside.test(at(middle))) {
                        inner = middle;
                    } else {
                        outer = middle;
                    }
                }
                return outer;
            }
        }
        return 0;
    }

    /** The curve from where it first leaves a region. */
    public Curve after(Predicate<Point> inside) {
        double place = exit(inside);
        int segment = Math.min((int) place, segments() - 1);
        double t = place - segment;
        List<Point> rest = new ArrayList<>(
                List.of(blossom(segment, t, t, t), blossom(segment, t, t, 1), blossom(segment, t, 1, 1)));
        rest.addAll(points.subList(3 * segment + 3, points.size()));
        return new Curve(rest);
    }

    /** The curve up to where it last enters a region. */
    public Curve before(Predicate<Point> inside) {
        return reversed().after(inside).reversed();
    }

    /** At least two points along the curve, roughly {@code spacing} apart. */
    public List<Point> samples(double spacing) {
        List<Point> samples = new ArrayList<>(List.of(start()));
        for (int segment = 0; segment < segments(); segment++) {
            Point middle = at(segment + 0.5);
            double length = points.get(3 * segment).distance(middle) + middle.distance(points.get(3 * segment + 3));
            int steps = (int) Math.max(1, Math.min(400, Math.ceil(length / spacing)));
            for (int step = 1; step <= steps; step++) {
                samples.add(at(segment + (double) step / steps));
            }
        }
        return samples;
    }

    public double distance(Point point) {
        List<Point> samples = samples(12);
        double nearest = Double.MAX_VALUE;
        for (int i = 1; i < samples.size(); i++) {
            nearest = Math.min(nearest, point.distanceToSegment(samples.get(i - 1), samples.get(i)));
        }
        return nearest;
    }

    /** De Casteljau's construction with a parameter of its own for each round. */
    private Point blossom(int segment, double first, double second, double third) {
        Point a = points.get(3 * segment);
        Point b = points.get(3 * segment + 1);
        Point c = points.get(3 * segment + 2);
        Point d = points.get(3 * segment + 3);
        return new Point(
                mix(blossom(a.x(), b.x(), c.x(), first, second), blossom(b.x(), c.x(), d.x(), first, second), third),
                mix(blossom(a.y(), b.y(), c.y(), first, second), blossom(b.y(), c.y(), d.y(), first, second), third));
    }

    private static double blossom(double a, double b, double c, double first, double second) {
        return mix(mix(a, b, first), mix(b, c, first), second);
    }

    private static double mix(double from, double to, double fraction) {
        return from + (to - from) * fraction;
    }

    private static Point cut(Point corner, Point neighbour) {
        return corner.towards(neighbour, Math.min(0.5, CORNER / Math.max(1, corner.distance(neighbour))));
    }

    private static void addLine(List<Point> points, Point to) {
        Point from = points.get(points.size() - 1);
        if (points.size() == 1 || from.distance(to) > 0.01) {
            points.addAll(line(from, to).points().subList(1, 4));
        }
    }

    private static void addArc(List<Point> points, Point control, Point to) {
        Point from = points.get(points.size() - 1);
        points.addAll(List.of(from.towards(control, 2 / 3.0), to.towards(control, 2 / 3.0), to));
    }
}
