package org.lockstep.diagram.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.geometry.Box;
import org.lockstep.geometry.Curve;
import org.lockstep.geometry.Point;

/** Puts each label beside its arrow, where it covers least: near the middle, and on the outside of a bend. */
final class LabelPlacer {
    private static final double SPACING = 4;
    private static final double GAP = 2;
    private static final int PLACES = 15;
    private static final int ROUNDS = 3;

    /** Costs, against 1 for each unit of area shared with a node or a label. */
    private static final double ON_A_LINE = 14;

    private static final double NEAR_ANOTHER_LINE = 0.25;
    private static final double OFF_MIDDLE = 8;
    private static final double INSIDE = 2.5;

    private final List<Figure.Edge> edges;
    private final List<Curve> curves;
    private final List<Box> nodes;

    /** By arrow and then by entry arrow: points along it, and the box around them. */
    private final List<List<Point>> lines = new ArrayList<>();

    private final List<Box> spans;

    private record Candidate(Box box, double fixedCost) {}

    LabelPlacer(List<Diagram.Shape> shapes, List<Figure.Edge> edges, List<Curve> curves) {
        this.edges = edges;
        this.curves = curves;
        nodes = shapes.stream().map(shape -> shape.outline().box().grown(GAP)).toList();
        curves.forEach(curve -> lines.add(curve.samples(SPACING)));
        shapes.forEach(shape -> shape.entry().ifPresent(entry -> lines.add(entry.samples(SPACING))));
        spans = lines.stream().map(Box::spanning).toList();
    }

    List<Diagram.Arrow> place() {
        List<List<Candidate>> candidates =
                IntStream.range(0, edges.size()).mapToObj(this::candidates).toList();
        List<Box> labels =
                candidates.stream().map(each -> each.get(0).box()).collect(Collectors.toCollection(ArrayList::new));
        for (int round = 0; round < ROUNDS; round++) {
            for (int edge = 0; edge < edges.size(); edge++) {
                labels.set(edge, best(candidates.get(edge), edge, labels));
            }
        }
        return IntStream.range(0, edges.size())
                .mapToObj(edge -> new Diagram.Arrow(edges.get(edge), curves.get(edge), labels.get(edge)))
                .toList();
    }

    /** The candidates come cheapest first, so most are never compared with the other labels. */
    private static Box best(List<Candidate> candidates, int edge, List<Box> labels) {
        Box best = labels.get(edge);
        double least = Double.MAX_VALUE;
        for (int i = 0; i < candidates.size() && candidates.get(i).fixedCost() < least; i++) {
            Box padded = candidates.get(i).box().grown(1);
            double cost = candidates.get(i).fixedCost();
            for (int other = 0; other < labels.size(); other++) {
                double overlap = other == edge ? 0 : padded.overlap(labels.get(other));
                cost += overlap > 0 ? overlap + 4 * ON_A_LINE : 0;
            }
            if (cost < least) {
                least = cost;
                best = candidates.get(i).box();
            }
        }
        return best;
    }

    private List<Candidate> candidates(int edge) {
        List<Point> line = lines.get(edge);
        Box size = Diagram.labelBox(edges.get(edge), Point.ORIGIN);
        Point chordMiddle = line.get(0).towards(line.get(line.size() - 1), 0.5);
        Point bulge = line.get(line.size() / 2).minus(chordMiddle);
        Point outside = bulge.length() > GAP * 2 ? bulge : new Point(0.01, -1);
        List<Candidate> candidates = new ArrayList<>();
        for (int place = 1; place <= PLACES; place++) {
            double fraction = place / (PLACES + 1.0);
            int index = Math.min(line.size() - 2, (int) (fraction * (line.size() - 1)));
            Point on = line.get(index).towards(line.get(index + 1), fraction * (line.size() - 1) - index);
            Point left = line.get(index + 1).minus(line.get(index)).unit().left();
            for (Point side : List.of(left, left.times(-1))) {
                Box box = beside(on, side, size);
                double preference = OFF_MIDDLE * Math.abs(fraction - 0.5) + (side.dot(outside) < 0 ? INSIDE : 0);
                candidates.add(new Candidate(box, preference + obstruction(box, edge)));
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::fixedCost));
        return candidates;
    }

    /** Above or below a flat line, and with its corner at a slanting one, so that a long label stays close. */
    private static Box beside(Point on, Point side, Box size) {
        double slide = Math.max(-1, Math.min(1, side.x() * (1 + size.width() / size.height())));
        double rise = Math.max(-1, Math.min(1, 2 * side.y()));
        Point centre =
                on.plus(slide * size.width() / 2, rise * size.height() / 2).plus(side.times(GAP + 1));
        return Box.around(centre, size.width(), size.height());
    }

    private double obstruction(Box box, int edge) {
        double cost = 0;
        for (Box node : nodes) {
            cost += box.overlap(node) > 0 ? box.overlap(node) + 4 * ON_A_LINE : 0;
        }
        Box near = box.grown(2 * SPACING);
        for (int line = 0; line < lines.size(); line++) {
            if (spans.get(line).touches(near)) {
                for (Point point : lines.get(line)) {
                    cost += box.contains(point)
                            ? ON_A_LINE
                            : line != edge && near.contains(point) ? NEAR_ANOTHER_LINE : 0;
                }
            }
        }
        return cost;
    }
}
