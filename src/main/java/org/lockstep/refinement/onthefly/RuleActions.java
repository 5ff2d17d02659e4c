package org.lockstep.refinement.onthefly;

import java.util.Arrays;
import org.lockstep.network.Labels;

/** By rule of a machine, the action that it does. It is brought up to date between the threads' turns. */
final class RuleActions {
    /** The action of a rule that stands for moves which are not known. */
    static final int UNKNOWN = -1;

    private final Hunt hunt;
    private int[] actions = {};
    private boolean[] suspects = {};
    private int known;
    private int highest;

    RuleActions(Hunt hunt) {
        this.hunt = hunt;
    }

    void update() {
        int count = hunt.machine().rules().size();
        if (count > actions.length) {
            actions = Arrays.copyOf(actions, 2 * count);
            suspects = Arrays.copyOf(suspects, 2 * count);
        }
        for (; known < count; known++) {
            int label = hunt.machine().label(known);
            actions[known] = label == Labels.UNKNOWN ? UNKNOWN : hunt.actions().of(label);
            suspects[known] = Labels.isInternal(label) && hunt.suspects().test(known);
        }
        highest = hunt.actions().count();
    }

    int of(int rule) {
        return actions[rule];
    }

    boolean isSuspect(int rule) {
        return suspects[rule];
    }

    /** More than any action of a rule or of the expectation. */
    int limit() {
        return highest;
    }
}
