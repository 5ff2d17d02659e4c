package org.lockstep.format;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lockstep.format.DotParser.Edge;
import org.lockstep.format.DotParser.Node;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.TransitionList;

/** Takes a DOT graph for a system: edge labels are actions, node labels are names, and one node is marked as initial. */
final class DotReader {
    /** What TLC calls its graphs. */
    static final String TLC = "DiskGraph";

    private static final Set<String> BORDERLESS = Set.of("point", "none", "plaintext", "plain");

    private final DotParser.Graph graph;
    private final Draft draft;

    DotReader(DotParser.Graph graph, Draft draft) {
        this.graph = graph;
        this.draft = draft;
    }

    LoadedSystem read(String name) throws FileProblem {
        Set<String> markers = markers();
        List<Node> states = graph.nodes().stream()
                .filter(node -> !markers.contains(node.id()))
                .toList();
        if (states.isEmpty()) {
            throw draft.problem(1, "the graph has no nodes, so there is no initial state");
        }
        Map<String, Integer> numbers = new HashMap<>();
        states.forEach(node -> numbers.put(node.id(), numbers.size()));
        TransitionList transitions = new TransitionList(graph.edges().size());
        for (Edge edge : graph.edges()) {
            draft.monitor.checkpoint();
            if (markers.contains(edge.from().id())
                    || isInvisible(edge.attributes())
                    || (graph.name().equals(TLC) && DotParser.isStutter(edge))) {
                continue;
            }
            if (action(edge).isEmpty()) {
                throw draft.problem(
                        edge.line(),
                        "the edge from " + Text.quote(edge.from().id()) + " to "
                                + Text.quote(edge.to().id())
                                + " has no label; name its action, or write label=\"tau\" for an internal step");
            }
            transitions.add(
                    requireNonNull(numbers.get(edge.from().id())),
                    draft.labels.number('"' + action(edge) + '"', edge.line()),
                    requireNonNull(numbers.get(edge.to().id())));
        }
        remarkOnEdges();
        return draft.finish(
                name,
                transitions,
                requireNonNull(numbers.get(initial(markers, states).id())),
                states.size(),
                names(states)::get);
    }

    private void remarkOnEdges() {
        graph.edges().stream()
                .filter(edge -> "none".equals(edge.attributes().get("dir"))
                        && !action(edge).isEmpty())
                .findFirst()
                .ifPresent(edge -> draft.warn(
                        edge.line(),
                        "this edge has no arrowhead, and is read as leading from "
                                + Text.quote(edge.from().id()) + "; write dir=both for both ways"));
        graph.edges().stream()
                .filter(edge -> action(edge).matches("(?s)[^(\\[{]*[,\\n].*"))
                .findFirst()
                .ifPresent(edge -> draft.note(
                        edge.line(),
                        Text.quote(action(edge)) + " is read as one action; for several, give each an edge"));
        graph.edges().stream()
                .filter(edge -> edge.attributes().getOrDefault("label", "").matches("(?s).*&(?!amp;)\\w+;.*")
                        && action(edge).matches("(?s).*&\\w+;.*"))
                .findFirst()
                .ifPresent(edge -> draft.note(
                        edge.line(),
                        Text.quote(action(edge))
                                + " is read letter for letter; write the character itself for an entity"));
    }

    /** The nodes that are no states: nothing leads to them, and they are there to point at one or to shape the layout. */
    private Set<String> markers() {
        Set<String> markers = graph.nodes().stream()
                .filter(DotReader::isFaint)
                .map(Node::id)
                .collect(Collectors.toCollection(HashSet::new));
        Set<String> pointing = new HashSet<>();
        for (Edge edge : graph.edges()) {
            markers.remove(edge.to().id());
            pointing.add(edge.from().id());
            // Where states are points too, a point with an action is a state.
            boolean apart = isInvisible(edge.from().attributes())
                    || edge.from().id().startsWith("__start")
                    || (isBare(edge.from()) && !isFaint(edge.to()));
            if (!action(edge).isEmpty() && !apart) {
                markers.remove(edge.from().id());
            }
        }
        graph.nodes().stream()
                .filter(node -> !pointing.contains(node.id()) && !isInvisible(node.attributes()))
                .forEach(node -> markers.remove(node.id()));
        return markers;
    }

    private Node initial(Set<String> markers, List<Node> states) throws FileProblem {
        List<Edge> entries = graph.edges().stream()
                .filter(edge -> markers.contains(edge.from().id()))
                .toList();
        entries.stream()
                .filter(edge -> !action(edge).isEmpty())
                .findFirst()
                .ifPresent(edge -> draft.note(
                        edge.line(),
                        "the edge " + Text.quote(action(edge))
                                + " is read as marking the initial state, not as a transition"));
        List<Node> marked = entries.stream()
                .filter(edge -> !isInvisible(edge.attributes()))
                .map(Edge::to)
                .distinct()
                .toList();
        marked = marked.isEmpty() ? markedByLooks(states) : marked;
        if (marked.isEmpty() && !entries.isEmpty()) {
            marked = entries.stream().map(Edge::to).distinct().toList();
            draft.note(entries.get(0).line(), "this invisible edge is read as marking the initial state");
        }
        if (marked.size() > 1) {
            throw draft.problem(
                    marked.get(1).line(),
                    "both " + Text.quote(marked.get(0).id()) + " and "
                            + Text.quote(marked.get(1).id())
                            + " are marked as initial; mark just one, with an edge from a node of shape=point");
        }
        if (marked.isEmpty()) {
            draft.note(
                    states.get(0).line(),
                    "no state is marked as initial, so the first, "
                            + Text.quote(states.get(0).id()) + ", is taken; peripheries=2 marks another");
        }
        return marked.isEmpty() ? states.get(0) : marked.get(0);
    }

    /** TLC fills its initial states. ProB's is a root that nothing leads to, which it declares last. */
    private List<Node> markedByLooks(List<Node> states) {
        Set<String> entered = graph.edges().stream().map(edge -> edge.to().id()).collect(Collectors.toSet());
        return Stream.<Predicate<Node>>of(
                        node -> "2".equals(node.attributes().get("peripheries")),
                        node -> graph.name().equals(TLC)
                                && node.attributes().getOrDefault("style", "").contains("filled"),
                        node -> node.id().equals("root") && !entered.contains(node.id()))
                .map(mark -> states.stream().filter(mark).toList())
                .filter(marked -> !marked.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Nodes with the same label stay different states, told apart by their identifiers. */
    private static List<String> names(List<Node> states) {
        Set<String> names = new LinkedHashSet<>();
        for (Node node : states) {
            String id = DotText.shown(node.id(), "");
            String label = Text.canonical(DotText.shown(node.attributes().getOrDefault("label", ""), id));
            String name = label.isEmpty() ? id : label;
            while (name.isEmpty() || !names.add(name)) {
                name += " (" + id + ")";
            }
        }
        return List.copyOf(names);
    }

    private static String action(Edge edge) {
        if (edge.attributes().getOrDefault(DotText.INTERNAL, "").equals("true")) {
            return Alphabet.TAU_NAME;
        }
        return DotText.action(
                edge.attributes().getOrDefault("label", edge.attributes().getOrDefault("xlabel", "")));
    }

    private static boolean isFaint(Node node) {
        return isInvisible(node.attributes())
                || BORDERLESS.contains(shape(node))
                || node.attributes().getOrDefault("label", node.id()).isBlank();
    }

    private static boolean isBare(Node node) {
        return shape(node).equals("point")
                || (BORDERLESS.contains(shape(node))
                        && node.attributes().getOrDefault("label", node.id()).isBlank());
    }

    private static String shape(Node node) {
        return node.attributes().getOrDefault("shape", "").toLowerCase(Locale.ROOT);
    }

    private static boolean isInvisible(Map<String, String> attributes) {
        return attributes.getOrDefault("style", "").contains("invis");
    }
}
