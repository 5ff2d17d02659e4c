package org.lockstep.reduction;

import java.util.Arrays;
import org.lockstep.base.IntList;

/**
 * A partition of the states into blocks, with some states of each block marked as dirty. The states of a block are
 * consecutive in {@link #states}, the dirty ones last.
 */
final class Partition {
    private final int[] states;

    /** By state, its place in {@link #states}. */
    private final int[] place;

    private final int[] blockOf;

    /** By block: its first place, the place of its first dirty state, and one past its last place. */
    private final int[] begin;

    private final int[] dirtyBegin;
    private final int[] end;
    private int blockCount = 1;

    /** One block, in which every state is dirty. */
    Partition(int stateCount) {
        states = new int[stateCount];
        Arrays.setAll(states, state -> state);
        place = states.clone();
        blockOf = new int[stateCount];
        begin = new int[stateCount];
        dirtyBegin = new int[stateCount];
        end = new int[stateCount];
        end[0] = stateCount;
    }

    int blockCount() {
        return blockCount;
    }

    int blockOf(int state) {
        return blockOf[state];
    }

    int stateAt(int index) {
        return states[index];
    }

    int begin(int block) {
        return begin[block];
    }

    int dirtyBegin(int block) {
        return dirtyBegin[block];
    }

    int end(int block) {
        return end[block];
    }

    int size(int block) {
        return end[block] - begin[block];
    }

    boolean isDirty(int state) {
        return place[state] >= dirtyBegin[blockOf[state]];
    }

    boolean hasDirty(int block) {
        return dirtyBegin[block] < end[block];
    }

    void markDirty(int state) {
        if (!isDirty(state)) {
            swap(state, --dirtyBegin[blockOf[state]]);
        }
    }

    void markAllDirty(int block) {
        dirtyBegin[block] = begin[block];
    }

    void markAllClean(int block) {
        dirtyBegin[block] = end[block];
    }

    /** Puts the dirty states of a block in ascending order. */
    void sortDirty(int block) {
        Arrays.sort(states, dirtyBegin[block], end[block]);
        for (int index = dirtyBegin[block]; index < end[block]; index++) {
            place[states[index]] = index;
        }
    }

    /** Moves {@code movers[from, to)}, states of one block, to a new block. Both blocks are clean afterwards. */
    void splitOff(IntList movers, int from, int to) {
        int block = blockOf[movers.get(from)];
        int fresh = blockCount++;
        end[fresh] = end[block];
        for (int i = from; i < to; i++) {
            swap(movers.get(i), --end[block]);
            blockOf[movers.get(i)] = fresh;
        }
        begin[fresh] = end[block];
        markAllClean(block);
        markAllClean(fresh);
    }

    private void swap(int state, int index) {
        int other = states[index];
        states[place[state]] = other;
        place[other] = place[state];
        states[index] = state;
        place[state] = index;
    }
}
