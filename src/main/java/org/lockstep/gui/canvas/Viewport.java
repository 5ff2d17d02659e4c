package org.lockstep.gui.canvas;

import java.util.Optional;
import org.lockstep.geometry.Box;
import org.lockstep.geometry.Point;

/** The part of a diagram that is on screen. It frames the picture by itself until the user takes over. */
public final class Viewport {
    private static final double LEAST_ZOOM = 0.03;
    private static final double GREATEST_ZOOM = 6;
    private static final double READABLE_ZOOM = 0.64;

    /** A little smaller than is easy to read is better than cut off. */
    private static final double LEAST_FIT = 0.55;

    private static final double GREATEST_FIT = 1.4;
    private static final double MARGIN = 24;

    private enum Framing {
        /** All of the picture if that can be read, else the part around the focus. */
        READABLE,
        WHOLE,
        BY_HAND
    }

    private Framing framing = Framing.READABLE;
    private Point size = new Point(1, 1);
    private Optional<Box> bounds = Optional.empty();
    private Box focus = Box.around(Point.ORIGIN, 0, 0);
    private Point centre = Point.ORIGIN;
    private double zoom = 1;
    private double magnification = 1;

    public double zoom() {
        return zoom;
    }

    Point centre() {
        return centre;
    }

    public Point toScreen(Point point) {
        return point.minus(centre).times(zoom).plus(size.times(0.5));
    }

    Point toDiagram(Point pixel) {
        return pixel.minus(size.times(0.5)).times(1 / zoom).plus(centre);
    }

    public Box visible() {
        return Box.around(centre, size.x() / zoom, size.y() / zoom);
    }

    /** Goes back to framing the picture automatically. */
    public void release() {
        framing = Framing.READABLE;
        frame();
    }

    /** Makes the automatic framing this many times as large as usual. */
    public void magnify(double factor) {
        magnification = factor;
    }

    public double magnification() {
        return magnification;
    }

    /** Keeps the view where it is from now on. */
    public void hold() {
        framing = Framing.BY_HAND;
    }

    public boolean isHeld() {
        return framing == Framing.BY_HAND;
    }

    void fit() {
        framing = Framing.WHOLE;
        frame();
    }

    void resize(double width, double height) {
        size = new Point(Math.max(1, width), Math.max(1, height));
        frame();
    }

    void show(Optional<Box> picture) {
        bounds = picture;
        frame();
    }

    /** Brings a part of the picture into view, moving as little as possible. */
    void focus(Box part) {
        focus = part;
        if (framing == Framing.BY_HAND && !visible().contains(part)) {
            centre = part.centre();
        }
        frame();
    }

    /** Widens a held view just enough to take in a part of the picture as well. */
    public void include(Box part) {
        if (isHeld() && !visible().contains(part)) {
            Box both = visible().union(part.grown(MARGIN / 2));
            zoom = Math.max(LEAST_ZOOM, Math.min(size.x() / both.width(), size.y() / both.height()));
            centre = both.centre();
        }
    }

    void centreOn(Point point) {
        hold();
        centre = point;
    }

    /** Keeps what is under {@code pixel} in its place. */
    void zoomBy(double factor, Point pixel) {
        Point anchor = toDiagram(pixel);
        zoom = Math.max(LEAST_ZOOM, Math.min(GREATEST_ZOOM, zoom * factor));
        centreOn(centre.plus(anchor.minus(toDiagram(pixel))));
    }

    void zoomBy(double factor) {
        zoomBy(factor, size.times(0.5));
    }

    private void frame() {
        if (framing == Framing.BY_HAND) {
            return;
        }
        Box picture = bounds.orElse(focus);
        double whole = bounds.isEmpty() ? 1 : Math.min(size.x() / picture.width(), size.y() / picture.height());
        zoom = Math.min(
                magnification * GREATEST_FIT,
                Math.max(
                        framing == Framing.WHOLE || whole >= LEAST_FIT ? LEAST_ZOOM : magnification * READABLE_ZOOM,
                        whole));
        Box wanted = focus.grown(MARGIN * 2);
        centre = new Point(
                place(centre.x(), size.x() / zoom, picture.left(), picture.right(), wanted.left(), wanted.right()),
                place(centre.y(), size.y() / zoom, picture.top(), picture.bottom(), wanted.top(), wanted.bottom()));
    }

    /** On one axis: the middle of a picture that fits; else stay, or go to the focus, without showing what is empty. */
    private static double place(double now, double span, double low, double high, double focusLow, double focusHigh) {
        if (high - low <= span + 1) {
            return (low + high) / 2;
        }
        boolean inView = focusLow >= now - span / 2 && focusHigh <= now + span / 2;
        return Math.max(low + span / 2, Math.min(high - span / 2, inView ? now : (focusLow + focusHigh) / 2));
    }
}
