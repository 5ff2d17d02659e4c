package org.lockstep.refinement.search;

import org.lockstep.base.HashSlots;

/** Finds a pair by its node and state. */
final class PairIndex {
    private final Pairs pairs;

    /** See {@link HashSlots}. */
    private long[] slots = new long[64];

    private int size;

    PairIndex(Pairs pairs) {
        this.pairs = pairs;
    }

    /** The pair, if it has been added; else {@link Pairs#NONE}. */
    int find(int node, int state) {
        int hash = hash(node, state);
        for (int slot = hash & (slots.length - 1); slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int pair = (int) slots[slot] - 1;
            if ((int) (slots[slot] >> 32) == hash && pairs.node(pair) == node && pairs.state(pair) == state) {
                return pair;
            }
        }
        return Pairs.NONE;
    }

    void add(int pair) {
        int hash = hash(pairs.node(pair), pairs.state(pair));
        int slot = hash & (slots.length - 1);
        while (slots[slot] != 0) {
            slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = (long) hash << 32 | (pair + 1);
        if (2L * ++size > slots.length) {
            slots = HashSlots.doubled(slots);
        }
    }

    private static int hash(int node, int state) {
        return (int) HashSlots.mix((long) node << 32 | state);
    }
}
