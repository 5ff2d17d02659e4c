package org.lockstep.diagram.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.geometry.Bend;
import org.lockstep.geometry.Box;
import org.lockstep.geometry.Link;
import org.lockstep.geometry.Placement;
import org.lockstep.geometry.Point;

/** Gives a figure the places of one that is nearly the same. Nodes are known by their labels, since an edit renumbers them. */
final class Carryover {
    /** One node in so many may come, and one may go. */
    private static final int NODES_PER_CHANGE = 6;

    private static final double GAP = 22;
    private static final int DIRECTIONS = 8;

    private Carryover() {}

    /** Empty if they differ by more, or a new node finds no room beside those that it is joined to. */
    static Optional<Placement> from(Diagram earlier, Figure figure) {
        Map<String, String> ids = new HashMap<>();
        figure.nodes().forEach(node -> ids.putIfAbsent(node.label(), node.id()));
        Map<String, String> renamed = new HashMap<>();
        Map<String, Point> positions = new HashMap<>();
        for (Diagram.Shape shape : earlier.shapes()) {
            Optional.ofNullable(ids.remove(shape.node().label())).ifPresent(id -> {
                renamed.put(shape.id(), id);
                positions.put(id, shape.outline().centre());
            });
        }
        if (Math.max(figure.nodes().size(), earlier.shapes().size()) - positions.size()
                > positions.size() / NODES_PER_CHANGE) {
            return Optional.empty();
        }
        for (Figure.Node node : figure.nodes()) {
            if (!positions.containsKey(node.id())) {
                Optional<Point> seat = seat(node, figure, positions);
                if (seat.isEmpty()) {
                    return Optional.empty();
                }
                positions.put(node.id(), seat.get());
            }
        }
        Map<Link, Bend> bends = new HashMap<>();
        earlier.placement().bends().forEach((link, bend) -> {
            String from = renamed.get(link.from());
            String to = renamed.get(link.to());
            if (from != null && to != null) {
                bends.put(new Link(from, to, link.kind()), bend);
            }
        });
        bends.keySet().retainAll(figure.edges().stream().map(Figure.Edge::link).collect(Collectors.toSet()));
        return Optional.of(new Placement(positions, bends));
    }

    /** The free place around its neighbours that is nearest to them all. */
    private static Optional<Point> seat(Figure.Node node, Figure figure, Map<String, Point> positions) {
        List<Point> neighbours = figure.edges().stream()
                .map(Figure.Edge::link)
                .filter(link -> link.from().equals(node.id()) || link.to().equals(node.id()))
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .flatMap(id -> Stream.ofNullable(positions.get(id)))
                .toList();
        List<Box> taken = figure.nodes().stream()
                .flatMap(other -> Stream.ofNullable(positions.get(other.id()))
                        .map(at -> Diagram.outline(other, at).box().grown(GAP)))
                .toList();
        Box own = Diagram.outline(node, Point.ORIGIN).box().grown(GAP);
        return neighbours.stream()
                .flatMap(near -> IntStream.range(0, 2 * DIRECTIONS).mapToObj(turn -> {
                    double angle = 2 * Math.PI * turn / DIRECTIONS;
                    double reach = turn < DIRECTIONS ? 1.2 : 2;
                    return near.plus(
                                    reach * own.width() * StrictMath.cos(angle),
                                    reach * own.height() * StrictMath.sin(angle))
                            .snapped(1);
                }))
                .filter(at -> taken.stream().noneMatch(Diagram.outline(node, at).box()::touches))
                .min(Comparator.comparingDouble(
                        at -> neighbours.stream().mapToDouble(at::distance).sum()));
    }
}
