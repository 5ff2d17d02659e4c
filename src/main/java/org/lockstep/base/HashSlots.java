package org.lockstep.base;

/**
 * What the engine's hash tables share. Such a table is a {@code long[]} whose length is a power of two, probed linearly;
 * a slot holds an entry's hash in its upper half and the entry's number plus one in its lower, and 0 when free.
 */
public final class HashSlots {
    private HashSlots() {}

    /** Spreads the bits of {@code value} over all of the result. */
    public static long mix(long value) {
        long mixed = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 32);
    }

    /** The hash of {@code length} numbers from {@code at} on. */
    public static long mix(int[] values, int at, int length) {
        // The first two are taken together, and there are seldom more.
        long sum = (length == 1 ? values[at] : (long) values[at + 1] << 32 ^ values[at]) * 0x9E3779B97F4A7C15L;
        sum ^= sum >>> 32;
        for (int i = at + 2; i < at + length; i++) {
            sum = (sum + values[i]) * 0x9E3779B97F4A7C15L;
            sum ^= sum >>> 32;
        }
        return sum * 0xBF58476D1CE4E5B9L ^ sum >>> 29;
    }

    /** The same entries in a table twice as large. */
    public static long[] doubled(long[] slots) {
        if (slots.length == 1 << 30) {
            throw new OutOfMemoryError("No array can be larger");
        }
        long[] larger = new long[2 * slots.length];
        for (long entry : slots) {
            if (entry != 0) {
                int slot = (int) (entry >> 32) & (larger.length - 1);
                while (larger[slot] != 0) {
                    slot = (slot + 1) & (larger.length - 1);
                }
                larger[slot] = entry;
            }
        }
        return larger;
    }
}
