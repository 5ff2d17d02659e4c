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
        Point centre = centre();
        double dx = Math.abs(point.x() - centre.x()) - box.width() / 2 + radius;
        double dy = Math.abs(point.y() - centre.y()) - box.height() / 2 + radius;
        return Point.length(Math.max(dx, 0), Math.max(dy, 0)) + Math.min(Math.max(dx, dy), 0) - radius;
    }

    /** Where a ray from the centre meets the outline. */
    public Point rim(Point direction) {
        Point unit = direction.unit();
        double across = box.width() / 2;
        double down = box.height() / 2;
        Point onBox = unit.times(Math.min(across / Math.abs(unit.x()), down / Math.abs(unit.y())));
        if (Math.abs(onBox.x()) <= across - radius || Math.abs(onBox.y()) <= down - radius) {
            return centre().plus(onBox);
        }
        Point pivot = new Point(Math.copySign(across - radius, unit.x()), Math.copySign(down - radius, unit.y()));
        double along = pivot.dot(unit);
        return centre().plus(
                        unit.times(along + Math.sqrt(Math.max(0, radius * radius - pivot.dot(pivot) + along * along))));
    }

    public boolean overlaps(Box other) {
        Box core = box.grown(-radius);
        return new Point(
                                Math.max(0, Math.max(core.left() - other.right(), other.left() - core.right())),
                                Math.max(0, Math.max(core.top() - other.bottom(), other.top() - core.bottom())))
                        .length()
                < radius;
    }

    /** The direction straight away from a point of the rim. */
    public Point normal(Point onRim) {
        Box core = box.grown(-radius);
        return onRim.minus(new Point(
                        Math.max(core.left(), Math.min(core.right(), onRim.x())),
                        Math.max(core.top(), Math.min(core.bottom(), onRim.y()))))
                .unit();
    }
}
