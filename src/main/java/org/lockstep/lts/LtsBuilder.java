package org.lockstep.lts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds a system from names. States are numbered in the order in which they are first named. */
public final class LtsBuilder {
    private final Map<String, Integer> states = new LinkedHashMap<>();
    private final Alphabet.Builder alphabet = new Alphabet.Builder();
    private final Map<Integer, String> details = new HashMap<>();
    private final List<Edge> edges = new ArrayList<>();

    private record Edge(int source, int action, int target) {}

    public LtsBuilder(String initial) {
        number(initial);
    }

    /** Adds a state that may have no transition. */
    public LtsBuilder addState(String name) {
        number(name);
        return this;
    }

    /** Adds a state with more to say about it than its name. */
    public LtsBuilder describe(String state, String detail) {
        details.put(number(state), detail);
        return this;
    }

    /** Adds a transition. The action {@code "tau"} or {@code "τ"} is internal. */
    public LtsBuilder add(String from, String action, String to) {
        edges.add(new Edge(number(from), alphabet.add(action), number(to)));
        return this;
    }

    public Lts build() {
        TransitionList transitions = new TransitionList(edges.size());
        edges.forEach(edge -> transitions.add(edge.source(), edge.action(), edge.target()));
        List<String> names = List.copyOf(states.keySet());
        Map<Integer, String> described = Map.copyOf(details);
        return transitions.toLts(
                names.size(),
                0,
                alphabet.build(),
                StateNames.detailed(names::get, state -> described.getOrDefault(state, "")));
    }

    private int number(String state) {
        return states.computeIfAbsent(state, unused -> states.size());
    }
}
