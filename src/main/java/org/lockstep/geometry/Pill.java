package org.lockstep.geometry;

/** A box with rounded corners: the outline of a node. */
public record Pill(Box box, double radius) {
    public Point centre() {
        return box.centre();
    }

    public Pill grown(double margin) {
        return new Pill(box.grown(margin), radius + margin);
    }

    /** How far a point is outside the outline; negative inside. */
    public double distance(Point point) {
        double dx = Math.abs(point.x() - centre().x()) - box.width() / 2 + radius;
        double dy = Math.abs(point.y() - centre().y()) - box.height() / 2 + radius;
        return new Point(Math.max(dx, 0), Math.max(dy, 0)).length() + Math.min(Math.max(dx, dy), 0) - radius;
    }

    /** Where a ray from the centre meets the outline. */
    public Point rim(Point direction) {
        Curve ray = Curve.line(centre(), centre().plus(direction.unit().times(box.width() + box.height())));
        return ray.at(ray.exit(point -> distance(point) < 0));
    }
}
