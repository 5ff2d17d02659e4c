package org.lockstep.refinement.onthefly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lockstep.base.IntList;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Moves;

/**
 * Looks for a cycle of internal moves among stored pairs, depth-first. A move leads to the pair that covers its target,
 * which has the same state. So a cycle of pairs is one of states, and each cycle of states gives one of pairs.
 */
final class Cycles {
    private final Hunt hunt;
    private final PairStore store;
    private final int[] from;
    private final Monitor monitor;
    private final Moves moves;

    /** By shard, and by index from {@link #from}. */
    private final BitSet[] entered = new BitSet[PairStore.SHARDS];

    private final BitSet[] left = new BitSet[PairStore.SHARDS];

    /** The depth-first path, and beside each of its pairs how many successors waited before its own were added. */
    private final IntList path = new IntList();

    private final IntList floors = new IntList();
    private final IntList waiting = new IntList();

    /** The pairs of a path by internal moves, whose last is also the one at {@code loopStart}. */
    record Lasso(IntList pairs, int loopStart) {}

    /** The pairs before the sizes {@code from} are known to lie on no cycle. */
    Cycles(Hunt hunt, PairStore store, int[] from, Monitor monitor) {
        this.hunt = hunt;
        this.store = store;
        this.from = from;
        this.monitor = monitor;
        moves = hunt.machine().newMoves();
        Arrays.setAll(entered, unused -> new BitSet(0));
        Arrays.setAll(left, unused -> new BitSet(0));
    }

    /** Only pairs that are {@code prepared} are looked at. */
    Optional<Lasso> find(IntPredicate prepared) {
        for (int shard = 0; shard < PairStore.SHARDS; shard++) {
            for (int index = from[shard]; index < store.shard(shard).size(); index++) {
                waiting.add(PairStore.pair(shard, index));
                while (!waiting.isEmpty() || !path.isEmpty()) {
                    if (!path.isEmpty() && waiting.size() == floors.last()) {
                        floors.removeLast();
                        int done = path.removeLast();
                        left[PairStore.shardOf(done)].set(place(done));
                    } else if (closesCycle(waiting.removeLast(), prepared)) {
                        int[] pairs = path.toArray();
                        return Optional.of(new Lasso(
                                path,
                                IntStream.range(0, pairs.length)
                                        .filter(i -> pairs[i] == path.last())
                                        .findFirst()
                                        .orElseThrow()));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean closesCycle(int pair, IntPredicate prepared) {
        int shard = PairStore.shardOf(pair);
        if (place(pair) < 0 || left[shard].get(place(pair)) || !prepared.test(pair)) {
            return false;
        }
        path.add(pair);
        if (entered[shard].get(place(pair))) {
            return true;
        }
        monitor.checkpoint();
        entered[shard].set(place(pair));
        floors.add(waiting.size());
        moves.clear();
        hunt.machine().addInternalMoves(store.vector(pair), 0, moves);
        for (int move = moves.size() - 1; move >= 0; move--) {
            int next = hunt.suspects().test(moves.rule(move))
                    ? store.find(moves.vectors(), moves.at(move), store.node(pair))
                    : PairStore.NONE;
            if (next != PairStore.NONE) {
                waiting.add(next);
            }
        }
        return false;
    }

    private int place(int pair) {
        return PairStore.indexOf(pair) - from[PairStore.shardOf(pair)];
    }
}
