package org.lockstep.gui.components;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Tooltip;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.lockstep.account.Account;
import org.lockstep.base.Words;
import org.lockstep.diagram.chart.Chart;
import org.lockstep.diagram.chart.Lifeline;
import org.lockstep.geometry.Point;
import org.lockstep.gui.canvas.Steering;
import org.lockstep.gui.guide.Accounts;
import org.lockstep.gui.guide.Guide;
import org.lockstep.gui.guide.Tour;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Items;

/** The mouse and the keys on a chart. A click goes to a step, chooses a component, or folds and unfolds. */
final class ChartGestures {
    private final ChartCanvas canvas;
    private final ChartModel model;
    private final Accounts accounts;
    private final Tour tour;
    private final Tooltip tooltip = Controls.tooltip("");
    private final ContextMenu menu = new ContextMenu();
    private Point grabbed = Point.ORIGIN;

    private ChartGestures(ChartCanvas canvas, ChartModel model, Accounts accounts, Tour tour) {
        this.canvas = canvas;
        this.model = model;
        this.accounts = accounts;
        this.tour = tour;
    }

    static void install(ChartCanvas canvas, ChartModel model, Accounts accounts, Tour tour) {
        ChartGestures gestures = new ChartGestures(canvas, model, accounts, tour);

        canvas.setOnMouseMoved(gestures::hover);
        canvas.setOnMousePressed(gestures::press);
        canvas.setOnMouseDragged(gestures::drag);
        canvas.setOnMouseClicked(event -> gestures.spot(event.getX(), event.getY())
                .filter(unused -> event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY)
                .ifPresent(gestures::click));
        canvas.setOnContextMenuRequested(gestures::showMenu);
        canvas.setOnScroll(event -> {
            if (event.isShortcutDown()) {
                canvas.zoomBy(Steering.zoom(event));
            } else {
                canvas.scrollBy(new Point(-event.getDeltaX(), -event.getDeltaY()));
            }
        });
        canvas.setOnKeyPressed(event -> Steering.pan(event).ifPresent(pixels -> {
            canvas.scrollBy(pixels);
            event.consume();
        }));
    }

    private Optional<Chart.Spot> spot(double x, double y) {
        return canvas.chart().flatMap(chart -> chart.spot(canvas.toChart(new Point(x, y)), canvas.view()));
    }

    private void press(MouseEvent event) {
        menu.hide();
        canvas.requestFocus();
        grabbed = new Point(event.getX(), event.getY());
    }

    private void drag(MouseEvent event) {
        Point now = new Point(event.getX(), event.getY());
        canvas.scrollBy(grabbed.minus(now));
        grabbed = now;
    }

    private void click(Chart.Spot spot) {
        if (spot instanceof Chart.Spot.Step step
                && step.run().equals(account().chronicle())
                && tour.guide() instanceof Guide.AlongRun guide) {
            guide.goTo(step.position());
        } else if (spot instanceof Chart.Spot.Band band) {
            model.toggle(band.subsystem());
        } else if (spot instanceof Chart.Spot.Head head) {
            OptionalInt first = OptionalInt.of(head.lifeline().components().get(0));
            Runnable action =
                    switch (head.lifeline().kind()) {
                        case COMPONENT ->
                            () -> accounts.select(
                                    model.lights().selected().equals(first) ? OptionalInt.empty() : first);
                        case SUBSYSTEM ->
                            () -> model.toggle(head.lifeline().subsystem().orElseThrow());
                        case IDLE -> model::toggleIdle;
                    };
            action.run();
        }
    }

    private void hover(MouseEvent event) {
        Optional<Chart.Spot> spot = spot(event.getX(), event.getY());
        String text = spot.map(this::describe).orElse("");
        canvas.setCursor(
                spot.filter(each -> !(each instanceof Chart.Spot.Step)).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        if (!text.equals(tooltip.getText())) {
            tooltip.hide();
            tooltip.setText(text);
            Tooltip.uninstall(canvas, tooltip);
            if (!text.isEmpty()) {
                Tooltip.install(canvas, tooltip);
            }
        }
    }

    private String describe(Chart.Spot spot) {
        if (spot instanceof Chart.Spot.Step step) {
            return step.run().row(step.position()).map(account()::step).orElse("");
        } else if (spot instanceof Chart.Spot.Head head) {
            return Words.list(account().cast().names(head.lifeline().components()), "and")
                    + (head.lifeline().kind() == Lifeline.Kind.COMPONENT
                            ? "\nClick for its own picture."
                            : "\nClick to unfold.");
        }
        return ((Chart.Spot.Band) spot).subsystem().name() + "\nClick to fold it into one lifeline.";
    }

    /** A subsystem too deep to have a band is folded from here. */
    private void showMenu(ContextMenuEvent event) {
        menu.getItems().clear();
        if (spot(event.getX(), event.getY()).orElse(null) instanceof Chart.Spot.Head head
                && head.lifeline().kind() != Lifeline.Kind.IDLE) {
            List<Integer> own = head.lifeline().components();
            account().cast().subsystems().stream()
                    .filter(subsystem -> subsystem.contains(own.get(0)) && subsystem.size() > own.size())
                    .reduce((outer, inner) -> inner)
                    .ifPresent(subsystem -> menu.getItems()
                            .add(Items.verbatim("Fold " + subsystem.name(), () -> model.toggle(subsystem))));
        }
        menu.getItems().addAll(ComponentPanes.items(model));
        menu.show(canvas, event.getScreenX(), event.getScreenY());
    }

    private Account account() {
        return canvas.chart().orElseThrow().account();
    }
}
