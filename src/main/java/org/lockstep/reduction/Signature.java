package org.lockstep.reduction;

import java.util.Arrays;
import org.lockstep.base.IntList;
import org.lockstep.lts.TransitionList;

/** A set of moves under construction. A move is an action and a destination, packed into a {@code long}. */
final class Signature {
    private static final int LONGEST_FOR_INSERTION_SORT = 16;

    private long[] moves = new long[16];
    private int size;

    static long move(int action, int destination) {
        return (long) action << 32 | Integer.toUnsignedLong(destination);
    }

    static int action(long move) {
        return (int) (move >> 32);
    }

    static int destination(long move) {
        return (int) move;
    }

    void clear() {
        size = 0;
    }

    void add(int action, int destination) {
        add(move(action, destination));
    }

    void add(long move) {
        if (size == moves.length) {
            moves = Arrays.copyOf(moves, IntList.grown(size));
        }
        moves[size++] = move;
    }

    /** Sorts the moves and drops repeats. */
    void normalise() {
        if (size > LONGEST_FOR_INSERTION_SORT) {
            Arrays.sort(moves, 0, size);
        }
        int kept = 0;
        for (int i = 0; i < size; i++) {
            long move = moves[i];
            int place = kept;
            while (place > 0 && moves[place - 1] > move) {
                place--;
            }
            if (place == 0 || moves[place - 1] != move) {
                for (int shifted = kept++; shifted > place; shifted--) {
                    moves[shifted] = moves[shifted - 1];
                }
                moves[place] = move;
            }
        }
        size = kept;
    }

    int size() {
        return size;
    }

    long get(int index) {
        return moves[index];
    }

    /** Adds the moves as the transitions of {@code source}. */
    void addTo(TransitionList transitions, int source) {
        normalise();
        for (int i = 0; i < size; i++) {
            transitions.add(source, action(moves[i]), destination(moves[i]));
        }
    }
}
