package org.lockstep.reduction;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lockstep.lts.Lts;

/** Bisimilarity by the textbook's rounds of splitting on whole signatures. It shares no code with the engine. */
final class Bisimilarity {
    private Bisimilarity() {}

    /** By state, a number that equivalent states share. */
    static int[] classes(Lts lts, Equivalence equivalence) {
        int[] classes = new int[lts.stateCount()];
        for (int count = 1; ; ) {
            Map<Set<String>, Integer> numbers = new HashMap<>();
            int[] old = classes;
            classes = IntStream.range(0, old.length)
                    .map(state -> numbers.computeIfAbsent(signature(lts, state, old, equivalence), s -> numbers.size()))
                    .toArray();
            if (numbers.size() == count) {
                return classes;
            }
            count = numbers.size();
        }
    }

    /** What the state can do after steps within its class, and the class itself. */
    static Set<String> signature(Lts lts, int state, int[] classes, Equivalence equivalence) {
        Set<String> moves = new HashSet<>(Set.of("in " + classes[state]));
        Set<Integer> reach = new HashSet<>(Set.of(state));
        if (equivalence != Equivalence.STRONG) {
            reach.addAll(inertlyAfter(lts, state, classes));
        }
        for (int source : reach) {
            for (int t = lts.begin(source); t < lts.end(source); t++) {
                if (equivalence == Equivalence.STRONG
                        || !lts.isInternal(t)
                        || classes[lts.target(t)] != classes[state]) {
                    moves.add(lts.actionName(t) + " " + classes[lts.target(t)]);
                }
            }
            if (equivalence == Equivalence.DP_BRANCHING
                    && inertlyAfter(lts, source, classes).contains(source)) {
                moves.add("tau " + classes[state]);
            }
        }
        return moves;
    }

    private static Set<Integer> inertlyAfter(Lts lts, int state, int[] classes) {
        Set<Integer> reached = new HashSet<>();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(state));
        while (!waiting.isEmpty()) {
            int source = waiting.remove();
            for (int t = lts.begin(source); t < lts.end(source); t++) {
                if (lts.isInternal(t) && classes[lts.target(t)] == classes[state] && reached.add(lts.target(t))) {
                    waiting.add(lts.target(t));
                }
            }
        }
        return reached;
    }
}
