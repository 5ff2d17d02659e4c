package org.lockstep.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers arrays of one length, which it keeps end to end in pages. */
public final class VectorTable {
    private static final int INTS_PER_PAGE = 1 << 16;

    private final int width;
    private final int perPage;
    private final List<int[]> pages = new ArrayList<>();

    /** See {@link HashSlots}. */
    private long[] slots = new long[8];

    private int size;

    public VectorTable(int width) {
        this.width = width;
        perPage = Math.max(1, INTS_PER_PAGE / width);
    }

    public int size() {
        return size;
    }

    public int[] get(int number) {
        int from = number % perPage * width;
        return Arrays.copyOfRange(pages.get(number / perPage), from, from + width);
    }

    /** The number of the vector that starts at {@code at}. A new one gets the next. */
    public int number(int[] vectors, int at) {
        int hash = (int) HashSlots.mix(vectors, at, width);
        int slot = hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int number = (int) slots[slot] - 1;
            int from = number % perPage * width;
            if ((int) (slots[slot] >> 32) == hash
                    && Arrays.equals(vectors, at, at + width, pages.get(number / perPage), from, from + width)) {
                return number;
            }
        }
        System.arraycopy(vectors, at, lastPage(), size % perPage * width, width);
        slots[slot] = (long) hash << 32 | ++size;
        if (2L * size > slots.length) {
            slots = HashSlots.doubled(slots);
        }
        return size - 1;
    }

    /** With room for one more. The first page starts small, because most tables stay so. */
    private int[] lastPage() {
        if (size % perPage == 0) {
            pages.add(new int[size == 0 ? width : perPage * width]);
        } else if (size < perPage && pages.get(0).length == size * width) {
            pages.set(0, Arrays.copyOf(pages.get(0), Math.min(perPage, 4 * size) * width));
        }
        return pages.get(size / perPage);
    }
}
