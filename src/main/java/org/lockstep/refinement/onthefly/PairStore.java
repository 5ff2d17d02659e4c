package org.lockstep.refinement.onthefly;

import java.util.Arrays;
import org.lockstep.base.HashSlots;

/**
 * The pairs that a search has found, spread over a fixed number of {@linkplain Shard shards} by the hash of their states.
 * Threads fill different shards, so they need no lock, and the numbers of the pairs do not depend on how many there are.
 */
final class PairStore {
    static final int SHARD_BITS = Integer.SIZE - Shard.INDEX_BITS;
    static final int SHARDS = 1 << SHARD_BITS;

    /** The parent of the first pair, and the answer for a pair that is not there. */
    static final int NONE = -1;

    private final int width;
    private final Shard[] shards = new Shard[SHARDS];

    PairStore(int width, Expectation expectation) {
        this.width = width;
        Arrays.setAll(shards, unused -> new Shard(width, expectation));
    }

    static int pair(int shard, int index) {
        return index << SHARD_BITS | shard;
    }

    static int shardOf(int pair) {
        return pair & (SHARDS - 1);
    }

    static int indexOf(int pair) {
        return pair >>> SHARD_BITS;
    }

    /** A shard's table uses the lower half of a hash. */
    static int shardFor(long hash) {
        return (int) (hash >>> (Long.SIZE - SHARD_BITS));
    }

    Shard shard(int shard) {
        return shards[shard];
    }

    /** By shard, how many pairs it has. */
    int[] sizes() {
        int[] sizes = new int[SHARDS];
        for (int shard = 0; shard < SHARDS; shard++) {
            sizes[shard] = shards[shard].size();
        }
        return sizes;
    }

    long size() {
        long size = 0;
        for (Shard shard : shards) {
            size += shard.size();
        }
        return size;
    }

    /** The number of different states in the pairs. */
    long states() {
        long states = 0;
        for (Shard shard : shards) {
            states += shard.states();
        }
        return states;
    }

    int[] vector(int pair) {
        Shard shard = shards[shardOf(pair)];
        int at = shard.at(indexOf(pair));
        return Arrays.copyOfRange(shard.page(indexOf(pair)), at, at + width);
    }

    int node(int pair) {
        return shards[shardOf(pair)].node(indexOf(pair));
    }

    int parent(int pair) {
        return shards[shardOf(pair)].parent(indexOf(pair));
    }

    /** A pair that covers the given one, or {@link #NONE}. */
    int find(int[] vectors, int at, int node) {
        long hash = HashSlots.mix(vectors, at, width);
        int index = shards[shardFor(hash)].find((int) hash, vectors, at, node);
        return index < 0 ? NONE : pair(shardFor(hash), index);
    }
}
