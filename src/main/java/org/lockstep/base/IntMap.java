package org.lockstep.base;

/** A hash table from any {@code int} to one that is not negative. It makes no object for an entry. */
public final class IntMap {
    /** What a key that has not been put maps to. */
    public static final int ABSENT = -1;

    /** See {@link HashSlots}; the key stands where the hash does there. */
    private long[] slots = new long[8];

    private int size;

    public int get(int key) {
        return (int) slots[find(slots, key)] - 1;
    }

    public void put(int key, int value) {
        int slot = find(slots, key);
        size += slots[slot] == 0 ? 1 : 0;
        slots[slot] = (long) key << 32 | (value + 1);
        if (2 * size > slots.length) {
            long[] larger = new long[2 * slots.length];
            for (long entry : slots) {
                if (entry != 0) {
                    larger[find(larger, (int) (entry >> 32))] = entry;
                }
            }
            slots = larger;
        }
    }

    private static int find(long[] slots, int key) {
        int slot = (int) HashSlots.mix(key) & (slots.length - 1);
        while (slots[slot] != 0 && (int) (slots[slot] >> 32) != key) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
