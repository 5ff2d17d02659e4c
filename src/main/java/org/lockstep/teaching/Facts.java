package org.lockstep.teaching;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** One fact. */
    public record Line(String heading, String text) {}

    /** Refusals are subsets of {@code actions}. */
    public static Facts ofState(NamedLts system, int state, List<String> actions, Monitor monitor) {
        Lts lts = system.lts();
        List<Line> lines = new ArrayList<>(stateLines(lts, state, actions, monitor));
        lines.add(new Line(
                "Reached by",
                Run.shortestTo(lts, state, monitor).map(Facts::steps).orElse("nothing: it cannot be reached")));
        return new Facts("State " + lts.stateName(state) + " of " + system.name(), lines);
    }

    /** Uses the exploration's normal form, and so belongs on that one's thread. */
    public static Facts ofNode(Exploration exploration, int node, List<String> actions) {
        NormalForm normalForm = exploration.normalForm();
        Lts lts = exploration.specification().lts();
        List<List<String>> acceptances = normalForm.minimalAcceptances(node);
        List<String> stable = IntStream.of(normalForm.states(node))
                .filter(lts::isStable)
                .mapToObj(lts::stateName)
                .toList();
        return new Facts(
                "Node " + Words.set(normalForm.stateNames(node)),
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
                                sets(acceptances.stream()
                                        .map(accepted -> Outlook.without(actions, accepted))
                                        .toList())),
                        new Line("Minimal acceptances", sets(acceptances)),
                        new Line("Reached by", traceTo(exploration, node, actions))));
    }

    /** If {@code node} is not the pair's own, these are the facts of a pair that it pruned. */
    public static Facts ofPair(Exploration exploration, int pair, int node, List<String> actions, Monitor monitor) {
        NormalForm normalForm = exploration.normalForm();
        Pairs pairs = exploration.pairs();
        Lts lts = exploration.implementation().lts();
        List<Line> lines = new ArrayList<>(stateLines(lts, pairs.state(pair), actions, monitor));
        lines.add(new Line(
                "Specification",
                node == NormalForm.SINK
                        ? "cannot do this trace"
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

    private static List<Line> stateLines(Lts lts, int state, List<String> actions, Monitor monitor) {
        List<String> offers = lts.offers(state);
        boolean stable = lts.isStable(state);
        List<Line> lines = new ArrayList<>(List.of(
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
                new Line("Diverging", new Divergence(lts, monitor).diverges(state) ? "yes" : "no"),
                new Line(
                        "Maximal refusal",
                        stable ? Words.set(Outlook.without(actions, offers)) : "none: only a stable state refuses"),
                new Line("Minimal acceptance", stable ? Words.set(offers) : "none")));
        if (!lts.stateDetail(state).isEmpty()) {
            lines.add(0, new Line("Is", lts.stateDetail(state)));
        }
        return lines;
    }

    private static String sets(List<List<String>> sets) {
        return sets.isEmpty()
                ? "none"
                : Words.list(sets.stream().map(Words::set).toList(), "or");
    }

    private static String steps(Run run) {
        return run.length() == 0
                ? "no step"
                : Words.trace(Words.lazyList(run.length(), i -> run.lts().actionLabel(run.transition(i))));
    }

    /** The search's own way to the node if it has one, else the shortest. */
    private static String traceTo(Exploration exploration, int goal, List<String> actions) {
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
            for (String action : actions) {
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
