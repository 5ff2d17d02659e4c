package org.lockstep.network;

import static java.util.Objects.requireNonNull;

import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lockstep.base.IntList;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Lts;

/**
 * Finds the states of an excerpt again in another evaluation of its process, where the components number their states
 * otherwise. A transition is known by its event and, among several with one event, by the text of its target.
 */
final class Retracing {
    private final Lts excerpt;
    private final Unfolding graph;
    private final Moves moves;
    private final Map<Integer, int[]> vectors = new HashMap<>();
    private final Set<IntBuffer> taken = new HashSet<>();
    private final IntList reached = new IntList();

    /** By transition of the excerpt. */
    private final int[] rules;

    private Retracing(Lts excerpt, Unfolding graph) {
        this.excerpt = excerpt;
        this.graph = graph;
        moves = graph.machine().newMoves();
        rules = new int[excerpt.transitionCount()];
    }

    /** Gives a new unfolding all that the excerpt has, under the same numbers. Gives up if that is not of its network. */
    static void retrace(Lts excerpt, Unfolding graph) {
        Retracing retracing = new Retracing(excerpt, graph);
        retracing.reach(excerpt.initial(), graph.machine().initial());
        for (int next = 0; next < retracing.reached.size(); next++) {
            retracing.findSuccessors(retracing.reached.get(next));
        }
        retracing.fill();
    }

    private void reach(int state, int[] vector) {
        vectors.put(state, vector);
        taken.add(IntBuffer.wrap(vector));
        reached.add(state);
    }

    private void findSuccessors(int state) {
        if (excerpt.begin(state) == excerpt.end(state)) {
            return;
        }
        graph.machine().list(vector(state), moves);
        Map<String, List<Integer>> byEvent = IntStream.range(0, moves.size())
                .boxed()
                .collect(Collectors.groupingBy(move -> graph.event(moves.rule(move))));
        Map<Integer, String> texts = new HashMap<>();
        for (int t = excerpt.begin(state); t < excerpt.end(state); t++) {
            int target = excerpt.target(t);
            List<Integer> fitting = leadingTo(
                    target,
                    byEvent.getOrDefault(excerpt.hiddenAction(t).orElse(excerpt.actionName(t)), List.of()),
                    texts);
            // Where all of a state's transitions are there, their order tells apart those whose texts are cut short.
            require(!fitting.isEmpty()
                    && (!excerpt.isOpen(state)
                            || fitting.stream().allMatch(move -> moves.leadsTo(move, moves.target(fitting.get(0))))));
            rules[t] = moves.rule(fitting.get(0));
            if (!vectors.containsKey(target)) {
                reach(target, moves.target(fitting.get(0)));
            }
        }
    }

    private List<Integer> leadingTo(int target, List<Integer> candidates, Map<Integer, String> texts) {
        if (vectors.containsKey(target)) {
            return candidates.stream()
                    .filter(move -> moves.leadsTo(move, vector(target)))
                    .toList();
        }
        List<Integer> free = candidates.stream()
                .filter(move -> !taken.contains(IntBuffer.wrap(moves.target(move))))
                .toList();
        if (free.size() < 2) {
            return free;
        }
        String detail = excerpt.stateDetail(target);
        String text = detail.isEmpty() ? excerpt.stateName(target) : detail;
        return free.stream()
                .filter(move -> text.equals(texts.computeIfAbsent(move, each -> graph.text(moves.target(each)))))
                .toList();
    }

    private void fill() {
        require(reached.size() == excerpt.stateCount());
        for (int state = 0; state < excerpt.stateCount(); state++) {
            require(graph.number(vector(state), 0) == state);
        }
        for (int state = 0; state < excerpt.stateCount(); state++) {
            if (excerpt.isOpen(state)) {
                for (int t = excerpt.begin(state); t < excerpt.end(state); t++) {
                    graph.note(state, rules[t], vector(excerpt.target(t)));
                }
            } else {
                require(graph.end(state) - graph.begin(state) == excerpt.end(state) - excerpt.begin(state));
            }
        }
    }

    private int[] vector(int state) {
        return requireNonNull(vectors.get(state));
    }

    private static void require(boolean found) {
        if (!found) {
            throw GaveUp.growing(
                    "These states cannot be found again in the process, so nothing beyond them can be shown.");
        }
    }
}
