package org.lockstep.cspm.process;

import org.lockstep.base.IntList;

/** The moves of a network from one state, as a stack on which its operators work. Each is a label and a change. */
final class Moves {
    private final IntList labels = new IntList();
    private final IntList changes = new IntList();

    /** By change, two numbers: a component and its new term, or the complements of two changes that happen together. */
    private final IntList firsts = new IntList();

    private final IntList seconds = new IntList();

    int size() {
        return labels.size();
    }

    int label(int move) {
        return labels.get(move);
    }

    int change(int move) {
        return changes.get(move);
    }

    void add(int label, int change) {
        labels.add(label);
        changes.add(change);
    }

    int step(int component, int term) {
        firsts.add(component);
        seconds.add(term);
        return firsts.size() - 1;
    }

    int together(int first, int second) {
        return step(~first, ~second);
    }

    /** Takes out the moves {@code [from, to)}, which those above them have been made from. */
    void drop(int from, int to) {
        for (int move = to; move < size(); move++) {
            labels.set(from + move - to, labels.get(move));
            changes.set(from + move - to, changes.get(move));
        }
        labels.truncate(size() - (to - from));
        changes.truncate(labels.size());
    }

    void clear() {
        labels.clear();
        changes.clear();
        firsts.clear();
        seconds.clear();
    }

    /** Turns a state into the one after a move. */
    void apply(int move, int[] state) {
        make(change(move), state);
    }

    private void make(int change, int[] state) {
        if (firsts.get(change) >= 0) {
            state[firsts.get(change)] = seconds.get(change);
        } else {
            make(~firsts.get(change), state);
            make(~seconds.get(change), state);
        }
    }
}
