package org.lockstep.gui.canvas;

import java.util.HashSet;
import java.util.Set;
import org.graphstream.graph.Element;
import org.graphstream.graph.Graph;
import org.graphstream.graph.implementations.MultiGraph;
import org.graphstream.ui.graphicGraph.GraphicElement;
import org.graphstream.ui.graphicGraph.StyleGroup;
import org.graphstream.ui.graphicGraph.stylesheet.Color;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.Highlights;
import org.lockstep.diagram.figure.Look;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.paint.Colour;
import org.lockstep.diagram.paint.Ink;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.geometry.Link;

/**
 * A diagram as a GraphStream graph. Each element carries its geometry in an attribute and its look in {@code ui.class};
 * the stylesheet, made from the palette, turns that look back into ink.
 */
final class DiagramGraph {
    private static final String GEOMETRY = "ui.geometry";
    private static final String CLASS = "ui.class";
    private static final String SELECTED = "ui.selected";

    private final Graph graph = new MultiGraph("diagram");

    static Object geometry(Element element) {
        return element.getAttribute(GEOMETRY);
    }

    static boolean hasHalo(Element element) {
        return element.hasAttribute(SELECTED);
    }

    static Ink ink(GraphicElement element) {
        StyleGroup style = element.getStyle();
        return new Ink(
                colour(style.getFillColor(0)),
                colour(style.getStrokeColor(0)),
                colour(style.getTextColor(0)),
                style.getStrokeWidth().value);
    }

    Graph graph() {
        return graph;
    }

    void usePalette(Palette palette) {
        StringBuilder sheet = new StringBuilder();
        for (Look look : Look.values()) {
            sheet.append(rule("node", look, palette.node(look))).append(rule("edge", look, palette.arrow(look)));
        }
        graph.setAttribute("ui.stylesheet", sheet.toString());
    }

    /** Keeps the elements that stay, since a drag shows a new diagram many times a second. */
    void show(Diagram diagram) {
        Set<String> ids = new HashSet<>();
        for (Diagram.Shape shape : diagram.shapes()) {
            ids.add(shape.id());
            Element node = graph.getNode(shape.id()) == null ? graph.addNode(shape.id()) : graph.getNode(shape.id());
            node.setAttribute(GEOMETRY, shape);
        }
        Set<String> edgeIds = new HashSet<>();
        for (Diagram.Arrow arrow : diagram.arrows()) {
            Link link = arrow.link();
            String id = link.kind() + " " + link.from().length() + " " + link.from() + " " + link.to();
            edgeIds.add(id);
            Element edge =
                    graph.getEdge(id) == null ? graph.addEdge(id, link.from(), link.to(), true) : graph.getEdge(id);
            edge.setAttribute(GEOMETRY, arrow);
        }
        graph.edges().filter(edge -> !edgeIds.contains(edge.getId())).toList().forEach(graph::removeEdge);
        graph.nodes().filter(node -> !ids.contains(node.getId())).toList().forEach(graph::removeNode);
    }

    void mark(Highlights highlights, Halos halos) {
        graph.nodes().forEach(element -> {
            Figure.Node node = ((Diagram.Shape) geometry(element)).node();
            mark(element, highlights.look(node), halos.nodes().contains(node.id()));
        });
        graph.edges().forEach(element -> {
            Figure.Edge edge = ((Diagram.Arrow) geometry(element)).edge();
            mark(element, highlights.look(edge), halos.links().contains(edge.link()));
        });
    }

    private static void mark(Element element, Look look, boolean halo) {
        if (!styleClass(look).equals(element.getAttribute(CLASS))) {
            element.setAttribute(CLASS, styleClass(look));
        }
        if (halo && !hasHalo(element)) {
            element.setAttribute(SELECTED, true);
        } else if (!halo && hasHalo(element)) {
            element.removeAttribute(SELECTED);
        }
    }

    /** Without the prefix, "plain" would be a keyword of the stylesheet. */
    private static String styleClass(Look look) {
        return "look" + look.name();
    }

    private static String rule(String element, Look look, Ink ink) {
        return element + "." + styleClass(look) + " { fill-color: " + ink.fill().hex() + "; stroke-color: "
                + ink.stroke().hex() + "; text-color: " + ink.text().hex() + "; stroke-width: " + ink.width()
                + "px; }\n";
    }

    private static Colour colour(Color colour) {
        return new Colour(colour.getRed() << 16 | colour.getGreen() << 8 | colour.getBlue());
    }
}
