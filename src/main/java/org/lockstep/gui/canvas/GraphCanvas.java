package org.lockstep.gui.canvas;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import org.graphstream.graph.Graph;
import org.graphstream.ui.fx_viewer.FxDefaultView;
import org.graphstream.ui.graphicGraph.GraphicGraph;
import org.graphstream.ui.view.View;
import org.graphstream.ui.view.util.ShortcutManager;
import org.lockstep.diagram.figure.Highlights;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.geometry.Box;
import org.lockstep.geometry.Point;
import org.lockstep.gui.jobs.Updates;

/** One GraphStream view that shows diagram after diagram. */
public final class GraphCanvas {
    private final DiagramGraph graph = new DiagramGraph();
    private final Viewport viewport = new Viewport();
    private final ObservableValue<Palette> palette;
    private final FxDefaultView view;
    private Diagram diagram = Diagram.EMPTY;
    private Diagram framed = Diagram.EMPTY;
    private List<Object> painted = List.of();
    private BiConsumer<Diagram, Palette> painting = (whole, colours) -> {};

    public GraphCanvas(ObservableValue<Palette> palette) {
        this.palette = palette;
        view = (FxDefaultView)
                new StillViewer(graph.graph()).addDefaultView(false, new DiagramRenderer(viewport, palette::getValue));
        view.setMinSize(0, 0);
        view.setPrefSize(0, 0);
        view.setFocusTraversable(true);
        view.getChildren().forEach(canvas -> canvas.setManaged(false));
        view.setUserData(this);
        view.setShortcutManager(new Keys());
        Updates.follow(
                () -> {
                    graph.usePalette(palette.getValue());
                    repaint();
                },
                palette);
    }

    public Region node() {
        return view;
    }

    public Graph graph() {
        return graph.graph();
    }

    public Viewport viewport() {
        return viewport;
    }

    public Diagram diagram() {
        return diagram;
    }

    public void use(Tool tool) {
        view.setMouseManager(new Gestures(view, viewport, tool));
        view.setForeLayoutRenderer((graphics, mirror, zoom, width, height, left, top, right, bottom) -> {
            tool.decorate(new CanvasSurface(graphics, zoom), palette.getValue());
            painting.accept(framed, palette.getValue());
        });
    }

    /** Is given the whole diagram each time that the view is painted. */
    public void onPaint(BiConsumer<Diagram, Palette> listener) {
        painting = listener;
    }

    /** Frames the {@code whole} diagram, and shows {@code next}, which is that or a part of it. */
    public void show(Diagram whole, Diagram next, Highlights highlights, Halos halos) {
        List<Object> scene = List.of(whole, next, highlights, halos);
        if (scene.equals(painted)) {
            return;
        }
        painted = scene;
        if (!next.equals(diagram)) {
            diagram = next;
            graph.show(next);
        }
        if (!whole.equals(framed)) {
            framed = whole;
            viewport.show(whole.shapes().isEmpty() ? Optional.empty() : Optional.of(whole.bounds()));
        }
        graph.mark(highlights, halos);
        repaint();
    }

    /** Frames the whole of something that the tool paints. */
    public void frame(Box bounds) {
        viewport.show(Optional.of(bounds));
        fit();
    }

    public void centreOn(Point point) {
        viewport.centreOn(point);
        repaint();
    }

    /** Brings a node into view. */
    public void reveal(String id) {
        reveal(id, List.of());
    }

    /** The same with those that come next, as far as there is room for them too. */
    public void reveal(String id, List<String> next) {
        Box before = viewport.visible();
        diagram.shape(id).ifPresent(shape -> {
            Box all = next.stream()
                    .flatMap(other -> diagram.shape(other).stream())
                    .map(other -> other.outline().box())
                    .reduce(shape.outline().box(), Box::union);
            viewport.focus(
                    all.width() < before.width() && all.height() < before.height()
                            ? all
                            : shape.outline().box());
        });
        if (!viewport.visible().equals(before)) {
            repaint();
        }
    }

    public void fit() {
        viewport.fit();
        repaint();
    }

    public void zoomIn() {
        viewport.zoomBy(Steering.ZOOM_STEP);
        repaint();
    }

    public void zoomOut() {
        viewport.zoomBy(1 / Steering.ZOOM_STEP);
        repaint();
    }

    public void repaint() {
        view.requestLayout();
    }

    /** Shift and an arrow key pans. The arrow keys alone step the witness. */
    private final class Keys implements ShortcutManager {
        @Override
        public void init(GraphicGraph mirror, View unused) {
            view.setOnKeyPressed(event -> Steering.pan(event)
                    .filter(pixels -> event.isShiftDown())
                    .ifPresent(pixels -> {
                        centreOn(viewport.centre().plus(pixels.times(1 / viewport.zoom())));
                        event.consume();
                    }));
        }

        @Override
        public void release() {
            view.setOnKeyPressed(null);
        }
    }
}
