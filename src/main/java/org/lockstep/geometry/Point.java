package org.lockstep.geometry;

/** A point, or a vector. */
public record Point(double x, double y) {
    public static final Point ORIGIN = new Point(0, 0);

    public Point {
        // Makes -0.0 equal to 0.0.
        x += 0.0;
        y += 0.0;
    }

    public static Point atAngle(double radians) {
        return new Point(StrictMath.cos(radians), StrictMath.sin(radians));
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    public double length() {
        return length(x, y);
    }

    /** Routing measures so often that it makes no point for that. */
    static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Point other) {
        return length(x - other.x, y - other.y);
    }

    /** The same direction with length 1; to the right for the zero vector. */
    public Point unit() {
        return length() == 0 ? new Point(1, 0) : times(1 / length());
    }

    /** Turned a quarter to the left, as seen on screen. */
    public Point left() {
        return new Point(y, -x);
    }

    /** The point that lies {@code fraction} of the way from here to {@code other}. */
    public Point towards(Point other, double fraction) {
        return new Point(x + (other.x - x) * fraction, y + (other.y - y) * fraction);
    }

    public double distanceToSegment(Point from, Point to) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double square = dx * dx + dy * dy;
        double along = square == 0 ? 0 : ((x - from.x) * dx + (y - from.y) * dy) / square;
        double fraction = along < 0 ? 0 : along > 1 ? 1 : along;
        return length(x - (from.x + dx * fraction), y - (from.y + dy * fraction));
    }

    /** The nearest point of a square grid. */
    public Point snapped(double step) {
        return new Point(Math.rint(x / step) * step, Math.rint(y / step) * step);
    }
}
