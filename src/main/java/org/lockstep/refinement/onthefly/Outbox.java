package org.lockstep.refinement.onthefly;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.HashSlots;
import org.lockstep.network.Route;
import org.lockstep.refinement.search.SearchEnd;

/** What expanding some pairs has produced: their successors, in a parcel for each shard, and any failure. */
final class Outbox {
    private static final int[] EMPTY = {};

    private final int width;
    private final int[][] parcels = new int[PairStore.SHARDS][];
    private final int[] lengths = new int[PairStore.SHARDS];

    /** One bit for each shard whose parcel is not empty. */
    long addressees;

    long transitions;
    long work;
    boolean metSuspect;

    /** The first pair that is wrong in itself, and the first steps that are forbidden and that are cut off. */
    @Nullable
    Spot wrongState;

    @Nullable
    Spot forbidden;

    @Nullable
    Spot cutOff;

    /** A pair, and perhaps a move from it. */
    record Spot(SearchEnd end, int pair, Optional<Route.Stride> step) {}

    Outbox(int width) {
        this.width = width;
        Arrays.fill(parcels, EMPTY);
    }

    void post(int[] vectors, int at, int parent, int node) {
        long hash = HashSlots.mix(vectors, at, width);
        int shard = PairStore.shardFor(hash);
        int end = lengths[shard];
        if (end + width + 3 > parcels[shard].length) {
            parcels[shard] = Arrays.copyOf(parcels[shard], end + end / 2 + width + 3);
        }
        int[] parcel = parcels[shard];
        parcel[end] = (int) hash;
        // As in Moves, the usual widths need no loop.
        parcel[end + 1] = vectors[at];
        parcel[end + width] = vectors[at + width - 1];
        for (int word = 1; word < width - 1; word++) {
            parcel[end + 1 + word] = vectors[at + word];
        }
        parcel[end + width + 1] = parent;
        parcel[end + width + 2] = node;
        lengths[shard] = end + width + 3;
        addressees |= 1L << shard;
    }

    void reportWrong(SearchEnd end, int pair) {
        if (wrongState == null) {
            wrongState = new Spot(end, pair, Optional.empty());
        }
    }

    void deliver(int number, Shard shard) {
        shard.addAll(parcels[number], lengths[number]);
    }

    void clear() {
        for (; addressees != 0; addressees &= addressees - 1) {
            lengths[Long.numberOfTrailingZeros(addressees)] = 0;
        }
        transitions = 0;
        work = 0;
        metSuspect = false;
        wrongState = null;
        forbidden = null;
        cutOff = null;
    }
}
