package org.lockstep.lts;

import java.util.Arrays;
import java.util.Objects;
import org.lockstep.base.IntList;

/** Collects numbered transitions in any order, and becomes an {@link Lts} once. */
public final class TransitionList {
    private final IntList sources;
    private final IntList actions;
    private final IntList targets;
    private int highestState;
    private int lastSource;
    private boolean sortedBySource = true;

    public TransitionList(int capacity) {
        sources = new IntList(capacity);
        actions = new IntList(capacity);
        targets = new IntList(capacity);
    }

    public void add(int source, int action, int target) {
        sortedBySource &= source >= lastSource;
        lastSource = source;
        highestState = Math.max(highestState, Math.max(source, target));
        sources.add(source);
        actions.add(action);
        targets.add(target);
    }

    public int size() {
        return sources.size();
    }

    /** The highest state that a transition mentions, or 0. */
    public int highestState() {
        return highestState;
    }

    public void replaceActions(int[] replacement) {
        for (int t = 0; t < size(); t++) {
            actions.set(t, replacement[actions.get(t)]);
        }
    }

    /** Renumbers the states in use and {@code initial} from 0, in order, and returns their old numbers. */
    public int[] compactStates(int initial) {
        IntList mentioned = new IntList();
        mentioned.add(initial);
        for (int t = 0; t < size(); t++) {
            mentioned.add(sources.get(t));
            mentioned.add(targets.get(t));
        }
        mentioned.sort();
        IntList distinct = new IntList();
        for (int i = 0; i < mentioned.size(); i++) {
            if (distinct.isEmpty() || distinct.last() != mentioned.get(i)) {
                distinct.add(mentioned.get(i));
            }
        }
        int[] old = distinct.drain();
        for (int t = 0; t < size(); t++) {
            sources.set(t, Arrays.binarySearch(old, sources.get(t)));
            targets.set(t, Arrays.binarySearch(old, targets.get(t)));
        }
        highestState = old.length - 1;
        return old;
    }

    /** Builds the system, and leaves this list empty. */
    public Lts toLts(int stateCount, int initial, Alphabet alphabet, StateNames names) {
        Objects.checkIndex(highestState, stateCount);
        int[] source = sources.drain();
        int[] begin = new int[stateCount + 1];
        for (int state : source) {
            begin[state + 1]++;
        }
        for (int state = 0; state < stateCount; state++) {
            begin[state + 1] += begin[state];
        }
        if (sortedBySource) {
            return new Lts(initial, alphabet, names, begin, actions.drain(), targets.drain());
        }
        int[] next = begin.clone();
        int[] place = source;
        for (int t = 0; t < place.length; t++) {
            place[t] = next[source[t]]++;
        }
        return new Lts(initial, alphabet, names, begin, permute(actions, place), permute(targets, place));
    }

    private static int[] permute(IntList list, int[] place) {
        int[] values = list.drain();
        int[] permuted = new int[values.length];
        for (int t = 0; t < values.length; t++) {
            permuted[place[t]] = values[t];
        }
        return permuted;
    }
}
