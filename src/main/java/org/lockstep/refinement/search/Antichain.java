package org.lockstep.refinement.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lockstep.refinement.normal.SetTable;

/**
 * The discovered pairs that no other covers. (U, s) covers (V, s) when U ⊆ V: a specification with fewer states to be
 * in allows less, so any failure beyond (V, s) is also found beyond (U, s).
 */
final class Antichain implements KnownPairs {

    private final Pairs pairs;
    private final SetTable sets;

    /** By implementation state: 0 for no pair, n + 1 for the single pair n, and ~n for the bucket n. */
    private final int[] entries;

    private final List<Bucket> buckets = new ArrayList<>();

    /** Every pair that has been in a bucket. Once covered, a pair stays covered, so an exact repeat needs no test. */
    private final PairIndex repeats;

    private int size;
    private long effort;

    /** The pairs of one state, by ascending size of their sets: only a smaller set can cover another. */
    private static final class Bucket {
        int[] pairs = new int[2];
        int[] sizes = new int[2];
        long[] signatures = new long[2];
        int count;

        void copy(int from, int to) {
            pairs[to] = pairs[from];
            sizes[to] = sizes[from];
            signatures[to] = signatures[from];
        }
    }

    Antichain(Pairs pairs, SetTable sets, int implementationStates) {
        this.pairs = pairs;
        this.sets = sets;
        entries = new int[implementationStates];
        repeats = new PairIndex(pairs);
    }

    @Override
    public int size() {
        return size;
    }

    /** The number of pairs compared so far. */
    long effort() {
        return effort;
    }

    boolean hasPairWith(int state) {
        return entries[state] != 0;
    }

    @Override
    public int cover(int node, int state) {
        int entry = entries[state];
        if (entry >= 0) {
            return entry > 0 && sets.isSubset(pairs.node(entry - 1), node) ? entry - 1 : Pairs.NONE;
        }
        int repeat = repeats.find(node, state);
        return repeat != Pairs.NONE ? repeat : cover(node, buckets.get(~entry));
    }

    /** Adds a pair that nothing covers, and removes those that it covers. */
    @Override
    public void insert(int pair, Evictions evictions) {
        int state = pairs.state(pair);
        int entry = entries[state];
        size++;
        if (entry == 0) {
            entries[state] = pair + 1;
        } else if (entry < 0) {
            evictCovered(buckets.get(~entry), pair, evictions);
            add(buckets.get(~entry), pair);
        } else if (sets.isSubset(pairs.node(pair), pairs.node(entry - 1))) {
            size--;
            entries[state] = pair + 1;
            evictions.evicted(entry - 1, pair);
        } else {
            Bucket bucket = new Bucket();
            entries[state] = ~buckets.size();
            buckets.add(bucket);
            add(bucket, entry - 1);
            add(bucket, pair);
        }
    }

    private int cover(int node, Bucket bucket) {
        int setSize = sets.members(node).length;
        long absent = ~sets.signature(node);
        for (int i = 0; i < bucket.count && bucket.sizes[i] < setSize; i++) {
            effort++;
            if ((bucket.signatures[i] & absent) == 0 && sets.isSubset(pairs.node(bucket.pairs[i]), node)) {
                return bucket.pairs[i];
            }
        }
        return Pairs.NONE;
    }

    private void evictCovered(Bucket bucket, int pair, Evictions evictions) {
        int node = pairs.node(pair);
        long signature = sets.signature(node);
        int kept = bucket.count;
        while (kept > 0 && bucket.sizes[kept - 1] > sets.members(node).length) {
            kept--;
        }
        effort += bucket.count - kept;
        for (int i = kept; i < bucket.count; i++) {
            if ((signature & ~bucket.signatures[i]) == 0 && sets.isSubset(node, pairs.node(bucket.pairs[i]))) {
                size--;
                evictions.evicted(bucket.pairs[i], pair);
            } else {
                bucket.copy(i, kept++);
            }
        }
        bucket.count = kept;
    }

    private void add(Bucket bucket, int pair) {
        if (bucket.count == bucket.pairs.length) {
            bucket.pairs = Arrays.copyOf(bucket.pairs, 2 * bucket.count);
            bucket.sizes = Arrays.copyOf(bucket.sizes, 2 * bucket.count);
            bucket.signatures = Arrays.copyOf(bucket.signatures, 2 * bucket.count);
        }
        int setSize = sets.members(pairs.node(pair)).length;
        int place = bucket.count++;
        for (; place > 0 && bucket.sizes[place - 1] > setSize; place--) {
            bucket.copy(place - 1, place);
        }
        bucket.pairs[place] = pair;
        bucket.sizes[place] = setSize;
        bucket.signatures[place] = sets.signature(pairs.node(pair));
        repeats.add(pair);
    }
}
