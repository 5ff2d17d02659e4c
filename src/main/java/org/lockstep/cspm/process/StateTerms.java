package org.lockstep.cspm.process;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.lockstep.lts.StateNames;

/** Names each state by its process. Where that is too long to tell states apart at a glance, its number comes first. */
final class StateTerms implements StateNames {
    private static final int MOST_UNNUMBERED = 5000;
    private static final int LONGEST_UNNUMBERED = 28;
    private static final int LONGEST_NUMBERED = 56;
    private static final int LONGEST_DETAIL = 2000;

    private final Terms terms;
    private final Part root;
    private final VectorTable states;
    private final String start;
    private final Map<Integer, String> unnumbered = new HashMap<>();

    /** The first state is called {@code start}, if that is short. */
    StateTerms(Terms terms, Part root, VectorTable states, String start) {
        this.terms = terms;
        this.root = root;
        this.states = states;
        this.start = start;
        Set<String> taken = new HashSet<>();
        for (int state = 0; states.size() <= MOST_UNNUMBERED && state < states.size(); state++) {
            String text = brief(state, LONGEST_UNNUMBERED + 1);
            if (text.length() <= LONGEST_UNNUMBERED && taken.add(text)) {
                unnumbered.put(state, text);
            }
        }
    }

    @Override
    public String of(int state) {
        String name = unnumbered.get(state);
        return name == null ? state + ": " + brief(state, LONGEST_NUMBERED) : name;
    }

    @Override
    public String detail(int state) {
        int[] vector = states.get(state);
        String whole = vector[0] < 0 ? "" : new TermText(terms, LONGEST_DETAIL).whole(root, vector);
        return whole.equals(of(state)) ? "" : whole;
    }

    @Override
    public String tag(int state) {
        return unnumbered.getOrDefault(state, Integer.toString(state));
    }

    private String brief(int state, int longest) {
        int[] vector = states.get(state);
        if (vector[0] < 0) {
            return vector[0] == StateSpace.ENDED ? "Ω" : "SKIP";
        }
        return state == 0 && start.length() <= LONGEST_UNNUMBERED
                ? start
                : new TermText(terms, longest).components(vector);
    }
}
