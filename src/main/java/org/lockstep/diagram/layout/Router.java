package org.lockstep.diagram.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.Trait;
import org.lockstep.geometry.Bend;
import org.lockstep.geometry.Box;
import org.lockstep.geometry.Curve;
import org.lockstep.geometry.Link;
import org.lockstep.geometry.Pill;
import org.lockstep.geometry.Placement;
import org.lockstep.geometry.Point;

/** Makes a diagram from a figure and a placement: the curves, loops and labels all follow from the nodes' positions. */
public final class Router {
    private static final double ENTRY_LENGTH = 22;
    private static final double LOOP_REACH = 36;
    private static final double LOOP_HALF_WIDTH = 7;
    private static final double LOOP_SPREAD = 19;
    private static final double LANE_WIDTH = 26;
    private static final double CLEARANCE = 5;
    private static final int DETOURS = 8;
    private static final double FREE_PLACE_STEP = 100;

    /** The cosine of the angle within which two things at one node are in each other's way. */
    private static final double CROWDED = 0.62;

    private static final List<Point> LOOP_DIRECTIONS = directions(-90, 90, 0, 180, -45, -135, 45, 135);
    private static final List<Point> ENTRY_DIRECTIONS = directions(180, -135, 135, -90, 90, -45, 45, 0);

    private final Figure figure;
    private final Map<String, Point> given;
    private final Map<Link, Bend> bends;
    private final Map<String, Pill> outlines = new LinkedHashMap<>();
    private final Map<Link, Curve> curves = new HashMap<>();

    /** By node, the directions in which something leaves it. */
    private final Map<String, List<Point>> occupied = new HashMap<>();

    /** By node, the directions of its loops. */
    private final Map<String, List<Point>> looped = new HashMap<>();

    Router(Figure figure, Placement placement) {
        this.figure = figure;
        given = placement.positions();
        bends = placement.bends();
        for (Figure.Node node : figure.nodes()) {
            Point position = given.get(node.id());
            if (position != null) {
                outlines.put(node.id(), Diagram.outline(node, position));
            }
        }
        for (Figure.Node node : figure.nodes()) {
            if (!outlines.containsKey(node.id())) {
                outlines.put(node.id(), freePlace(node));
            }
        }
    }

    /** A node that the placement does not mention gets a free place near a neighbour. */
    public static Diagram route(Figure figure, Placement placement) {
        return new Router(figure, placement).route();
    }

    /** Whether a curve keeps clear of all nodes but its own two. */
    boolean isClear(Link link, Curve curve) {
        List<Point> samples = curve.samples(8);
        Box span = Box.spanning(samples).grown(CLEARANCE);
        return outlines.entrySet().stream()
                .filter(node ->
                        node.getValue().box().touches(span) && !link.ends().contains(node.getKey()))
                .allMatch(node ->
                        samples.stream().allMatch(point -> node.getValue().distance(point) > CLEARANCE));
    }

    /** The curve of an arrow that is not a loop. */
    Curve curve(Link link, Bend bend) {
        Pill from = outline(link.from());
        Pill to = outline(link.to());
        return Curve.through(from.centre(), bend.between(from.centre(), to.centre()), to.centre())
                .after(point -> from.distance(point) < 0)
                .before(point -> to.distance(point) < 0);
    }

    /** The bend that keeps an arrow apart from the others between its two nodes. */
    static Bend lane(Link link, List<Link> siblings, double shift) {
        double offset = ((siblings.size() - 1) / 2.0 - siblings.indexOf(link)) * LANE_WIDTH + shift;
        boolean forwards = link.from().equals(link.ends().get(0));
        return new Bend(offset == 0 ? List.of() : List.of(new Point(0.5, forwards ? offset : -offset)));
    }

    /** The arrows that are not loops, grouped by their two nodes and in the order of their lanes. */
    static Collection<List<Link>> siblings(Figure figure) {
        return figure.edges().stream()
                .map(Figure.Edge::link)
                .filter(link -> !link.isLoop())
                .sorted(Comparator.comparing(Link::from).thenComparing(Link::kind))
                .collect(Collectors.groupingBy(Link::ends, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private Diagram route() {
        for (List<Link> siblings : siblings(figure)) {
            double shift = detour(siblings);
            for (Link link : siblings) {
                curves.put(link, curve(link, bends.getOrDefault(link, lane(link, siblings, shift))));
            }
        }
        List<Link> links = figure.edges().stream()
                .map(Figure.Edge::link)
                .filter(link -> !link.isLoop())
                .toList();
        outlines.forEach((node, outline) -> Ports.spread(
                node,
                outline,
                links.stream().filter(link -> link.ends().contains(node)).toList(),
                curves));
        links.forEach(link -> add(link, requireNonNull(curves.get(link))));
        List<Diagram.Shape> shapes = new ArrayList<>();
        Map<String, Point> positions = new HashMap<>();
        for (Figure.Node node : figure.nodes()) {
            Optional<Curve> entry = node.is(Trait.INITIAL) ? Optional.of(entry(node.id())) : Optional.empty();
            shapes.add(new Diagram.Shape(node, outline(node.id()), entry));
            positions.put(
                    node.id(),
                    given.getOrDefault(node.id(), outline(node.id()).centre().snapped(1)));
        }
        figure.edges().stream()
                .map(Figure.Edge::link)
                .filter(Link::isLoop)
                .sorted(Comparator.comparing(link -> !bends.containsKey(link)))
                .forEach(link -> add(link, loop(link)));
        List<Curve> ordered = figure.edges().stream()
                .map(edge -> requireNonNull(curves.get(edge.link())))
                .toList();
        List<Diagram.Arrow> arrows = new LabelPlacer(shapes, figure.edges(), ordered).place();
        return new Diagram(figure, new Placement(positions, bends), shapes, arrows);
    }

    /** How far arrows without a bend of their own have to swerve to miss the nodes between their ends. */
    private double detour(List<Link> siblings) {
        for (int attempt = 0; attempt <= DETOURS; attempt++) {
            int lanes = (attempt + 1) / 2;
            double shift = (attempt % 2 == 0 ? -1 : 1) * lanes * (LANE_WIDTH + 2 * CLEARANCE);
            if (siblings.stream()
                    .allMatch(link ->
                            bends.containsKey(link) || isClear(link, curve(link, lane(link, siblings, shift))))) {
                return shift;
            }
        }
        return 0;
    }

    private void add(Link link, Curve curve) {
        curves.put(link, curve);
        occupy(link.from(), curve.start());
        occupy(link.to(), curve.end());
    }

    private Curve entry(String node) {
        Point direction = freeDirection(node, ENTRY_DIRECTIONS);
        Point tip = outline(node).rim(direction);
        occupy(node, tip);
        return Curve.line(tip.plus(direction.times(ENTRY_LENGTH)), tip);
    }

    private Curve loop(Link link) {
        Bend bend = bends.get(link);
        List<Point> others = looped.computeIfAbsent(link.from(), unused -> new ArrayList<>());
        Point out = bend == null || bend.waypoints().isEmpty()
                ? freeDirection(
                        link.from(),
                        LOOP_DIRECTIONS.stream()
                                .filter(choice -> others.stream().allMatch(other -> choice.dot(other) < CROWDED))
                                .toList())
                : bend.waypoints().get(0).unit();
        others.add(out);
        Pill outline = outline(link.from());
        Point base = outline.rim(out);
        Point foot = base.minus(out.times(CLEARANCE));
        Point reach = base.plus(out.times(LOOP_REACH));
        Curve loop = new Curve(List.of(
                foot.plus(out.left().times(LOOP_HALF_WIDTH)),
                reach.plus(out.left().times(LOOP_SPREAD)),
                reach.minus(out.left().times(LOOP_SPREAD)),
                foot.minus(out.left().times(LOOP_HALF_WIDTH))));
        // Anticlockwise, which keeps the head away from the badge at the top right.
        return loop.reversed().after(point -> outline.distance(point) < 0).before(point -> outline.distance(point) < 0);
    }

    /** The first choice that nothing crowds, or else the least crowded. */
    private Point freeDirection(String node, List<Point> choices) {
        List<Point> taken = occupied.getOrDefault(node, List.of());
        return Collections.min(
                choices,
                Comparator.comparingDouble(choice -> Math.max(
                        isBlocked(node, choice) ? 1 : CROWDED,
                        taken.stream().mapToDouble(choice::dot).max().orElse(0))));
    }

    /** Whether another node, or an arrow that passes by, is where a loop in this direction would be. */
    private boolean isBlocked(String node, Point direction) {
        double radius = LOOP_REACH / 2;
        Point middle = outline(node).rim(direction).plus(direction.times(radius));
        return outlines.entrySet().stream()
                        .anyMatch(other ->
                                !other.getKey().equals(node) && other.getValue().distance(middle) < radius)
                || curves.entrySet().stream()
                        .filter(arrow -> Box.spanning(arrow.getValue().points())
                                .grown(radius)
                                .contains(middle))
                        .anyMatch(arrow -> !arrow.getKey().ends().contains(node)
                                && arrow.getValue().distance(middle) < radius);
    }

    private void occupy(String node, Point onRim) {
        occupied.computeIfAbsent(node, unused -> new ArrayList<>())
                .add(onRim.minus(outline(node).centre()).unit());
    }

    private Pill freePlace(Figure.Node node) {
        Point near = figure.edges().stream()
                .map(edge -> edge.link().ends())
                .filter(ends -> ends.contains(node.id()))
                .flatMap(List::stream)
                .filter(outlines::containsKey)
                .findFirst()
                .or(() -> outlines.keySet().stream().findFirst())
                .map(id -> outline(id).centre())
                .orElse(Point.ORIGIN);
        for (int ring = 1; ; ring++) {
            for (Point direction : directions(0, 90, -90, 45, -45, 135, -135, 180)) {
                Pill outline = Diagram.outline(
                        node, near.plus(direction.times(ring * FREE_PLACE_STEP)).snapped(1));
                if (outlines.values().stream()
                        .noneMatch(other -> other.box().grown(LOOP_REACH).touches(outline.box()))) {
                    return outline;
                }
            }
        }
    }

    private Pill outline(String node) {
        return requireNonNull(outlines.get(node));
    }

    private static List<Point> directions(int... degrees) {
        return IntStream.of(degrees)
                .mapToObj(angle -> Point.atAngle(Math.toRadians(angle)))
                .toList();
    }
}
