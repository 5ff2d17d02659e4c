package org.lockstep.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.lockstep.lts.StateNames;

/**
 * Names each state by its process. Where that is too long to tell states apart at a glance, its number comes first.
 *
 * @param start what the first state is called, if that is short
 * @param appearance none where the components are not the user's own
 */
record Naming(String start, Machine machine, Optional<Appearance> appearance) {
    private static final int MOST_UNNUMBERED = 5000;
    private static final int LONGEST_UNNUMBERED = 28;
    private static final int LONGEST_NUMBERED = 56;
    private static final int LONGEST_DETAIL = 2000;

    String whole(int[] vector, int longest) {
        return appearance
                .map(own -> own.whole(component -> machine.state(vector, 0, component), longest))
                .orElse("");
    }

    /** As much of a state's process as its detail has. */
    String inFull(int[] vector) {
        return whole(vector, LONGEST_DETAIL);
    }

    /** A state's name does not depend on the states after it. Any thread may use the names while no state is added. */
    StateNames of(IntFunction<int[]> vectors) {
        return appearance.isEmpty() ? StateNames.NUMBERS : new Names(vectors);
    }

    private String brief(int state, int[] vector, int longest) {
        return state == 0 && start.length() <= LONGEST_UNNUMBERED
                ? start
                : appearance.orElseThrow().brief(component -> machine.state(vector, 0, component), longest);
    }

    private final class Names implements StateNames {
        private final IntFunction<int[]> vectors;

        /** By state, its name if that needs no number, or else the empty string. */
        private final List<String> unnumbered = new ArrayList<>();

        private final Set<String> taken = new HashSet<>();

        Names(IntFunction<int[]> vectors) {
            this.vectors = vectors;
        }

        @Override
        public String of(int state) {
            String name = unnumbered(state);
            return name.isEmpty() ? state + ": " + brief(state, vectors.apply(state), LONGEST_NUMBERED) : name;
        }

        @Override
        public String detail(int state) {
            String whole = inFull(vectors.apply(state));
            return whole.equals(of(state)) ? "" : whole;
        }

        @Override
        public String tag(int state) {
            String name = unnumbered(state);
            return name.isEmpty() ? Integer.toString(state) : name;
        }

        private synchronized String unnumbered(int state) {
            if (state >= MOST_UNNUMBERED) {
                return "";
            }
            for (int next = unnumbered.size(); next <= state; next++) {
                String text = brief(next, vectors.apply(next), LONGEST_UNNUMBERED + 1);
                unnumbered.add(text.length() <= LONGEST_UNNUMBERED && taken.add(text) ? text : "");
            }
            return unnumbered.get(state);
        }
    }
}
