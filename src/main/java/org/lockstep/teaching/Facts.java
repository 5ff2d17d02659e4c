package org.lockstep.teaching;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lockstep.base.Words;
import org.lockstep.lts.Divergence;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.NamedLts;
import org.lockstep.refinement.Run;
import org.lockstep.refinement.inspect.Exploration;
import org.lockstep.refinement.normal.NormalForm;
import org.lockstep.refinement.search.Pairs;

/** What there is to know about a state, a node of the normal form or a pair, line by line. */
public record Facts(String title, List<Line> lines) {
    private static final int MOST_NODES_SOUGHT = 20_000;
    private static final String UNEXPLORED = "Not explored";

    /** One fact. */
    public record Line(String heading, String text) {}

    public static Facts ofState(NamedLts system, int state, Universe actions, Monitor monitor) {
        Lts lts = system.lts();
        List<Line> lines = new ArrayList<>(stateLines(lts, state, actions, monitor));
        lines.add(new Line(
                "Reached by",
                Run.shortestTo(lts, state, monitor).map(Facts::steps).orElse("nothing: it cannot be reached")));
        return new Facts("State " + lts.stateName(state) + " of " + system.name(), lines);
    }

    /** Uses the exploration's normal form, and so belongs on that one's thread. */
    public static Facts ofNode(Exploration exploration, int node, Universe actions) {
        NormalForm normalForm = exploration.normalForm();
        Lts lts = exploration.specification().lts();
        String title = "Node " + Words.states(normalForm.stateNames(node));
        Line route = new Line("Reached by", traceTo(exploration, node, actions));
        if (exploration.isOpen(node)) {
            return new Facts(title, List.of(new Line(UNEXPLORED, "it may also hold other states"), route));
        }
        List<List<String>> acceptances = normalForm.minimalAcceptances(node);
        List<String> stable = IntStream.of(normalForm.states(node))
                .filter(lts::isStable)
                .mapToObj(lts::stateName)
                .toList();
        return new Facts(
                title,
                List.of(
                        new Line(
                                "Enabled",
                                Words.set(IntStream.of(normalForm.enabled(node))
                                        .mapToObj(lts.alphabet()::name)
                                        .sorted()
                                        .toList())),
                        new Line(
                                "Stable",
                                stable.isEmpty() ? "in none of its states" : "in " + Words.list(stable, "and")),
                        new Line("Diverging", normalForm.diverges(node) ? "yes" : "no"),
                        new Line(
                                "Maximal refusals",
                                alternatives(acceptances.stream()
                                        .map(actions::refusal)
                                        .toList())),
                        new Line("Minimal acceptances", sets(acceptances)),
                        route));
    }

    /** If {@code node} is not the pair's own, these are the facts of a pair that it pruned. */
    public static Facts ofPair(Exploration exploration, int pair, int node, Universe actions, Monitor monitor) {
        NormalForm normalForm = exploration.normalForm();
        Pairs pairs = exploration.pairs();
        Lts lts = exploration.implementation().lts();
        List<Line> lines = new ArrayList<>(stateLines(lts, pairs.state(pair), actions, monitor));
        lines.add(new Line(
                "Specification",
                node == NormalForm.SINK
                        ? "cannot do this trace"
                        : exploration.isOpen(node)
                                ? "not explored"
                                : (normalForm.diverges(node) ? "diverges; " : "") + "minimal acceptances "
                                        + sets(normalForm.minimalAcceptances(node))));
        String route = steps(pairs.pathTo(pair, lts));
        lines.add(
                node == pairs.node(pair)
                        ? new Line("Reached by", route)
                        : new Line(
                                "Pruned by",
                                exploration.pairName(pairs.node(pair), pairs.state(pair)) + ", reached by " + route));
        return new Facts("Pair " + exploration.pairName(node, pairs.state(pair)), lines);
    }

    private static List<Line> stateLines(Lts lts, int state, Universe actions, Monitor monitor) {
        List<Line> lines = new ArrayList<>(
                lts.isOpen(state)
                        ? List.of(new Line(UNEXPLORED, "its transitions are not known yet; its + badge finds them"))
                        : behaviour(lts, state, actions, monitor));
        if (!lts.stateDetail(state).isEmpty()) {
            lines.add(0, new Line("Is", lts.stateDetail(state)));
        }
        return lines;
    }

    private static List<Line> behaviour(Lts lts, int state, Universe actions, Monitor monitor) {
        List<String> offers = lts.offers(state);
        boolean stable = lts.isStable(state);
        return List.of(
                new Line(
                        "Enabled",
                        Words.set(offers)
                                + (stable
                                        ? ""
                                        : " and "
                                                + Words.list(
                                                        IntStream.range(lts.begin(state), lts.end(state))
                                                                .filter(lts::isInternal)
                                                                .mapToObj(lts::actionLabel)
                                                                .distinct()
                                                                .toList(),
                                                        "and"))),
                new Line(
                        "Stable",
                        lts.isTerminated(state)
                                ? "yes, and terminated"
                                : lts.isDeadlocked(state)
                                        ? "yes, and deadlocked"
                                        : stable ? "yes" : "no: it has an internal step"),
                new Line("Diverging", divergence(lts, state, monitor)),
                new Line("Maximal refusal", stable ? actions.refusal(offers) : "none: only a stable state refuses"),
                new Line("Minimal acceptance", stable ? Words.set(offers) : "none"));
    }

    private static String divergence(Lts lts, int state, Monitor monitor) {
        if (new Divergence(lts, monitor).diverges(state)) {
            return "yes";
        }
        return lts.isExcerpt() && slipsIntoOpen(lts, state) ? "not in the part that has been explored" : "no";
    }

    private static boolean slipsIntoOpen(Lts lts, int start) {
        Set<Integer> reached = new HashSet<>(Set.of(start));
        Deque<Integer> waiting = new ArrayDeque<>(reached);
        while (!waiting.isEmpty()) {
            int state = waiting.remove();
            for (int t = lts.begin(state); t < lts.end(state); t++) {
                if (lts.isInternal(t) && reached.add(lts.target(t))) {
                    waiting.add(lts.target(t));
                }
            }
        }
        return reached.stream().anyMatch(lts::isOpen);
    }

    private static String sets(List<List<String>> sets) {
        return alternatives(sets.stream().map(Words::set).toList());
    }

    private static String alternatives(List<String> sets) {
        return sets.isEmpty() ? "none" : Words.list(sets, "or");
    }

    private static String steps(Run run) {
        return run.length() == 0
                ? "no step"
                : Words.trace(Words.lazyList(run.length(), i -> run.lts().actionLabel(run.transition(i))));
    }

    /** The search's own way to the node if it has one, else the shortest. */
    private static String traceTo(Exploration exploration, int goal, Universe actions) {
        Pairs pairs = exploration.pairs();
        for (int pair = 0; pair < pairs.size(); pair++) {
            if (pairs.node(pair) == goal) {
                return Words.trace(
                        pairs.pathTo(pair, exploration.implementation().lts()).trace());
            }
        }
        NormalForm normalForm = exploration.normalForm();
        Map<Integer, List<String>> traces = new HashMap<>(Map.of(normalForm.initial(), List.of()));
        Deque<Integer> waiting = new ArrayDeque<>(traces.keySet());
        while (!waiting.isEmpty() && !traces.containsKey(goal) && traces.size() < MOST_NODES_SOUGHT) {
            int node = waiting.remove();
            for (String action : exploration.isOpen(node) ? List.<String>of() : actions.actions()) {
                int next =
                        normalForm.successor(node, normalForm.lts().alphabet().find(action));
                if (!traces.containsKey(next)) {
                    traces.put(
                            next,
                            Stream.concat(requireNonNull(traces.get(node)).stream(), Stream.of(action))
                                    .toList());
                    waiting.add(next);
                }
            }
        }
        return Optional.ofNullable(traces.get(goal)).map(Words::trace).orElse("a trace too long to find here");
    }
}
