package org.lockstep.refinement.onthefly;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.lockstep.base.HashSlots;
import org.lockstep.base.IntList;

/**
 * The pairs whose states hash to one part of the store, in the order in which they came. One thread adds to it at a time.
 *
 * <p>A record is a state's vector, its parent, and its node if there are nodes. The hash table is keyed by the state alone,
 * so a lookup meets the other nodes of that state on its way, and the antichain costs nothing extra. Only a state with
 * many nodes has the later ones keyed by both, where they cover nothing but themselves. No pair is ever removed.
 */
final class Shard {
    /** A place in the table holds the upper bits of a hash, and in the lower a record's index plus one. */
    static final int INDEX_BITS = 26;

    private static final int INDEX_MASK = (1 << INDEX_BITS) - 1;
    private static final int INTS_PER_PAGE = 1 << 15;
    private static final int PAIRS_WARMED = 128;
    private static final int MOST_NODES_COMPARED = 16;

    private final Expectation expectation;
    private final boolean hasNodes;
    private final int width;
    private final int stride;
    private final int pageBits;
    private int[][] pages = {};
    private int[] table = new int[4];
    private int size;
    private int states;

    /** The records whose nodes were not prepared when they came, and how many of them have been told of. */
    private final IntList newNodes = new IntList(0);

    private int told;

    /** What the last {@link #probe} learnt: how many pairs have that state. */
    private int alike;

    /** Keeps the loads of {@link #warm} from being optimised away. */
    int warmth;

    Shard(int width, Expectation expectation) {
        this.expectation = expectation;
        this.width = width;
        hasNodes = expectation.hasNodes();
        stride = width + (hasNodes ? 2 : 1);
        pageBits = Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.max(1, INTS_PER_PAGE / stride)));
    }

    int size() {
        return size;
    }

    /** The number of different states in its pairs. */
    int states() {
        return states;
    }

    int[] page(int index) {
        return pages[index >>> pageBits];
    }

    /** Where a record, and so its vector, starts in its page. */
    int at(int index) {
        return (index & ((1 << pageBits) - 1)) * stride;
    }

    int parent(int index) {
        return page(index)[at(index) + width];
    }

    int node(int index) {
        return hasNodes ? page(index)[at(index) + width + 1] : 0;
    }

    /** Tells of the nodes that have come with the records below {@code end}, and have not been told of or prepared. */
    void drainNewNodes(IntConsumer visit, int end) {
        for (; told < newNodes.size() && newNodes.get(told) < end; told++) {
            visit.accept(node(newNodes.get(told)));
        }
        if (told == newNodes.size()) {
            newNodes.clear();
            told = 0;
        }
    }

    /** Adds the pairs of a parcel that nothing covers. Each is a hash, a vector, a parent and a node. */
    void addAll(int[] parcel, int length) {
        int block = PAIRS_WARMED * (width + 3);
        for (int begin = 0; begin < length; begin += block) {
            warm(parcel, begin, Math.min(length, begin + block));
            add(parcel, begin, Math.min(length, begin + block));
        }
    }

    private void add(int[] parcel, int begin, int end) {
        for (int at = begin; at < end; at += width + 3) {
            int place = probe(parcel[at], parcel, at + 1, parcel[at + width + 2]);
            if (table[place] == 0) {
                if (!expectation.isPrepared(parcel[at + width + 2])) {
                    newNodes.add(size);
                }
                append(parcel, at + 1);
                table[place] = (parcel[at] & ~INDEX_MASK) | size;
                states += alike == 0 ? 1 : 0;
                if (size > table.length - table.length / 4 - 1) {
                    grow();
                }
            }
        }
    }

    /** The index of a pair that covers the given one, or -1. */
    int find(int hash, int[] vectors, int at, int node) {
        return (table[probe(hash, vectors, at, node)] & INDEX_MASK) - 1;
    }

    /** Loads what the lookups will need. These loads do not wait for each other, so their cache misses overlap. */
    private void warm(int[] parcel, int begin, int end) {
        int sum = 0;
        int[] places = table;
        for (int at = begin; at < end; at += width + 3) {
            sum += places[parcel[at] & (places.length - 1)];
        }
        for (int at = begin; at < end; at += width + 3) {
            int place = parcel[at] & (places.length - 1);
            while (places[place] != 0 && (places[place] ^ parcel[at]) >>> INDEX_BITS != 0) {
                place = (place + 1) & (places.length - 1);
            }
            int index = (places[place] & INDEX_MASK) - 1;
            sum += index < 0 ? 0 : page(index)[at(index)];
        }
        warmth += sum;
    }

    /** The place of a pair that covers the given one, or else the free place where that belongs. */
    private int probe(int hash, int[] vectors, int at, int node) {
        alike = 0;
        int place = scan(hash, hash, vectors, at, node);
        return table[place] != 0 || alike < MOST_NODES_COMPARED
                ? place
                : scan((int) HashSlots.mix((long) hash << 32 | node), hash, vectors, at, node);
    }

    private int scan(int start, int hash, int[] vectors, int at, int node) {
        int[] places = table;
        int place = start & (places.length - 1);
        for (int entry = places[place]; entry != 0; entry = places[place]) {
            int index = (entry & INDEX_MASK) - 1;
            if ((entry ^ hash) >>> INDEX_BITS == 0 && hasVector(index, vectors, at)) {
                if (!hasNodes || expectation.covers(node(index), node)) {
                    return place;
                }
                alike++;
            }
            place = (place + 1) & (places.length - 1);
        }
        return place;
    }

    private boolean hasVector(int index, int[] vectors, int at) {
        int[] page = page(index);
        int start = at(index);
        int difference = (page[start] ^ vectors[at]) | (page[start + width - 1] ^ vectors[at + width - 1]);
        for (int word = 1; word < width - 1; word++) {
            difference |= page[start + word] ^ vectors[at + word];
        }
        return difference == 0;
    }

    /** The first page starts small, because most searches stay so. */
    private void append(int[] records, int from) {
        int number = size >>> pageBits;
        int at = at(size);
        if (at == 0) {
            pages = number < pages.length ? pages : Arrays.copyOf(pages, IntList.grown(number));
            pages[number] = new int[number == 0 ? stride : stride << pageBits];
        } else if (at == pages[number].length) {
            pages[number] = Arrays.copyOf(pages[number], 2 * at);
        }
        int[] page = pages[number];
        for (int word = 0; word < stride; word++) {
            page[at + word] = records[from + word];
        }
        size++;
    }

    private void grow() {
        if (table.length > INDEX_MASK) {
            throw new OutOfMemoryError("The store is full");
        }
        int[] larger = new int[2 * table.length];
        table = larger;
        for (int index = 0; index < size; index++) {
            int hash = (int) HashSlots.mix(page(index), at(index), width);
            int place = hash & (larger.length - 1);
            if (states < size) {
                // No pair covers a later one, so this finds a free place.
                place = probe(hash, page(index), at(index), node(index));
            }
            while (larger[place] != 0) {
                place = (place + 1) & (larger.length - 1);
            }
            larger[place] = (hash & ~INDEX_MASK) | (index + 1);
        }
    }
}
