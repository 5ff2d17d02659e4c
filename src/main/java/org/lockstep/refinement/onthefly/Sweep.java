package org.lockstep.refinement.onthefly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.lockstep.base.IntList;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Route;
import org.lockstep.refinement.Counters;
import org.lockstep.refinement.SearchOrder;
import org.lockstep.refinement.search.SearchEnd;

/**
 * One search of a network, which can be put aside and taken up again. It decides the order of the pairs; the order, and so
 * the result and the counters, are the same for any number of threads.
 *
 * <p>The shortest search goes level by level in visible actions. It closes a level under internal moves, layer by layer,
 * looks for a cycle in it, and only then follows its visible moves.
 */
final class Sweep {
    private static final int FIRST_LOOK_FOR_CYCLES = 1024;

    private final Hunt hunt;
    private final SearchOrder order;
    private final Product product;
    private final Monitor monitor;

    /** Each is a size for each shard: where the level begins, the next pair of the layer, and where the layer ends. */
    private int[] levelBegin = new int[PairStore.SHARDS];

    private int[] cursor = levelBegin.clone();
    private int[] layerEnd = levelBegin.clone();
    private Expander.Pass pass = Expander.Pass.ALL;

    /** Depth-first: the pairs that wait, and by shard those that have been expanded. */
    private final IntList stack = new IntList();

    private final BitSet[] popped = new BitSet[PairStore.SHARDS];

    /** Depth-first: the sizes up to which pairs have been put on the stack. */
    private int[] stacked = levelBegin.clone();

    private int depth = -1;
    private long nextLookForCycles = FIRST_LOOK_FOR_CYCLES;

    /** How a search has ended. A failure has its route, and a success the route to its first cut-off, if any. */
    record Outcome(SearchEnd end, Optional<Route> route) {}

    Sweep(Hunt hunt, SearchOrder order, Crew crew, Monitor monitor) {
        this.hunt = hunt;
        this.order = order;
        this.monitor = monitor;
        product = new Product(hunt, crew);
        Arrays.setAll(popped, unused -> new BitSet(0));
    }

    /** Goes on for about so much work. */
    Optional<Outcome> advance(long work) {
        long end = product.work() + work;
        Optional<Outcome> outcome = Optional.empty();
        while (outcome.isEmpty() && product.work() <= end) {
            if (!product.expand(cursor, layerEnd, pass)) {
                outcome = product.forbiddenStep().isPresent()
                        ? product.forbiddenStep().map(this::ending)
                        : nextLayer();
            } else if (product.wrongState().isPresent() || !mayHaveShorterFailure()) {
                outcome = product.wrongState().or(product::forbiddenStep).map(this::ending);
            }
            long pairs = product.store.size();
            monitor.searched(pairs, order == SearchOrder.SHORTEST ? depth : -1);
            if (outcome.isEmpty()) {
                monitor.admit(pairs, "The explored product");
            }
        }
        return outcome;
    }

    /** If the order is the shortest, no counterexample has fewer visible actions than this. */
    int depth() {
        return order == SearchOrder.SHORTEST ? Math.max(0, depth) : 0;
    }

    long states() {
        return product.store.states();
    }

    Counters counters() {
        return product.counters();
    }

    /** Whether a pair of this layer that has not been judged yet could beat a forbidden step, which is one action longer. */
    private boolean mayHaveShorterFailure() {
        return order == SearchOrder.SHORTEST
                && pass == Expander.Pass.ALL
                && hunt.expectation().ranksRefusalsFirst();
    }

    private Optional<Outcome> nextLayer() {
        int[] sizes = product.store.sizes();
        boolean grew = !Arrays.equals(sizes, layerEnd);
        return switch (order) {
            case SHORTEST -> pass == Expander.Pass.INTERNAL ? closeLevel(sizes, grew) : nextLevel(sizes, grew);
            case BREADTH -> {
                Optional<Outcome> outcome = grew ? cycleIfDue() : cycle().or(this::success);
                beginLayer(sizes);
                yield outcome;
            }
            case DEPTH -> pop();
        };
    }

    private Optional<Outcome> closeLevel(int[] sizes, boolean grew) {
        if (grew) {
            Optional<Outcome> outcome = cycleIfDue();
            return outcome.isPresent() ? outcome : beginLayer(sizes);
        }
        Optional<Outcome> outcome = cycle();
        product.forgetSuspects();
        cursor = levelBegin.clone();
        pass = Expander.Pass.VISIBLE;
        return outcome;
    }

    private Optional<Outcome> nextLevel(int[] sizes, boolean grew) {
        if (!grew) {
            return success();
        }
        depth++;
        levelBegin = layerEnd;
        beginLayer(sizes);
        pass = hunt.machine().mayMoveInternally() ? Expander.Pass.INTERNAL : Expander.Pass.ALL;
        return Optional.empty();
    }

    private Optional<Outcome> beginLayer(int[] sizes) {
        cursor = layerEnd.clone();
        layerEnd = sizes;

        return Optional.empty();
    }

    /** A layer is one pair. */
    private Optional<Outcome> pop() {
        int[] sizes = product.store.sizes();
        for (int shard = 0; shard < PairStore.SHARDS; shard++) {
            for (int index = stacked[shard]; index < sizes[shard]; index++) {
                stack.add(PairStore.pair(shard, index));
            }
        }
        stacked = sizes;
        if (stack.isEmpty()) {
            return cycle().or(this::success);
        }
        Optional<Outcome> outcome = cycleIfDue();
        int pair = stack.removeLast();
        popped[PairStore.shardOf(pair)].set(PairStore.indexOf(pair));
        cursor = new int[PairStore.SHARDS];
        layerEnd = new int[PairStore.SHARDS];
        cursor[PairStore.shardOf(pair)] = PairStore.indexOf(pair);
        layerEnd[PairStore.shardOf(pair)] = PairStore.indexOf(pair) + 1;

        return outcome;
    }

    /** A level may be too large ever to close, so cycles are also sought each time that the pairs have quadrupled. */
    private Optional<Outcome> cycleIfDue() {
        if (product.store.size() < nextLookForCycles) {
            return Optional.empty();
        }
        nextLookForCycles = 4 * product.store.size();
        return cycle();
    }

    private Optional<Outcome> cycle() {
        if (!product.metSuspect()) {
            return Optional.empty();
        }
        IntPredicate prepared = order == SearchOrder.DEPTH
                ? pair -> popped[PairStore.shardOf(pair)].get(PairStore.indexOf(pair))
                : pair -> PairStore.indexOf(pair) < layerEnd[PairStore.shardOf(pair)];
        return new Cycles(hunt, product.store, levelBegin, monitor)
                .find(prepared)
                .map(lasso ->
                        new Outcome(SearchEnd.DIVERGENCE, Optional.of(new Routes(hunt, product.store).along(lasso))));
    }

    private Optional<Outcome> success() {
        return Optional.of(product.cutOff().map(this::ending).orElse(new Outcome(SearchEnd.NOTHING, Optional.empty())));
    }

    private Outcome ending(Outbox.Spot spot) {
        return new Outcome(spot.end(), Optional.of(new Routes(hunt, product.store).to(spot)));
    }
}
