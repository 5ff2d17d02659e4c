package org.lockstep.diagram.layout;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.SelfLoopDistributionStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.geometry.Box;
import org.lockstep.geometry.Link;
import org.lockstep.geometry.Placement;
import org.lockstep.geometry.Point;
import org.lockstep.lts.Monitor;

/** Places a figure in layers from left to right, with ELK. The same figure always gets the same placement. */
public final class AutomaticLayout {
    private static final int MOST_EDGES_FOR_SIMPLEX = 80;
    private static final double LABEL_SPACING = 3;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private AutomaticLayout() {}

    public static Placement place(Figure figure, Monitor monitor) {
        ElkNode graph = configured(figure);
        Map<String, ElkNode> nodes = new HashMap<>();
        for (Figure.Node node : figure.nodes()) {
            Box box = Diagram.outline(node, Point.ORIGIN).box();
            ElkNode placed = ElkGraphUtil.createNode(graph);
            placed.setDimensions(box.width(), box.height());
            placed.setProperty(
                    LayeredOptions.EDGE_ROUTING_SELF_LOOP_DISTRIBUTION, SelfLoopDistributionStrategy.NORTH_SOUTH);
            nodes.put(node.id(), placed);
        }
        Map<Link, ElkEdge> edges = new HashMap<>();
        for (Figure.Edge edge : figure.edges()) {
            ElkEdge routed = ElkGraphUtil.createSimpleEdge(
                    nodes.get(edge.link().from()), nodes.get(edge.link().to()));
            Box box = Diagram.labelBox(edge, Point.ORIGIN);
            ElkGraphUtil.createLabel(edge.label(), routed).setDimensions(box.width(), box.height());
            edges.put(edge.link(), routed);
        }
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor() {
            @Override
            public boolean isCanceled() {
                monitor.checkpoint();
                return false;
            }
        });
        Map<String, Point> positions = new HashMap<>();
        nodes.forEach((id, node) -> positions.put(id, box(node).centre().snapped(1)));
        Map<Link, Straightener.Route> routes = new HashMap<>();
        edges.forEach((link, edge) -> routes.put(link, route(edge)));
        return new Straightener(figure, positions, routes).placement(monitor);
    }

    private static ElkNode configured(Figure figure) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        // With the nodes in the order of discovery, this keeps the initial state on the left.
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
        graph.setProperty(
                LayeredOptions.NODE_PLACEMENT_STRATEGY,
                figure.edges().size() <= MOST_EDGES_FOR_SIMPLEX
                        ? NodePlacementStrategy.NETWORK_SIMPLEX
                        : NodePlacementStrategy.BRANDES_KOEPF);
        // Arrows aim at the centres of nodes, so it is the centres that should line up.
        graph.setProperty(LayeredOptions.MERGE_EDGES, true);
        graph.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.ALWAYS_UP);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 22.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 18.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 14.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 10.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, LABEL_SPACING);
        graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 26.0);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 40.0);
        return graph;
    }

    private static Straightener.Route route(ElkEdge edge) {
        ElkEdgeSection section = edge.getSections().get(0);
        ElkLabel label = edge.getLabels().get(0);
        return new Straightener.Route(
                section.getBendPoints().stream()
                        .map(point -> new Point(point.getX(), point.getY()))
                        .toList(),
                box(label),
                new Point(box(label).centre().x(), box(label).bottom() + LABEL_SPACING));
    }

    private static Box box(ElkShape shape) {
        return new Box(shape.getX(), shape.getY(), shape.getX() + shape.getWidth(), shape.getY() + shape.getHeight());
    }
}
