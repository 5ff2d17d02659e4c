package org.lockstep.gui;

import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.lockstep.gui.document.Settings;

/** Gives the window the size that it had last time. */
record StageSize(Stage stage, Settings settings) {
    private static final double WIDTH = 1500;
    private static final double HEIGHT = 940;
    private static final double LEAST_WIDTH = 1040;
    private static final double LEAST_HEIGHT = 620;
    private static final Duration SETTLING = Duration.seconds(1.5);

    /** Shows the stage, never larger than the screen. */
    void show() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(
                screen.getWidth(),
                Math.max(LEAST_WIDTH, settings.measure("width").orElse(WIDTH))));
        stage.setHeight(Math.min(
                screen.getHeight(),
                Math.max(LEAST_HEIGHT, settings.measure("height").orElse(HEIGHT))));
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getWidth()) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getHeight()) / 2);
        // Under some window managers GTK shrinks a new window to its minimum, so for a moment that is its full size.
        stage.setMinWidth(stage.getWidth());
        stage.setMinHeight(stage.getHeight());
        stage.show();
        PauseTransition settling = new PauseTransition(SETTLING);
        settling.setOnFinished(settled -> {
            stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        });
        settling.play();
    }

    void remember() {
        settings.setMeasure("width", stage.getWidth());
        settings.setMeasure("height", stage.getHeight());
    }
}
