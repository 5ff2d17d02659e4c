package org.lockstep.refinement.onthefly;

import java.util.function.IntUnaryOperator;
import org.lockstep.lts.Alphabet;

/** What one node of an {@link Expectation} asks of the states that are paired with it. Immutable. */
final class Demands {
    /** In place of a successor: the action is not allowed; or anything is allowed after it. */
    static final int FORBIDDEN = -1;

    static final int CUT_OFF = -2;

    /** Open-addressed pairs of an action and its successor. τ, which is 0, marks a free place. */
    private final int[] table;

    private final int otherwise;
    private final Stability stability;
    private final int[][] acceptances;

    /** What a stable state must offer. */
    enum Stability {
        NOTHING,
        ANY_ACTION,
        AN_ACCEPTANCE
    }

    /** Any action that is not listed leads to {@code otherwise}. */
    Demands(int[] actions, IntUnaryOperator successors, int otherwise, Stability stability, int[][] acceptances) {
        this.otherwise = otherwise;
        this.stability = stability;
        this.acceptances = acceptances;
        table = new int[8 * Integer.highestOneBit(Math.max(1, actions.length))];
        for (int action : actions) {
            int place = place(action);
            table[place] = action;
            table[place + 1] = successors.applyAsInt(action);
        }
    }

    /** The action is visible. */
    int successor(int action) {
        int place = place(action);
        return table[place] == Alphabet.TAU ? otherwise : table[place + 1];
    }

    boolean judgesStableStates() {
        return stability != Stability.NOTHING;
    }

    /** The state offers the actions whose {@code marks} equal the {@code mark}, by so many {@code moves}. */
    boolean isMetBy(int[] marks, int mark, int moves) {
        return switch (stability) {
            case NOTHING -> true;
            case ANY_ACTION -> moves > 0;
            case AN_ACCEPTANCE -> hasAcceptance(marks, mark);
        };
    }

    private boolean hasAcceptance(int[] marks, int mark) {
        for (int[] acceptance : acceptances) {
            int found = 0;
            while (found < acceptance.length && marks[acceptance[found]] == mark) {
                found++;
            }
            if (found == acceptance.length) {
                return true;
            }
        }
        return false;
    }

    private int place(int action) {
        int place = 2 * action & (table.length - 1);
        while (table[place] != action && table[place] != Alphabet.TAU) {
            place = (place + 2) & (table.length - 1);
        }
        return place;
    }
}
