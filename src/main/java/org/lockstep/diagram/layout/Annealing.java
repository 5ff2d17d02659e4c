package org.lockstep.diagram.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.lockstep.geometry.Point;
import org.lockstep.lts.Monitor;

/**
 * Moves nodes about on a grid, for short, straight bones that cross nothing. A move for the worse is allowed at first, and
 * ever less often. The seed is fixed, so the result is too.
 */
final class Annealing {
    private static final int FREE = -1;
    private static final double CROSSING = 4.5;
    private static final double THROUGH_NODE = 2.5;
    private static final double SLANT = 0.25;

    /** For each cell that the first node is from the top left, and each bone that leads back up or left. */
    private static final double START_ASTRAY = 0.3;

    private static final double BACKWARDS = 0.08;
    private static final double LAST_HEAT = 0.08;

    final int[] xs;
    final int[] ys;
    private final Skeleton graph;
    private final int columns;
    private final int rows;
    private final int[] cells;

    /** By node, its cost as all stand now; NaN until that is needed. Most moves are refused, and leave it as it is. */
    private final double[] standing;

    /** By bone, its first end and the way to its second. The loops over these have no branch, and are the whole time. */
    private final int[] fromXs;

    private final int[] fromYs;
    private final int[] alongXs;
    private final int[] alongYs;

    /** The nodes start as near to their wishes, in cells, as is free. */
    Annealing(Skeleton graph, int columns, int rows, Point[] wishes) {
        this.graph = graph;
        this.columns = columns;
        this.rows = rows;
        xs = new int[graph.size()];
        ys = new int[graph.size()];
        cells = new int[columns * rows];
        standing = new double[graph.size()];
        Arrays.fill(standing, Double.NaN);
        fromXs = new int[graph.firsts().length];
        fromYs = fromXs.clone();
        alongXs = fromXs.clone();
        alongYs = fromXs.clone();
        Arrays.fill(cells, FREE);
        for (int node = 0; node < xs.length; node++) {
            Point wish = wishes[node];
            int cell = IntStream.range(0, cells.length)
                    .filter(each -> cells[each] == FREE)
                    .boxed()
                    .min(Comparator.comparingDouble(
                            each -> wish.distance(new Point(each % columns, Math.floorDiv(each, columns)))))
                    .orElseThrow();
            put(node, cell);
        }
    }

    double cost() {
        return IntStream.range(0, xs.length)
                .mapToDouble(node -> cost(node, Double.MAX_VALUE))
                .sum();
    }

    void run(int moves, double firstHeat, Monitor monitor) {
        Random random = new Random(1);
        double cooling = StrictMath.pow(LAST_HEAT / firstHeat, 1.0 / moves);
        double heat = firstHeat;
        for (int move = 0; move < moves; move++) {
            monitor.checkpoint();
            heat *= cooling;
            int node = random.nextInt(xs.length);
            int[] bones = graph.bonesAt()[node];
            int near = bones.length == 0 || random.nextBoolean()
                    ? node
                    : graph.other(bones[random.nextInt(bones.length)], node);
            int x = xs[near] + random.nextInt(3) - 1;
            int y = ys[near] + random.nextInt(3) - 1;
            if (x >= 0 && x < columns && y >= 0 && y < rows && cells[y * columns + x] != node) {
                attempt(node, y * columns + x, -heat * StrictMath.log(random.nextDouble()));
            }
        }
    }

    private void attempt(int node, int cell, double tolerated) {
        int home = ys[node] * columns + xs[node];
        int other = cells[cell];
        double bound = standing(node) + standing(other) + tolerated;
        put(node, cell);
        put(other, home);
        double left = bound - cost(node, bound);
        if (left < 0 || cost(other, left) > left) {
            put(node, home);
            put(other, cell);
        } else {
            Arrays.fill(standing, Double.NaN);
        }
    }

    private double standing(int node) {
        if (node == FREE) {
            return 0;
        }
        if (Double.isNaN(standing[node])) {
            standing[node] = cost(node, Double.MAX_VALUE);
        }
        return standing[node];
    }

    private void put(int node, int cell) {
        cells[cell] = node;
        if (node != FREE) {
            xs[node] = cell % columns;
            ys[node] = cell / columns;
            for (int bone : graph.bonesAt()[node]) {
                fromXs[bone] = xs[graph.firsts()[bone]];
                fromYs[bone] = ys[graph.firsts()[bone]];
                alongXs[bone] = xs[graph.seconds()[bone]] - fromXs[bone];
                alongYs[bone] = ys[graph.seconds()[bone]] - fromYs[bone];
            }
        }
    }

    /** All that changes when a node moves, or enough of it to be above {@code most}. */
    private double cost(int node, double most) {
        if (node == FREE) {
            return 0;
        }
        double cost = node == 0 ? START_ASTRAY * (2 * xs[0] + ys[0]) : 0;
        int[] bones = graph.bonesAt()[node];
        for (int i = 0; i < bones.length && cost <= most; i++) {
            cost += ofBone(fromXs[bones[i]], fromYs[bones[i]], alongXs[bones[i]], alongYs[bones[i]]);
        }
        int passing = 0;
        for (int bone = 0; bone < fromXs.length && cost <= most; bone++) {
            passing += liesOn(xs[node] - fromXs[bone], ys[node] - fromYs[bone], alongXs[bone], alongYs[bone]);
        }
        return cost + THROUGH_NODE * passing;
    }

    private double ofBone(int x, int y, int dx, int dy) {
        int passed = 0;
        for (int node = 0; node < xs.length && dx * dx + dy * dy > 2; node++) {
            passed += liesOn(xs[node] - x, ys[node] - y, dx, dy);
        }
        int crossed = 0;
        for (int bone = 0; bone < fromXs.length; bone++) {
            int first = dx * (fromYs[bone] - y) - dy * (fromXs[bone] - x);
            int turn = dx * alongYs[bone] - dy * alongXs[bone];
            int own = alongXs[bone] * (y - fromYs[bone]) - alongYs[bone] * (x - fromXs[bone]);
            crossed += ((first * (first + turn)) & (own * (own - turn))) >>> 31;
        }
        return Math.sqrt(dx * dx + dy * dy)
                + (dx != 0 && dy != 0 ? SLANT : 0)
                + (dx + dy < 0 ? BACKWARDS : 0)
                + THROUGH_NODE * passed
                + CROSSING * crossed;
    }

    /** 1 if a point is on a bone from the origin, or within a third of a cell of it; else 0. */
    private static int liesOn(int x, int y, int dx, int dy) {
        int along = x * dx + y * dy;
        int side = dx * y - dy * x;
        int square = dx * dx + dy * dy;
        return (-along & (along - square) & (9 * side * side - square)) >>> 31;
    }
}
