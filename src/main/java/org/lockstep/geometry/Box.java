package org.lockstep.geometry;

import java.util.List;

/** An upright rectangle. */
public record Box(double left, double top, double right, double bottom) {
    public static Box around(Point centre, double width, double height) {
        return new Box(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    /** The smallest box that holds the points, of which there is at least one. */
    public static Box spanning(List<Point> points) {
        Box box = around(points.get(0), 0, 0);
        for (Point point : points) {
            box = box.contains(point) ? box : box.union(around(point, 0, 0));
        }
        return box;
    }

    public static Box spanning(Point one, Point other) {
        return new Box(
                Math.min(one.x(), other.x()),
                Math.min(one.y(), other.y()),
                Math.max(one.x(), other.x()),
                Math.max(one.y(), other.y()));
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public Point centre() {
        return new Point((left + right) / 2, (top + bottom) / 2);
    }

    public Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public boolean contains(Point point) {
        return point.x() >= left && point.x() <= right && point.y() >= top && point.y() <= bottom;
    }

    public boolean contains(Box other) {
        return other.left >= left && other.right <= right && other.top >= top && other.bottom <= bottom;
    }

    public boolean touches(Box other) {
        return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
    }

    /** The area that the two boxes share. */
    public double overlap(Box other) {
        return Math.max(0, Math.min(right, other.right) - Math.max(left, other.left))
                * Math.max(0, Math.min(bottom, other.bottom) - Math.max(top, other.top));
    }

    /** Whether the two would touch if one were grown by {@code reach}. */
    public boolean isNear(Box other, double reach) {
        return left - reach <= other.right
                && other.left <= right + reach
                && top - reach <= other.bottom
                && other.top <= bottom + reach;
    }

    public double distance(Point point) {
        return Point.length(
                Math.max(0, Math.max(left - point.x(), point.x() - right)),
                Math.max(0, Math.max(top - point.y(), point.y() - bottom)));
    }

    /** One of the four, by a number from 0 to 3. */
    public Point corner(int which) {
        return new Point(which % 2 == 0 ? left : right, which < 2 ? top : bottom);
    }
}
