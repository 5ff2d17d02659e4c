package org.lockstep.gui.canvas;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import org.graphstream.graph.Element;
import org.graphstream.ui.fx_viewer.FxDefaultView;
import org.graphstream.ui.graphicGraph.GraphicElement;
import org.graphstream.ui.graphicGraph.StyleGroup;
import org.graphstream.ui.view.GraphRendererBase;
import org.graphstream.ui.view.LayerRenderer;
import org.graphstream.ui.view.View;
import org.graphstream.ui.view.Viewer;
import org.graphstream.ui.view.camera.Camera;
import org.graphstream.ui.view.util.InteractiveElement;
import org.jspecify.annotations.Nullable;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.paint.Painter;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.geometry.Box;
import org.lockstep.geometry.Point;

/**
 * Renders a GraphStream view with the {@link Painter}. The stock renderer cannot: its arrowheads float off curved
 * edges, opposite labels overprint, text does not zoom, and edges cannot be picked.
 */
final class DiagramRenderer extends GraphRendererBase<Pane, GraphicsContext> {
    private final Viewport viewport;
    private final Camera camera;
    private final Supplier<Palette> palette;
    private @Nullable LayerRenderer<GraphicsContext> back;
    private @Nullable LayerRenderer<GraphicsContext> fore;

    DiagramRenderer(Viewport viewport, Supplier<Palette> palette) {
        this.viewport = viewport;
        this.palette = palette;
        camera = new DiagramCamera(viewport);
    }

    @Override
    public View createDefaultView(Viewer viewer, String id) {
        return new FxDefaultView(viewer, id, this);
    }

    @Override
    public Camera getCamera() {
        return camera;
    }

    @Override
    public void render(GraphicsContext graphics, int x, int y, int width, int height) {
        viewport.resize(width, height);
        graphics.setTransform(1, 0, 0, 1, 0, 0);
        graphics.clearRect(0, 0, width + 1, height + 1);
        Point origin = viewport.toScreen(Point.ORIGIN);
        graphics.setTransform(viewport.zoom(), 0, 0, viewport.zoom(), origin.x(), origin.y());
        renderLayer(back, graphics, width, height);
        Painter painter = new Painter(new CanvasSurface(graphics, viewport.zoom()), palette.get());
        List<GraphicElement> nodes = visible(graph.nodes());
        List<GraphicElement> edges = visible(graph.edges());
        edges.stream().filter(DiagramGraph::hasHalo).forEach(edge -> painter.halo(arrow(edge)));
        nodes.stream().filter(DiagramGraph::hasHalo).forEach(node -> painter.halo(shape(node)));
        edges.forEach(edge -> painter.line(arrow(edge), DiagramGraph.ink(edge)));
        nodes.forEach(node -> painter.node(shape(node), DiagramGraph.ink(node)));
        edges.forEach(edge -> painter.label(arrow(edge), DiagramGraph.ink(edge)));
        renderLayer(fore, graphics, width, height);
    }

    @Override
    public @Nullable GraphicElement findGraphicElementAt(EnumSet<InteractiveElement> types, double x, double y) {
        return camera.findGraphicElementAt(graph, types, x, y);
    }

    @Override
    public Collection<GraphicElement> allGraphicElementsIn(
            EnumSet<InteractiveElement> types, double x1, double y1, double x2, double y2) {
        return camera.allGraphicElementsIn(graph, types, x1, y1, x2, y2);
    }

    @Override
    public void setBackLayerRenderer(LayerRenderer<GraphicsContext> renderer) {
        back = renderer;
    }

    @Override
    public void setForeLayoutRenderer(LayerRenderer<GraphicsContext> renderer) {
        fore = renderer;
    }

    @Override
    public void moveElementAtPx(GraphicElement element, double x, double y) {
        throw new UnsupportedOperationException("Nodes move by edits to the workspace");
    }

    @Override
    public void screenshot(String filename, int width, int height) {
        throw new UnsupportedOperationException("Files are painted from the diagram, not from the view");
    }

    /** Styles are read afresh for each frame. */
    @Override
    public void elementStyleChanged(Element element, StyleGroup oldStyle, StyleGroup style) {}

    /** Thin lines first, so that a highlight is never painted over. */
    private List<GraphicElement> visible(Stream<? extends Element> elements) {
        return elements.map(GraphicElement.class::cast)
                .filter(camera::isVisible)
                .sorted(Comparator.comparingDouble(element -> element.getStyle().getStrokeWidth().value))
                .toList();
    }

    private void renderLayer(
            @Nullable LayerRenderer<GraphicsContext> layer, GraphicsContext graphics, int width, int height) {
        if (layer != null) {
            Box area = viewport.visible();
            layer.render(
                    graphics,
                    graph,
                    viewport.zoom(),
                    width,
                    height,
                    area.left(),
                    area.top(),
                    area.right(),
                    area.bottom());
        }
    }

    private static Diagram.Shape shape(Element node) {
        return (Diagram.Shape) DiagramGraph.geometry(node);
    }

    private static Diagram.Arrow arrow(Element edge) {
        return (Diagram.Arrow) DiagramGraph.geometry(edge);
    }
}
