package org.lockstep.diagram.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lockstep.geometry.Bend;
import org.lockstep.geometry.Link;
import org.lockstep.geometry.Pill;
import org.lockstep.geometry.Point;
import org.lockstep.geometry.Polyline;

/** Finds a spine that goes round nodes by their corners, and crosses few of the tracks that are laid. This is A*. */
final class Pathfinder {
    private static final int NEAREST = 12;
    private static final double MARGIN = 13;

    /** A corner moves outwards for each spine that has used it, so that they run side by side. */
    private static final double STAGGER = 10;

    /** Legs so short keep the rounding of a corner away from its node. */
    private static final double TIGHT = 14;

    private final Tracks tracks;
    private final List<Pill> nodes;
    private final int[] uses;
    private long work;

    /** Which corners may follow each other. */
    enum Reach {
        NEARBY,
        ANY
    }

    private record Visit(int corner, double estimate) {}

    Pathfinder(Tracks tracks) {
        this.tracks = tracks;
        nodes = List.copyOf(tracks.outlines.values());
        uses = new int[4 * nodes.size()];
    }

    /** About the number of lines and nodes that it has looked at. */
    long work() {
        return work;
    }

    /** The siblings, which are not laid, along the cheapest such spine; empty unless that costs less than {@code most}. */
    Optional<List<Tracks.Track>> find(List<Link> siblings, Reach reach, double most) {
        Search search = new Search(siblings);
        List<Integer> corners = search.run(reach, most / siblings.size());
        List<Point> path = corners.stream().map(corner -> search.points[corner]).toList();
        Optional<List<Tracks.Track>> found = Stream.of(path, tightened(path))
                .filter(unused -> path.size() > 2)
                .map(points -> tracks.along(siblings, spine(points)))
                .filter(each -> reach == Reach.ANY
                        ? each.stream().allMatch(track -> tracks.isClear(track, 1))
                        : tracks.cost(each, most) < most)
                .findFirst();
        found.ifPresent(
                unused -> corners.subList(1, corners.size() - 1).forEach(corner -> uses[corner] += siblings.size()));
        return found;
    }

    private static Bend spine(List<Point> path) {
        return Bend.cornered(path.get(0), path.subList(1, path.size() - 1), path.get(path.size() - 1));
    }

    private static List<Point> tightened(List<Point> path) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < path.size(); i++) {
            Point corner = path.get(i);
            IntStream.of(i - 1, i, i + 1)
                    .limit(i == 0 || i == path.size() - 1 ? 0 : 3)
                    .mapToObj(path::get)
                    .forEach(other -> points.add(corner.towards(
                            other, Math.min(0.4, TIGHT / Math.max(1, corner.distance(other))))));
            if (i == 0 || i == path.size() - 1) {
                points.add(corner);
            }
        }
        return points;
    }

    /** The points are the corners, then the start, then the goal. */
    private final class Search {
        final Point[] points = new Point[uses.length + 2];
        private final int start = uses.length;
        private final int goal = uses.length + 1;
        private final Pill from;
        private final Pill to;
        private final double lanes;
        private final Polyline[] lines =
                tracks.all().stream().map(Tracks.Track::line).toArray(Polyline[]::new);

        Search(List<Link> siblings) {
            from = tracks.outline(siblings.get(0).ends().get(0));
            to = tracks.outline(siblings.get(0).ends().get(1));
            lanes = 7.0 * (siblings.size() - 1);
            Arrays.setAll(
                    points,
                    i -> i < start
                            ? nodes.get(i / 4)
                                    .box()
                                    .grown(MARGIN + lanes + STAGGER * uses[i])
                                    .corner(i % 4)
                            : (i == start ? from : to).centre());
        }

        /** The points from start to goal; none if there is no way. */
        List<Integer> run(Reach reach, double most) {
            double[] costs = new double[points.length];
            int[] before = new int[points.length];
            boolean[] settled = new boolean[points.length];
            Arrays.fill(costs, Double.POSITIVE_INFINITY);
            costs[start] = 0;
            double bound = most + from.box().width() / 2 + to.box().width() / 2;
            PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::estimate));
            for (queue.add(new Visit(start, 0)); !queue.isEmpty() && !settled[goal]; ) {
                int at = queue.remove().corner();
                for (int next : settled[at] || at == goal ? new int[0] : neighbours(at, reach)) {
                    // To go on from a near corner to a far one is one straight leg, if nothing is in the way.
                    for (int source : at == start ? new int[] {at} : new int[] {before[at], at}) {
                        double least = costs[source]
                                + points[source].distance(points[next])
                                + (next == goal ? 0 : Tracks.CORNER);
                        double left = points[next].distance(points[goal]);
                        double cost = settled[next]
                                        || least >= costs[next]
                                        || least + left > Math.min(bound, costs[goal])
                                        || (source == start && next == goal)
                                ? Double.POSITIVE_INFINITY
                                : least + toll(source, next);
                        if (cost < costs[next]) {
                            costs[next] = cost;
                            before[next] = source;
                            queue.add(new Visit(next, cost + left));
                        }
                    }
                }
                settled[at] = true;
            }
            List<Integer> path = new ArrayList<>();
            for (int at = goal; settled[goal] && (path.isEmpty() || path.get(0) != start); at = before[at]) {
                path.add(0, at);
            }
            return path;
        }

        /** The goal, and then the corners from the nearest on. */
        private int[] neighbours(int at, Reach reach) {
            work += points.length;
            long[] keyed = new long[reach == Reach.ANY ? start : Math.min(start, NEAREST)];
            Arrays.fill(keyed, Long.MAX_VALUE);
            for (int corner = 0; corner < start; corner++) {
                long key = (long) points[at].distance(points[corner]) << 32 | corner;
                if (key < keyed[keyed.length - 1]) {
                    int place = -1 - Arrays.binarySearch(keyed, key);
                    System.arraycopy(keyed, place, keyed, place + 1, keyed.length - 1 - place);
                    keyed[place] = key;
                }
            }
            int[] nearest = new int[keyed.length + 1];
            Arrays.setAll(nearest, i -> i == 0 ? goal : (int) keyed[i - 1]);
            return nearest;
        }

        private double toll(int one, int other) {
            work += nodes.size() + lines.length;
            Point first = one == start ? from.rim(points[other].minus(from.centre())) : points[one];
            Point last = other == goal ? to.rim(points[one].minus(to.centre())) : points[other];
            Polyline leg = new Polyline(List.of(first, last));
            for (Pill node : nodes) {
                if (leg.span().isNear(node.box(), Tracks.CLEARANCE + lanes + 2)
                        && !(one == start && node.equals(from))
                        && !(other == goal && node.equals(to))
                        && leg.isNear(node, Tracks.CLEARANCE + lanes + 2)) {
                    return Double.POSITIVE_INFINITY;
                }
            }
            double toll = 0;
            for (Polyline line : lines) {
                toll += line.crosses(first.x(), first.y(), last.x(), last.y()) ? Tracks.CROSSING : 0;
            }
            return toll;
        }
    }
}
