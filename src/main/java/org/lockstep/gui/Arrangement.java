package org.lockstep.gui;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.SplitPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.lockstep.gui.document.Settings;

/** Gives the window the size and the dividers that it had last time. */
record Arrangement(Stage stage, SideColumn side, SplitPane rows, List<SplitPane> splits, Settings settings) {
    private static final double WIDTH = 1500;
    private static final double HEIGHT = 940;
    private static final double LEAST_WIDTH = 1040;
    private static final double LEAST_HEIGHT = 620;

    /** The height that the tallest panel needs. */
    private static final double PANELS = 252;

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
        // The first layouts are at other sizes than the last, and the dividers would keep what they had then.
        InvalidationListener place = resized -> placeDividers();
        rows.heightProperty().addListener(place);
        stage.getScene().widthProperty().addListener(place);
        // Under some window managers GTK shrinks a new window to its minimum, so for a moment that is its full size.
        stage.setMinWidth(stage.getWidth());
        stage.setMinHeight(stage.getHeight());
        stage.show();
        PauseTransition settling = new PauseTransition(SETTLING);
        settling.setOnFinished(settled -> {
            rows.heightProperty().removeListener(place);
            stage.getScene().widthProperty().removeListener(place);
            stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
            stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        });
        settling.play();
    }

    void remember() {
        settings.setMeasure("width", stage.getWidth());
        settings.setMeasure("height", stage.getHeight());
        settings.setMeasure("panels", (1 - rows.getDividerPositions()[0]) * rows.getHeight());
        side.rememberWidth();
        for (int i = 0; i < splits.size(); i++) {
            // Rounded, or it would creep by a pixel with each run.
            settings.setMeasure("divider" + i, Math.round(splits.get(i).getDividerPositions()[0] * 100) / 100.0);
        }
    }

    private void placeDividers() {
        side.restoreWidth();
        rows.setDividerPositions(Math.max(0, 1 - settings.measure("panels").orElse(PANELS) / rows.getHeight()));
        for (int i = 0; i < splits.size(); i++) {
            settings.measure("divider" + i).ifPresent(splits.get(i)::setDividerPositions);
        }
    }
}
