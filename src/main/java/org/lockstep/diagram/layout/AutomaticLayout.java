package org.lockstep.diagram.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.geometry.Box;
import org.lockstep.geometry.Placement;
import org.lockstep.geometry.Point;
import org.lockstep.geometry.Polyline;
import org.lockstep.lts.Monitor;

/** Tries several layouts of a figure, and keeps the best for its room. The same figure and room always give the same. */
public final class AutomaticLayout {
    /** Costs, against 1 for each crossing. */
    private static final double LIE = 0.4;

    private static final double CORNER = 0.12;
    private static final double LONG_ARROW = 0.25;
    private static final double AGAINST_THE_FLOW = 0.1;
    private static final double START_INSIDE = 0.5;

    /** Layers are what readers expect, and win unless another layout is better by this. */
    private static final double FAMILIAR = 0.35;

    /** For each time that the text must shrink by e, in a small picture; and the same while there is room to spare. */
    private static final double SHRINKING = 4;

    private static final double SPRAWLING = 0.3;
    private static final long WORK_PER_ARROW = 15_000;

    /** A picture that lies is spread out by these factors in turn. */
    private static final List<Double> SPREADS = List.of(1.15, 1.35, 1.6, 2.0, 2.6, 3.4);

    /** More nodes than these do not fit across a column. */
    private static final int MOST_ACROSS = 12;

    /** A smaller figure is quickly laid out afresh, and then looks its best. */
    private static final int LEAST_CARRIED = 12;

    private static final int MORE_CROSSINGS = 2;

    private final Figure figure;
    private final Room room;
    private final Monitor monitor;

    private record Entry(Diagram diagram, Flaws flaws, double score) {
        Entry favoured() {
            return new Entry(diagram, flaws, score - FAMILIAR);
        }
    }

    private AutomaticLayout(Figure figure, Room room, Monitor monitor) {
        this.figure = figure;
        this.room = room;
        this.monitor = monitor;
    }

    public static Diagram of(Figure figure, Room room, Monitor monitor) {
        if (figure.nodes().isEmpty()) {
            return Router.route(figure, Placement.NONE);
        }
        AutomaticLayout layout = new AutomaticLayout(figure, room, monitor);
        return layout.truthful(layout.best());
    }

    /**
     * After a small edit, the nodes stay where they were in the {@code earlier} diagram. That is quicker than {@link #of},
     * and easier to follow. Empty if the picture would lie, or be much less calm than the earlier one.
     */
    public static Optional<Diagram> after(Diagram earlier, Figure figure, Monitor monitor) {
        AutomaticLayout layout = new AutomaticLayout(figure, Room.PANE, monitor);
        return Optional.of(earlier)
                .filter(unused -> figure.nodes().size() >= LEAST_CARRIED)
                .flatMap(last -> Carryover.from(last, figure))
                .map(layout::untangled)
                .filter(entry -> entry.flaws().lies() == 0
                        && entry.flaws().crossings() <= Flaws.of(earlier).crossings() + MORE_CROSSINGS)
                .map(Entry::diagram);
    }

    /** For a figure without direction, such as a network's structure. */
    public static Diagram undirected(Figure figure, Monitor monitor) {
        AutomaticLayout layout = new AutomaticLayout(figure, Room.PAGE, monitor);
        return layout.truthful(layout.untangled(StressLayout.place(figure, monitor)));
    }

    private Entry best() {
        Room.Direction direction =
                room.direction().orElse(room.width() < room.height() ? Room.Direction.DOWN : Room.Direction.RIGHT);
        List<Supplier<Entry>> tries = new ArrayList<>();
        // With the nodes in the order of discovery, this keeps the initial state first.
        tries.add(() -> layered(direction, CycleBreakingStrategy.MODEL_ORDER).favoured());
        if (room.direction().isPresent()) {
            tries.add(() -> layered(direction, CycleBreakingStrategy.DEPTH_FIRST));
        } else if (figure.nodes().size() > 2) {
            Placement stressed = StressLayout.place(figure, monitor);
            tries.add(() -> untangled(new GridLayout(figure).place(room, stressed, monitor)));
            tries.add(() -> untangled(stressed));
        }
        if (room.direction().isEmpty()
                && direction == Room.Direction.DOWN
                && figure.nodes().size() <= MOST_ACROSS) {
            tries.add(() -> layered(Room.Direction.RIGHT, CycleBreakingStrategy.MODEL_ORDER));
        }
        return Collections.min(
                tries.parallelStream().map(Supplier::get).toList(), Comparator.comparingDouble(Entry::score));
    }

    private Entry layered(Room.Direction direction, CycleBreakingStrategy cycles) {
        return untangled(LayeredLayout.place(figure, direction, cycles, monitor));
    }

    private Entry untangled(Placement placement) {
        return entry(Untangler.untangle(
                figure, placement, WORK_PER_ARROW * figure.edges().size(), monitor));
    }

    /** Swerving for a label may cost crossings, which more space saves. */
    private Diagram truthful(Entry first) {
        Entry best = first;
        int fewest = Untangler.crossings(figure, first.diagram().placement());
        for (int i = 0;
                i < SPREADS.size() && (best.flaws().lies() > 0 || (best.flaws().crossings() > fewest && i < 2));
                i++) {
            Entry wider =
                    entry(Untangler.untangle(figure, first.diagram().placement().scaled(SPREADS.get(i)), 0, monitor));
            best = wider.flaws().lies() < best.flaws().lies()
                            || (wider.flaws().lies() == 0 && wider.score() < best.score())
                    ? wider
                    : best;
        }
        return best.diagram();
    }

    private Entry entry(Placement placement) {
        monitor.checkpoint();
        Diagram diagram = Router.route(figure, placement);
        Flaws flaws = Flaws.of(diagram);
        double shrinking = -StrictMath.log(room.fit(diagram.bounds()));
        double score = flaws.crossings()
                + LIE * flaws.lies()
                + unrest(diagram)
                + shrinking
                        * (shrinking > 0
                                ? SHRINKING * Math.sqrt(1 + figure.edges().size() / 40.0)
                                : SPRAWLING);
        return new Entry(diagram, flaws, score);
    }

    /** Corners, arrows far longer than the usual one, and a start that has to be looked for. */
    private double unrest(Diagram diagram) {
        double[] lengths = diagram.arrows().stream()
                .filter(arrow -> !arrow.link().isLoop())
                .mapToDouble(arrow -> Polyline.of(arrow.curve()).length())
                .sorted()
                .toArray();
        double usual = lengths.length == 0 ? 1 : lengths[lengths.length / 2] + Diagram.HEIGHT;
        List<Point> centres =
                diagram.shapes().stream().map(shape -> shape.outline().centre()).toList();
        Box span = Box.spanning(centres);
        Point start = centres.get(0).minus(span.corner(0));
        return CORNER
                        * diagram.placement().bends().values().stream()
                                .mapToInt(bend -> bend.waypoints().size())
                                .sum()
                + LONG_ARROW
                        * DoubleStream.of(lengths)
                                .map(length -> Math.max(0, length / usual - 1))
                                .sum()
                + AGAINST_THE_FLOW
                        * Math.sqrt((double) IntStream.range(1, centres.size())
                                .filter(i -> isBehind(centres.get(i), centres.get(i - 1)))
                                .count())
                + (start.x() <= Diagram.HEIGHT
                        ? 0
                        : start.y() <= Diagram.HEIGHT && room.width() < room.height() ? 0 : START_INSIDE);
    }

    private static boolean isBehind(Point later, Point earlier) {
        return later.x() < earlier.x() - Diagram.HEIGHT && later.y() < earlier.y() + Diagram.HEIGHT;
    }
}
