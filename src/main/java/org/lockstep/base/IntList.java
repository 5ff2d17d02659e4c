package org.lockstep.base;

import java.util.Arrays;

/** A growing array of {@code int}s, also used as a stack. */
public final class IntList {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private int[] values;
    private int size;
    private int expected;

    public IntList() {
        this(16);
    }

    public IntList(int capacity) {
        values = new int[capacity];
    }

    /**
     * A list that starts small and, once it is well on its way to {@code expected} elements, makes room for them all.
     * That halves the fresh memory that doubling would touch, which is most of the cost of a long linear search.
     */
    public static IntList expecting(int expected) {
        IntList list = new IntList();
        list.expected = expected;
        return list;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, grown(size, expected));
        }
        values[size++] = value;
    }

    public int last() {
        return values[size - 1];
    }

    public int removeLast() {
        return values[--size];
    }

    public void clear() {
        size = 0;
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    /** Appends {@code filler} until {@code index} exists. */
    public void padTo(int index, int filler) {
        while (size <= index) {
            add(filler);
        }
    }

    public void sort() {
        Arrays.sort(values, 0, size);
    }

    /** Reverses the elements from {@code from} on. */
    public void reverseFrom(int from) {
        for (int low = from, high = size - 1; low < high; low++, high--) {
            int kept = values[low];
            values[low] = values[high];
            values[high] = kept;
        }
    }

    /** Where {@code value} is in the sorted range {@code [from, to)}; negative if it is absent. */
    public int search(int from, int to, int value) {
        return Arrays.binarySearch(values, from, to, value);
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    /** Hands the elements over, without a copy if they fill the capacity, and leaves the list empty. */
    public int[] drain() {
        int[] drained = size == values.length ? values : toArray();
        values = new int[0];
        size = 0;
        return drained;
    }

    /** The capacity that follows a full array of {@code length}, which is likely to need about {@code expected}. */
    public static int grown(int length, int expected) {
        return Math.max(grown(length), length >= expected / 16 && length < expected ? expected + 16 : 0);
    }

    /** The capacity that follows a full array of {@code length}. */
    public static int grown(int length) {
        if (length >= LARGEST_ARRAY) {
            throw new OutOfMemoryError("No array can be larger");
        }
        return (int) Math.min(LARGEST_ARRAY, 2L * length + 4);
    }
}
