package org.lockstep.gui.canvas;

import java.util.Map;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import org.lockstep.geometry.Point;

/** How far a key or the wheel moves a picture, alike for graphs and charts. */
public final class Steering {
    public static final double ZOOM_STEP = 1.25;

    private static final double ZOOM_PER_PIXEL = 1.004;
    private static final double PAN_PIXELS = 60;
    private static final Map<KeyCode, Point> DIRECTIONS = Map.of(
            KeyCode.LEFT,
            new Point(-1, 0),
            KeyCode.RIGHT,
            new Point(1, 0),
            KeyCode.UP,
            new Point(0, -1),
            KeyCode.DOWN,
            new Point(0, 1));

    private Steering() {}

    public static double zoom(ScrollEvent wheel) {
        return Math.pow(ZOOM_PER_PIXEL, wheel.getDeltaY());
    }

    /** In pixels; empty for a key that is no arrow. */
    public static Optional<Point> pan(KeyEvent key) {
        return Optional.ofNullable(DIRECTIONS.get(key.getCode())).map(direction -> direction.times(PAN_PIXELS));
    }
}
