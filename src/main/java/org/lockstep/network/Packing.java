package org.lockstep.network;

import java.util.BitSet;
import java.util.List;
import org.lockstep.base.IntList;

/** Where each component's state lies in a vector of {@code int}s. It gets the bits that it needs, within one word. */
final class Packing {
    final int width;
    final int[] word;
    final int[] shift;
    final int[] mask;

    /** The {@code growing} tables get a word each. */
    Packing(List<Table> tables, BitSet growing) {
        int count = tables.size();
        word = new int[count];
        shift = new int[count];
        mask = new int[count];
        IntList used = new IntList();
        used.add(0);
        // Widest first, so that the narrow ones fill the gaps.
        for (int bits = Integer.SIZE - 1; bits > 0; bits--) {
            int first = 0;
            for (int component = 0; component < count; component++) {
                int states = growing.get(component)
                        ? Integer.MAX_VALUE
                        : tables.get(component).size();
                if (Integer.SIZE - Integer.numberOfLeadingZeros(states - 1) == bits) {
                    while (used.get(first) + bits > Integer.SIZE) {
                        used.padTo(++first, 0);
                    }
                    word[component] = first;
                    shift[component] = used.get(first);
                    mask[component] = -1 >>> (Integer.SIZE - bits);
                    used.set(first, used.get(first) + bits);
                }
            }
        }
        width = used.size();
    }

    int get(int[] vectors, int at, int component) {
        return vectors[at + word[component]] >>> shift[component] & mask[component];
    }

    void set(int[] vectors, int at, int component, int state) {
        vectors[at + word[component]] ^= (get(vectors, at, component) ^ state) << shift[component];
    }
}
