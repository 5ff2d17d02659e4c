package org.lockstep.gui.canvas;

import java.util.EnumSet;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Tooltip;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import javafx.util.Duration;
import org.graphstream.ui.fx_viewer.FxDefaultView;
import org.graphstream.ui.graphicGraph.GraphicElement;
import org.graphstream.ui.graphicGraph.GraphicGraph;
import org.graphstream.ui.view.View;
import org.graphstream.ui.view.util.InteractiveElement;
import org.graphstream.ui.view.util.MouseManager;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.geometry.Point;
import org.lockstep.gui.support.Controls;

/** The mouse on a canvas: the wheel zooms, the background pans, a pause shows a tooltip, and a tool does the rest. */
final class Gestures implements MouseManager {
    private static final double DRAG_PIXELS = 4;

    private static final double TOOLTIP_OFFSET = 16;

    private final FxDefaultView view;
    private final Viewport viewport;
    private final Tool tool;
    private final Tooltip tooltip = Controls.tooltip("");
    private final ContextMenu menu = new ContextMenu();
    private final PauseTransition pause = new PauseTransition(Duration.millis(600));
    private final EventHandler<InputEvent> handler = this::handle;
    private Optional<Tool.Drag> drag = Optional.empty();
    private Point pressed = Point.ORIGIN;
    private Point grabbed = Point.ORIGIN;
    private boolean moved;

    Gestures(FxDefaultView view, Viewport viewport, Tool tool) {
        this.view = view;
        this.viewport = viewport;
        this.tool = tool;

        tooltip.setConsumeAutoHidingEvents(false);
    }

    @Override
    public void init(GraphicGraph graph, View unused) {
        view.addEventHandler(InputEvent.ANY, handler);
    }

    @Override
    public void release() {
        view.removeEventHandler(InputEvent.ANY, handler);
    }

    @Override
    public EnumSet<InteractiveElement> getManagedTypes() {
        return EnumSet.of(InteractiveElement.NODE, InteractiveElement.EDGE);
    }

    private void handle(InputEvent event) {
        pause.stop();
        tooltip.hide();
        if (event instanceof MouseEvent mouse) {
            handle(mouse, new Point(mouse.getX(), mouse.getY()));
        } else if (event instanceof ScrollEvent scroll) {
            viewport.zoomBy(Steering.zoom(scroll), new Point(scroll.getX(), scroll.getY()));
        } else if (event instanceof ZoomEvent pinch) {
            viewport.zoomBy(pinch.getZoomFactor(), new Point(pinch.getX(), pinch.getY()));
        } else if (event instanceof ContextMenuEvent request) {
            menu.getItems().setAll(tool.menu(hit(new Point(request.getX(), request.getY()), false)));
            menu.show(view, request.getScreenX(), request.getScreenY());
        }
        if (!(event instanceof KeyEvent)) {
            view.requestLayout();
        }
    }

    private void handle(MouseEvent event, Point pixel) {
        EventType<? extends MouseEvent> type = event.getEventType();
        boolean primary = event.getButton() == MouseButton.PRIMARY;
        boolean adding = event.isShiftDown() || event.isShortcutDown();
        if (type.equals(MouseEvent.MOUSE_MOVED)) {
            hover(hit(pixel, adding), event);
        } else if (type.equals(MouseEvent.MOUSE_EXITED)) {
            tool.hover(Optional.empty());
        } else if (type.equals(MouseEvent.MOUSE_PRESSED)) {
            menu.hide();
            view.requestFocus();
            pressed = pixel;
            grabbed = viewport.toDiagram(pixel);
            moved = false;
            drag = primary ? tool.press(hit(pixel, adding)) : Optional.empty();
        } else if (type.equals(MouseEvent.MOUSE_DRAGGED) && (moved || pixel.distance(pressed) > DRAG_PIXELS)) {
            moved = true;
            Point at = viewport.toDiagram(pixel);
            drag.ifPresentOrElse(
                    active -> active.move(at),
                    () -> viewport.centreOn(viewport.centre().plus(grabbed.minus(at))));
        } else if (type.equals(MouseEvent.MOUSE_RELEASED) && primary) {
            if (moved) {
                drag.ifPresent(active -> active.release(viewport.toDiagram(pixel)));
            } else if (event.getClickCount() == 2) {
                tool.doubleClick(hit(pixel, adding));
            } else {
                tool.click(hit(pixel, adding));
            }
            drag = Optional.empty();
        }
    }

    private void hover(Tool.Hit hit, MouseEvent event) {
        tool.hover(Optional.of(hit));
        hit.shape()
                .map(shape -> shape.node().tooltip())
                .or(() -> hit.arrow().map(arrow -> arrow.edge().tooltip()))
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> {
                    tooltip.setText(text);
                    pause.setOnFinished(done -> tooltip.show(
                            view, event.getScreenX() + TOOLTIP_OFFSET, event.getScreenY() + TOOLTIP_OFFSET));
                    pause.playFromStart();
                });
    }

    private Tool.Hit hit(Point pixel, boolean adding) {
        Optional<Diagram.Shape> shape = find(InteractiveElement.NODE, pixel).map(Diagram.Shape.class::cast);
        Optional<Diagram.Arrow> arrow = shape.isPresent()
                ? Optional.empty()
                : find(InteractiveElement.EDGE, pixel).map(Diagram.Arrow.class::cast);
        return new Tool.Hit(viewport.toDiagram(pixel), shape, arrow, adding);
    }

    private Optional<Object> find(InteractiveElement type, Point pixel) {
        GraphicElement element = view.findGraphicElementAt(EnumSet.of(type), pixel.x(), pixel.y());
        return Optional.ofNullable(element).map(DiagramGraph::geometry);
    }
}
