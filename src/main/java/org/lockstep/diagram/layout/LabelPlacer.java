package org.lockstep.diagram.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.geometry.Bend;
import org.lockstep.geometry.Box;
import org.lockstep.geometry.Link;
import org.lockstep.geometry.Pill;
import org.lockstep.geometry.Point;
import org.lockstep.geometry.Polyline;

/**
 * Puts each label where it touches nothing and is plainly its own arrow's: beside that, near the middle, and on the outside
 * of a bend. Where both sides are taken it interrupts its line, and where even that has no room the arrow swerves to make some.
 */
final class LabelPlacer {
    /** How much further than its own arrow any other must be from a label. */
    static final double PLAINLY = 4;

    private static final double GAP = 3;
    private static final double STEP = 9;
    private static final int MOST_PLACES = 25;
    private static final int ROUNDS = 3;

    /** A picture with more labels than this in trouble is beyond local repair. */
    private static final int MOST_MENDED = 6;

    private static final double SWERVE = 16;
    private static final int SWERVES = 12;

    private static final double FAULT = 100;
    private static final double ON_ITS_LINE = 14;
    private static final double OFF_MIDDLE = 8;
    private static final double INSIDE = 2.5;
    private static final double NEAR_ANOTHER = 4;
    private static final double ROOMY = 14;

    private final List<Figure.Edge> edges;
    private final Tracks tracks;
    private final List<Pill> nodes;
    private final List<Polyline> entries;
    private final Candidate[] labels;

    /** A place for a label. Its cost is its preference and what is in its way, which is only looked for if it could win. */
    private static final class Candidate {
        final Box box;
        final double preference;
        private final ToDoubleFunction<Box> trouble;
        private double cost = Double.NaN;

        Candidate(Box box, double preference, ToDoubleFunction<Box> trouble) {
            this.box = box;
            this.preference = preference;
            this.trouble = trouble;
        }

        double cost() {
            if (Double.isNaN(cost)) {
                cost = preference + trouble.applyAsDouble(box);
            }
            return cost;
        }
    }

    LabelPlacer(List<Figure.Edge> edges, Tracks tracks, List<Polyline> entries) {
        this.edges = edges;
        this.tracks = tracks;
        this.entries = entries;
        nodes = List.copyOf(tracks.outlines.values());
        labels = new Candidate[edges.size()];
    }

    /** Above or below a flat line, and with its corner at a slanting one, so that a long label stays close. */
    static Box beside(Point on, Point side, Box size) {
        double slide = Math.max(-1, Math.min(1, side.x() * (1 + size.width() / size.height())));
        double rise = Math.max(-1, Math.min(1, 4 * side.y()));
        return Box.around(
                on.plus(slide * size.width() / 2, rise * size.height() / 2).plus(side.times(GAP)),
                size.width(),
                size.height());
    }

    List<Diagram.Arrow> place() {
        List<List<Candidate>> candidates = edges.stream()
                .map(edge -> candidates(edge, tracks.get(edge.link())))
                .toList();
        Arrays.setAll(labels, edge -> cheapest(candidates.get(edge), Candidate::cost));
        for (int round = 0; round < ROUNDS; round++) {
            for (int edge = 0; edge < labels.length; edge++) {
                labels[edge] = best(candidates.get(edge), edge);
            }
        }
        if (IntStream.range(0, labels.length).filter(this::isInTrouble).count() <= MOST_MENDED) {
            IntStream.range(0, labels.length).filter(this::isInTrouble).forEach(this::mend);
        }
        return IntStream.range(0, labels.length)
                .mapToObj(edge -> new Diagram.Arrow(
                        edges.get(edge), tracks.get(edges.get(edge).link()).curve(), labels[edge].box))
                .toList();
    }

    private boolean isInTrouble(int edge) {
        return cost(labels[edge], edge) >= FAULT
                || tracks.hidesHead(tracks.get(edges.get(edge).link()));
    }

    /** Takes the course with the fewest crossings, and then the least change, that leaves room for the label, and disturbs no other. */
    private void mend(int edge) {
        Link link = edges.get(edge).link();
        Stream<Tracks.Track> courses = link.isLoop()
                ? Stream.of(1.0, 1.6, 2.4, 3.5)
                        .flatMap(size -> Loops.allAround(link, tracks.outline(link.from()), size))
                        .filter(loop -> tracks.all().stream().noneMatch(other -> Loops.areNested(loop, other)))
                : IntStream.range(2, 2 * SWERVES)
                        .boxed()
                        .flatMap(i -> swerves(link, (i % 2 == 0 ? SWERVE : -SWERVE) * (i >> 1)));
        courses.filter(track -> tracks.isClear(track, GAP) && !tracks.hidesHead(track) && !disturbs(track, edge))
                .map(track -> Map.entry(track, tracks.crossings(track)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .map(track -> Map.entry(track, best(candidates(edges.get(edge), track), edge)))
                .filter(found -> cost(found.getValue(), edge) < FAULT)
                .findFirst()
                .ifPresent(found -> {
                    tracks.lay(found.getKey());
                    labels[edge] = found.getValue();
                });
    }

    /** An arc, and a detour that is as wide at its ends as in the middle. */
    private Stream<Tracks.Track> swerves(Link link, double offset) {
        return Stream.of(
                        Tracks.arc(offset),
                        new Bend(List.of(new Point(0.15, offset), new Point(0.85, offset))),
                        new Bend(List.of(new Point(-0.1, offset), new Point(1.1, offset))))
                .map(bend -> tracks.track(link, bend));
    }

    private boolean disturbs(Tracks.Track track, int edge) {
        double reach = 2 * GAP + PLAINLY;
        return IntStream.range(0, labels.length)
                .anyMatch(other -> other != edge
                        && labels[other].box.width() > 0
                        && track.line().distance(labels[other].box, reach) < reach);
    }

    /** With the other labels where they are. */
    private Candidate best(List<Candidate> candidates, int edge) {
        return cheapest(candidates, candidate -> cost(candidate, edge));
    }

    /** The candidates come by preference, so most are never looked at. No price is below its candidate's own cost. */
    private static Candidate cheapest(List<Candidate> candidates, ToDoubleFunction<Candidate> price) {
        Candidate best = candidates.get(0);
        double least = Double.MAX_VALUE;
        for (int i = 0; i < candidates.size() && candidates.get(i).preference < least; i++) {
            Candidate candidate = candidates.get(i);
            double cost = candidate.cost() < least ? price.applyAsDouble(candidate) : least;
            if (cost < least) {
                least = cost;
                best = candidate;
            }
        }
        return best;
    }

    private double cost(Candidate candidate, int edge) {
        double cost = candidate.cost();
        for (int other = 0; other < labels.length && candidate.box.width() > 0; other++) {
            Box box = labels[other].box;
            cost += other != edge && box.width() > 0 && box.isNear(candidate.box, 1)
                    ? 2 * FAULT + box.overlap(candidate.box)
                    : 0;
        }
        return cost;
    }

    private List<Candidate> candidates(Figure.Edge edge, Tracks.Track track) {
        Polyline line = track.line();
        double length = line.length();
        if (edge.label().isEmpty()) {
            return List.of(new Candidate(Box.around(line.at(length / 2), 0, 0), 0, box -> 0));
        }
        Box size = Diagram.labelBox(edge, Point.ORIGIN);
        Box reach = line.span().grown(size.width() + size.height() + ROOMY);
        Surroundings around = new Surroundings(
                track,
                nodes.stream().filter(node -> node.box().touches(reach)).toList(),
                Stream.concat(
                                entries.stream(),
                                tracks.all().stream()
                                        .filter(other -> !other.link().equals(track.link()))
                                        .map(Tracks.Track::line))
                        .filter(other -> other.span().touches(reach))
                        .toList());
        Point bulge = line.at(length / 2)
                .minus(track.curve().start().towards(track.curve().end(), 0.5));
        Point outside = bulge.length() > GAP ? bulge : new Point(0.01, -1);
        int half = (int) Math.max(2, Math.min(MOST_PLACES / 2.0, length / STEP / 2));
        List<Candidate> candidates = new ArrayList<>();
        for (int place = 1; place < 2 * half + 2; place++) {
            double fraction = place / (2.0 * half + 2);
            Point on = line.at(fraction * length);
            Point left = line.at(fraction * length + 1)
                    .minus(line.at(fraction * length - 1))
                    .unit()
                    .left();
            double offMiddle = OFF_MIDDLE * Math.abs(fraction - 0.5);
            for (Point side : List.of(left, left.times(-1))) {
                candidates.add(new Candidate(
                        beside(on, side, size), offMiddle + (side.dot(outside) < 0 ? INSIDE : 0), around::beside));
            }
            candidates.add(new Candidate(
                    Box.around(on, size.width(), size.height()), offMiddle + ON_ITS_LINE, around::onLine));
        }
        candidates.sort(Comparator.comparingDouble(candidate -> candidate.preference));
        return candidates;
    }

    /** What is near one arrow. */
    private record Surroundings(Tracks.Track own, List<Pill> nodes, List<Polyline> others) {
        double beside(Box box) {
            double distance = own.line().distance(box, ROOMY);
            boolean onHead = box.distance(own.curve().end()) < GAP + 1;
            return (distance < 1 || distance > 2 * GAP || onHead ? FAULT : 0) + obstruction(box, distance);
        }

        /** Some of the line must show on either side, and all of the head. */
        double onLine(Box box) {
            boolean fits = !own.link().isLoop()
                    && box.distance(own.curve().end()) > Tracks.HEAD + GAP
                    && box.distance(own.curve().start()) > 2 * GAP;
            return fits ? obstruction(box, 0) : FAULT * FAULT;
        }

        private double obstruction(Box box, double ownDistance) {
            double cost = 0;
            for (Pill node : nodes) {
                cost += node.box().isNear(box, 1) && node.grown(1).overlaps(box)
                        ? 2 * FAULT + node.box().overlap(box)
                        : 0;
            }
            for (Polyline other : others) {
                double distance = other.distance(box, ROOMY);
                cost += distance < ownDistance + PLAINLY
                        ? FAULT * (distance == 0 ? 2 : 1)
                        : NEAR_ANOTHER * (1 - distance / ROOMY);
            }
            return cost;
        }
    }
}
