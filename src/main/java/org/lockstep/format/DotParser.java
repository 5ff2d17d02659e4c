package org.lockstep.format;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lockstep.base.Words;
import org.lockstep.lts.Monitor;

/** Reads DOT's grammar into nodes and edges, with subgraphs flattened and default attributes applied. */
final class DotParser {
    private static final int DEEPEST = 100;

    /** Edges between two groups multiply, so a short file could ask for any number. */
    private static final int MOST_GROUP_EDGES = 5_000_000;

    /** The attributes that say something about the system. The others are not kept. */
    private static final Set<String> MEANINGFUL =
            Set.of("label", "xlabel", "shape", "style", "peripheries", "dir", "key", DotText.INTERNAL);

    private final Lines lines;
    private final Monitor monitor;
    private final DotTokens tokens;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Edge> edges = new ArrayList<>();

    /** The edges that a later statement may mean again, by their ends and their key or label. */
    private final Map<List<String>, Edge> named = new HashMap<>();

    /** One that is opened again has its members and its defaults still. */
    private final Map<String, Scope> subgraphs = new HashMap<>();

    private boolean strict;
    private long groupEdges;

    record Node(String id, long line, Map<String, String> attributes) {}

    record Edge(Node from, Node to, long line, Map<String, String> attributes) {}

    /** In the order of the file. Each edge runs as its arrowhead points. */
    record Graph(String name, List<Node> nodes, List<Edge> edges) {}

    /** The defaults in a pair of braces, and the nodes named there. */
    private record Scope(int depth, Map<String, String> node, Map<String, String> edge, Set<String> members) {}

    DotParser(Lines lines, Monitor monitor) throws IOException, FileProblem {
        this.lines = lines;
        this.monitor = monitor;
        tokens = new DotTokens(lines);
    }

    Graph parse() throws IOException, FileProblem {
        strict = tokens.skip("strict");
        if (tokens.isAt("graph")) {
            throw problem("the graph is undirected; a transition system is a digraph, with edges written ->");
        }
        tokens.expect("digraph");
        String name = tokens.peek().text();
        block(new Scope(0, Map.of(), Map.of(), new HashSet<>()));
        tokens.skip(";");
        if (tokens.peek().kind() != DotTokens.Kind.END) {
            throw tokens.unexpected("nothing after the graph");
        }
        // TLC's legend has a node for each action.
        Optional.ofNullable(subgraphs.get("cluster_legend"))
                .filter(unused -> name.equals(DotReader.TLC))
                .ifPresent(legend -> legend.members().stream()
                        .filter(id -> edges.stream()
                                .noneMatch(edge -> edge.from().id().equals(id)
                                        || edge.to().id().equals(id)))
                        .forEach(nodes::remove));
        return new Graph(
                name,
                List.copyOf(nodes.values()),
                edges.stream().flatMap(DotParser::directed).toList());
    }

    private static Stream<Edge> directed(Edge edge) {
        Edge back = new Edge(edge.to(), edge.from(), edge.line(), edge.attributes());
        return switch (edge.attributes().getOrDefault("dir", "")) {
            case "back" -> Stream.of(back);
            case "both" -> Stream.of(edge, back);
            default -> Stream.of(edge);
        };
    }

    private Set<String> block(Scope outer) throws IOException, FileProblem {
        if (outer.depth() == DEEPEST) {
            throw problem("subgraphs are nested more than " + DEEPEST + " deep");
        }
        Optional<String> name = tokens.isAt("{")
                ? Optional.empty()
                : Optional.of(tokens.id("{")).filter(unused -> outer.depth() > 0);
        tokens.expect("{");
        Optional<Scope> earlier = name.map(subgraphs::get);
        Scope scope = new Scope(
                outer.depth() + 1,
                new HashMap<>(outer.node()),
                new HashMap<>(outer.edge()),
                earlier.map(Scope::members).orElseGet(LinkedHashSet::new));
        earlier.ifPresent(same -> {
            scope.node().putAll(same.node());
            scope.edge().putAll(same.edge());
        });
        name.ifPresent(own -> subgraphs.put(own, scope));
        while (!tokens.skip("}")) {
            monitor.progress(edges.size());
            if (tokens.skip("node")) {
                scope.node().putAll(attributes());
            } else if (tokens.skip("edge")) {
                scope.edge().putAll(attributes());
            } else if (tokens.skip("graph")) {
                attributes();
            } else if (!tokens.skip(";")) {
                chain(scope);
            }
        }
        outer.members().addAll(scope.members());
        return new LinkedHashSet<>(scope.members());
    }

    /** Nodes, a chain of edges between them, or an attribute of the graph. */
    private void chain(Scope scope) throws IOException, FileProblem {
        long line = tokens.peek().line();
        List<Set<String>> ends = new ArrayList<>();
        do {
            ends.add(tokens.skip("subgraph") || tokens.isAt("{") ? block(scope) : nodeList(scope));
        } while (tokens.skip("->"));
        if (tokens.isAt("--")) {
            throw problem("a transition has a direction; write -> for --");
        }
        Map<String, String> given = attributes();
        if (ends.size() == 1) {
            ends.get(0).forEach(id -> node(id).attributes().putAll(given));
        }
        for (int i = 1; i < ends.size(); i++) {
            groupEdges +=
                    Math.max(0, (long) ends.get(i - 1).size() * ends.get(i).size() - 1);
            if (groupEdges > MOST_GROUP_EDGES) {
                throw problem("the groups of nodes give more than " + Words.count(MOST_GROUP_EDGES, "edge"));
            }
            for (String from : ends.get(i - 1)) {
                ends.get(i)
                        .forEach(to -> edge(new Edge(node(from), node(to), line, new HashMap<>(scope.edge())), given));
            }
        }
    }

    private Set<String> nodeList(Scope scope) throws IOException, FileProblem {
        Set<String> ids = new LinkedHashSet<>();
        do {
            long line = tokens.peek().line();
            String id = tokens.id("a node or }");
            if (tokens.skip("=")) {
                value(id);
                return ids;
            }
            while (tokens.skip(":")) {
                tokens.id("a port");
            }
            nodes.computeIfAbsent(id, unused -> new Node(id, line, new HashMap<>(scope.node())));
            scope.members().add(id);
            ids.add(id);
        } while (tokens.skip(","));
        return ids;
    }

    /** A strict graph has one edge between two nodes, but TLC writes one for each action there, and all of those count. */
    private void edge(Edge edge, Map<String, String> given) {
        monitor.checkpoint();
        edge.attributes().putAll(given);
        String from = edge.from().id();
        String to = edge.to().id();
        String label = edge.attributes().getOrDefault("label", edge.attributes().getOrDefault("xlabel", ""));
        Edge known =
                given.containsKey("key") ? named.putIfAbsent(List.of(from, to, "key", given.get("key")), edge) : null;
        if (strict && known == null) {
            Edge first = named.putIfAbsent(List.of(from, to), edge);
            boolean completes = first != null
                    && !isStutter(edge)
                    && !isStutter(first)
                    && (label.isEmpty()
                            || Collections.disjoint(first.attributes().keySet(), List.of("label", "xlabel")));
            known = completes ? first : null;
        }
        if (known == null) {
            edges.add(edge);
        } else {
            known.attributes().putAll(given);
        }
    }

    /** As TLC draws the step that changes nothing, which every state of TLA+ has. */
    static boolean isStutter(Edge edge) {
        return edge.from().id().equals(edge.to().id())
                && edge.attributes().getOrDefault("label", "").isEmpty()
                && !edge.attributes().containsKey("xlabel")
                && edge.attributes().getOrDefault("style", "").contains("dashed");
    }

    private Map<String, String> attributes() throws IOException, FileProblem {
        Map<String, String> attributes = new HashMap<>();
        while (tokens.skip("[")) {
            while (!tokens.skip("]")) {
                if (!tokens.skip(",") && !tokens.skip(";")) {
                    String name = tokens.id("an attribute or ]");
                    tokens.expect("=");
                    attributes.put(name, value(name));
                }
            }
        }
        attributes.keySet().retainAll(MEANINGFUL);
        return attributes;
    }

    private String value(String attribute) throws IOException, FileProblem {
        if (attribute.equals(DotText.PARTIAL)) {
            throw problem("this picture shows only a part of a system; lockstep convert writes the whole");
        }
        return tokens.id("a value");
    }

    private Node node(String id) {
        return requireNonNull(nodes.get(id));
    }

    private FileProblem problem(String cause) {
        return new FileProblem(lines.file(), tokens.peek().line(), cause);
    }
}
