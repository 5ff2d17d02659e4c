package org.lockstep.lts;

/**
 * What a search needs of a system: a first state, and the transitions of any state that it has reached. They may be
 * worked out when {@link #begin} or {@link #end} first asks for them, so a graph may be infinite, and its states and
 * actions may grow in number. Such a graph is for one thread.
 */
public interface StateGraph {
    int initial();

    /** The number of states that are known so far. They are numbered from 0. */
    int stateCount();

    /** The actions that are known so far. */
    Alphabet alphabet();

    /** The first transition of {@code state}. */
    int begin(int state);

    /** One past the last transition of {@code state}. */
    int end(int state);

    int action(int transition);

    int target(int transition);

    String stateName(int state);

    /** See {@link StateNames#tag}. */
    String stateTag(int state);

    default boolean isInternal(int transition) {
        return action(transition) == Alphabet.TAU;
    }

    /** Whether {@code state} has no internal transition. */
    default boolean isStable(int state) {
        for (int t = begin(state); t < end(state); t++) {
            if (isInternal(t)) {
                return false;
            }
        }
        return true;
    }
}
