package org.lockstep.gui.canvas;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.graphstream.ui.geom.Point3;
import org.graphstream.ui.graphicGraph.GraphicElement;
import org.graphstream.ui.graphicGraph.GraphicGraph;
import org.graphstream.ui.view.camera.Camera;
import org.graphstream.ui.view.util.GraphMetrics;
import org.graphstream.ui.view.util.InteractiveElement;
import org.jspecify.annotations.Nullable;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.layout.Typeface;
import org.lockstep.geometry.Box;
import org.lockstep.geometry.Point;

/** GraphStream's view of the {@link Viewport}, with picking by the shapes as they are really drawn. */
final class DiagramCamera implements Camera {
    private static final double PICKING_PIXELS = 5;

    private final Viewport viewport;
    private final GraphMetrics metrics = new GraphMetrics();

    DiagramCamera(Viewport viewport) {
        this.viewport = viewport;
    }

    @Override
    public @Nullable GraphicElement findGraphicElementAt(
            GraphicGraph graph, EnumSet<InteractiveElement> types, double x, double y) {
        Point point = viewport.toDiagram(new Point(x, y));
        return elements(graph, types)
                .map(element -> Map.entry(element, distance(element, point)))
                .filter(near -> near.getValue() <= PICKING_PIXELS / viewport.zoom())
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
    }

    @Override
    public Collection<GraphicElement> allGraphicElementsIn(
            GraphicGraph graph, EnumSet<InteractiveElement> types, double x1, double y1, double x2, double y2) {
        Box area = Box.spanning(List.of(viewport.toDiagram(new Point(x1, y1)), viewport.toDiagram(new Point(x2, y2))));
        return elements(graph, types)
                .filter(element -> area.touches(extent(element)))
                .toList();
    }

    @Override
    public boolean isVisible(GraphicElement element) {
        return viewport.visible().grown(Typeface.NORMAL * 3).touches(extent(element));
    }

    @Override
    public Point3 transformGuToPx(double x, double y, double z) {
        return point(viewport.toScreen(new Point(x, y)));
    }

    @Override
    public Point3 transformPxToGu(double x, double y) {
        return point(viewport.toDiagram(new Point(x, y)));
    }

    @Override
    public Point3 getViewCenter() {
        return point(viewport.centre());
    }

    @Override
    public void setViewCenter(double x, double y, double z) {
        viewport.centreOn(new Point(x, y));
    }

    @Override
    public double getViewPercent() {
        return 1 / viewport.zoom();
    }

    @Override
    public void setViewPercent(double percent) {
        viewport.zoomBy(getViewPercent() / percent);
    }

    @Override
    public double getViewRotation() {
        return 0;
    }

    @Override
    public void setViewRotation(double theta) {
        throw new UnsupportedOperationException("Diagrams are always upright");
    }

    @Override
    public double getGraphDimension() {
        return metrics.getDiagonal();
    }

    @Override
    public void setGraphViewport(double minX, double minY, double maxX, double maxY) {
        viewport.focus(new Box(minX, minY, maxX, maxY));
    }

    @Override
    public void removeGraphViewport() {
        viewport.release();
    }

    @Override
    public void resetView() {
        viewport.fit();
    }

    @Override
    public void setBounds(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        metrics.setBounds(minX, minY, minZ, maxX, maxY, maxZ);
    }

    @Override
    public GraphMetrics getMetrics() {
        return metrics;
    }

    @Override
    public void setAutoFitView(boolean on) {
        if (on) {
            viewport.release();
        } else {
            viewport.hold();
        }
    }

    private static Stream<GraphicElement> elements(GraphicGraph graph, Set<InteractiveElement> types) {
        return Stream.concat(
                        types.contains(InteractiveElement.NODE) ? graph.nodes() : Stream.empty(),
                        types.contains(InteractiveElement.EDGE) ? graph.edges() : Stream.empty())
                .map(GraphicElement.class::cast);
    }

    private static double distance(GraphicElement element, Point point) {
        if (DiagramGraph.geometry(element) instanceof Diagram.Shape shape) {
            return shape.outline().distance(point);
        }
        Diagram.Arrow arrow = (Diagram.Arrow) DiagramGraph.geometry(element);
        if (!extent(element).grown(Typeface.NORMAL).contains(point)) {
            return Double.MAX_VALUE;
        }
        return arrow.label().contains(point) ? 0 : arrow.curve().distance(point);
    }

    private static Box extent(GraphicElement element) {
        return DiagramGraph.geometry(element) instanceof Diagram.Arrow arrow
                ? arrow.label().union(Box.spanning(arrow.curve().points()))
                : ((Diagram.Shape) DiagramGraph.geometry(element)).outline().box();
    }

    private static Point3 point(Point point) {
        return new Point3(point.x(), point.y());
    }
}
