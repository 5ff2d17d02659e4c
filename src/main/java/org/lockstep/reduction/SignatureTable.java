package org.lockstep.reduction;

import java.util.Arrays;
import org.lockstep.base.HashSlots;
import org.lockstep.base.IntList;

/** Numbers distinct signatures from 0, in the order in which they first come. */
final class SignatureTable {
    /** Stands for no signature. */
    static final int NONE = -1;

    private static final int FIRST_SLOTS = 16;

    /** The moves of all signatures, one signature after the other. */
    private long[] moves = new long[64];

    /** By signature, its first move; one more entry closes the last range. */
    private final IntList begin = new IntList();

    /** Open addressing. A slot holds a signature's hash above its number plus one; 0 is a free slot. */
    private long[] slots = new long[FIRST_SLOTS];

    SignatureTable() {
        begin.add(0);
    }

    void clear() {
        begin.truncate(1);
        slots = new long[FIRST_SLOTS];
    }

    int size() {
        return begin.size() - 1;
    }

    int moveCount() {
        return begin.last();
    }

    int begin(int number) {
        return begin.get(number);
    }

    int end(int number) {
        return begin.get(number + 1);
    }

    long move(int index) {
        return moves[index];
    }

    /**
     * The number for a state with this signature. If the state can step to one numbered {@code successor}, by {@code
     * step}, and that one has all of its other moves, the step changes nothing and the two share a number. This is the
     * inductive signature of Martens and Laveaux.
     */
    int classify(Signature signature, int step, int successor) {
        signature.normalise();
        if (successor != NONE && covers(successor, signature, Signature.move(step, successor))) {
            return successor;
        }
        int hash = hash(signature);
        int slot = hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int number = (int) slots[slot] - 1;
            if ((int) (slots[slot] >> 32) == hash && matches(number, signature)) {
                return number;
            }
        }
        return add(signature, hash, slot);
    }

    /** Whether the signature so numbered has every move of {@code signature}. */
    boolean covers(int number, Signature signature) {
        return covers(number, signature, Long.MIN_VALUE);
    }

    private boolean covers(int number, Signature signature, long exception) {
        for (int i = 0; i < signature.size(); i++) {
            long move = signature.get(i);
            if (move != exception && Arrays.binarySearch(moves, begin(number), end(number), move) < 0) {
                return false;
            }
        }
        return true;
    }

    private boolean matches(int number, Signature signature) {
        int from = begin(number);
        if (end(number) - from != signature.size()) {
            return false;
        }
        for (int i = 0; i < signature.size(); i++) {
            if (moves[from + i] != signature.get(i)) {
                return false;
            }
        }
        return true;
    }

    private int add(Signature signature, int hash, int slot) {
        int from = moveCount();
        while (moves.length - from < signature.size()) {
            moves = Arrays.copyOf(moves, IntList.grown(moves.length));
        }
        for (int i = 0; i < signature.size(); i++) {
            moves[from + i] = signature.get(i);
        }
        begin.add(from + signature.size());
        slots[slot] = (long) hash << 32 | size();
        if (2L * size() > slots.length) {
            slots = HashSlots.doubled(slots);
        }
        return size() - 1;
    }

    private static int hash(Signature signature) {
        long hash = 0;
        for (int i = 0; i < signature.size(); i++) {
            hash = HashSlots.mix(hash + signature.get(i) + 1);
        }
        return (int) hash;
    }
}
