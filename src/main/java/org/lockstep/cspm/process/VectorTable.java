package org.lockstep.cspm.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lockstep.base.HashSlots;

/** Numbers arrays of one length, which it keeps end to end in pages. */
final class VectorTable {
    private static final int INTS_PER_PAGE = 1 << 16;

    private final int width;
    private final int perPage;
    private final List<int[]> pages = new ArrayList<>();

    /** See {@link HashSlots}. */
    private long[] slots = new long[64];

    private int size;

    VectorTable(int width) {
        this.width = width;
        perPage = Math.max(1, INTS_PER_PAGE / width);
    }

    int size() {
        return size;
    }

    int[] get(int number) {
        int from = number % perPage * width;
        return Arrays.copyOfRange(pages.get(number / perPage), from, from + width);
    }

    int number(int[] vector) {
        long sum = 0;
        for (int element : vector) {
            sum = sum * 0x9E3779B97F4A7C15L + element;
        }
        int hash = (int) HashSlots.mix(sum);
        int slot = hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int number = (int) slots[slot] - 1;
            int from = number % perPage * width;
            if ((int) (slots[slot] >> 32) == hash
                    && Arrays.equals(vector, 0, width, pages.get(number / perPage), from, from + width)) {
                return number;
            }
        }
        if (size % perPage == 0) {
            pages.add(new int[perPage * width]);
        }
        System.arraycopy(vector, 0, pages.get(size / perPage), size % perPage * width, width);
        slots[slot] = (long) hash << 32 | ++size;
        if (2L * size > slots.length) {
            slots = HashSlots.doubled(slots);
        }
        return size - 1;
    }

    /** Lets go of what is needed only for numbering. */
    void seal() {
        slots = new long[0];
    }
}
