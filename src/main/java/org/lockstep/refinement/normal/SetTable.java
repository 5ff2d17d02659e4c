package org.lockstep.refinement.normal;

import java.util.Arrays;
import org.lockstep.base.HashSlots;
import org.lockstep.base.IntList;

/**
 * Interns sets of small numbers, so that a set is an {@code int} and equal sets are equal {@code int}s. A set is put
 * together between {@link #begin} and {@link #intern}, and is only sorted if it turns out to be new.
 */
public final class SetTable {
    static final int EMPTY = 0;

    private static final int LONGEST_UNCACHED = 8;
    private static final int CACHE_SIZE = 1 << 18;

    private int[][] members = new int[16][];

    /** By set, one bit for each member modulo 64. A subset's bits are among its superset's. */
    private long[] signatures = new long[16];

    private int size;

    /** See {@link HashSlots}. */
    private long[] slots = new long[64];

    private int hashed;

    /** By element, the set that holds it alone, or 0. A deterministic system has no other sets. */
    private int[] singletons;

    /** The set being put together. An element is in it if its stamp is the current one. */
    private final IntList draft = new IntList();

    private int[] stamps;
    private int stamp;
    private long draftHash;

    /** Recent answers for long sets: the two sets' numbers, and the answer in the lowest bit. */
    private long[] subsetCache = new long[0];

    private long effort;

    SetTable(int expectedUniverse) {
        stamps = new int[expectedUniverse];
        singletons = new int[expectedUniverse];
        begin();
        intern();
    }

    void begin() {
        draft.clear();
        draftHash = 0;
        if (++stamp == Integer.MAX_VALUE) {
            Arrays.fill(stamps, 0);
            stamp = 1;
        }
    }

    void add(int element) {
        makeRoomFor(element);
        if (stamps[element] != stamp) {
            stamps[element] = stamp;
            draft.add(element);
            draftHash += HashSlots.mix(element + 1L);
        }
    }

    int draftSize() {
        return draft.size();
    }

    /** The elements added since {@link #begin}, in that order. */
    int draftElement(int index) {
        return draft.get(index);
    }

    int intern() {
        if (draft.size() == 1) {
            return singleton(draft.get(0));
        }
        int hash = (int) draftHash;
        int slot = hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int set = (int) slots[slot] - 1;
            if ((int) (slots[slot] >> 32) == hash && isDraft(members[set])) {
                return set;
            }
        }
        int[] elements = draft.toArray();
        Arrays.sort(elements);
        store(elements);
        slots[slot] = (long) hash << 32 | size;
        if (2L * ++hashed > slots.length) {
            slots = HashSlots.doubled(slots);
        }
        return size - 1;
    }

    /** The set of one element. The draft stays as it is. */
    int singleton(int element) {
        makeRoomFor(element);
        if (singletons[element] == EMPTY) {
            singletons[element] = size;
            store(new int[] {element});
        }
        return singletons[element];
    }

    /** Ascending. The array is shared and must not be changed. */
    public int[] members(int set) {
        return members[set];
    }

    public long signature(int set) {
        return signatures[set];
    }

    /** The number of elements that subset tests have compared. */
    long effort() {
        return effort;
    }

    public boolean isSubset(int small, int large) {
        if (small == large) {
            return true;
        }
        if ((signatures[small] & ~signatures[large]) != 0 || members[small].length >= members[large].length) {
            return false;
        }
        if (members[large].length <= LONGEST_UNCACHED) {
            return includes(members[large], members[small]);
        }
        if (subsetCache.length < Math.min(CACHE_SIZE, size)) {
            subsetCache = new long[Math.min(CACHE_SIZE, 4 * Integer.highestOneBit(size))];
        }
        long question = (long) small << 32 | (long) large << 1;
        int slot = (int) HashSlots.mix(question) & (subsetCache.length - 1);
        if ((subsetCache[slot] & ~1L) != question) {
            subsetCache[slot] = question | (includes(members[large], members[small]) ? 1 : 0);
        }
        return subsetCache[slot] != question;
    }

    /** The same test without the cache and the count of effort, so that it changes nothing. */
    boolean isSubsetQuietly(int small, int large) {
        return (signatures[small] & ~signatures[large]) == 0 && compare(members[large], members[small]) >= 0;
    }

    private boolean includes(int[] large, int[] small) {
        int compared = compare(large, small);
        effort += compared < 0 ? ~compared : compared;
        return compared >= 0;
    }

    /** The number of elements compared, or its complement if {@code small} is no subset. */
    private static int compare(int[] large, int[] small) {
        int spare = large.length - small.length;
        int skipped = 0;
        int matched = 0;
        while (matched < small.length && skipped <= spare && large[matched + skipped] <= small[matched]) {
            if (large[matched + skipped] == small[matched]) {
                matched++;
            } else {
                skipped++;
            }
        }
        return matched == small.length ? matched + skipped : ~(matched + skipped);
    }

    private void makeRoomFor(int element) {
        if (element >= stamps.length) {
            stamps = Arrays.copyOf(stamps, IntList.grown(element));
            singletons = Arrays.copyOf(singletons, stamps.length);
        }
    }

    private boolean isDraft(int[] elements) {
        if (elements.length != draft.size()) {
            return false;
        }
        for (int element : elements) {
            if (stamps[element] != stamp) {
                return false;
            }
        }
        return true;
    }

    private void store(int[] elements) {
        if (size == members.length) {
            members = Arrays.copyOf(members, IntList.grown(size, stamps.length));
            signatures = Arrays.copyOf(signatures, members.length);
        }
        long signature = 0;
        for (int element : elements) {
            signature |= 1L << element;
        }
        members[size] = elements;
        signatures[size++] = signature;
    }
}
