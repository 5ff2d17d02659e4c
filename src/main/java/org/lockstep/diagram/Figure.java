package org.lockstep.diagram;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lockstep.geometry.Link;
import org.lockstep.lts.Words;
import org.lockstep.refinement.Step;

/**
 * The content of a picture, without geometry. Nodes are in the order in which a reader should meet them.
 *
 * @param notice what the figure leaves out; empty if it is whole
 */
public record Figure(List<Node> nodes, List<Edge> edges, String notice) {
    public static final Figure EMPTY = new Figure(List.of(), List.of(), "");

    private static final int LONGEST_LABEL = 30;
    private static final int MOST_ACTIONS_IN_TOOLTIP = 60;

    public Figure {
        nodes = List.copyOf(nodes);
        edges = List.copyOf(edges);
    }

    /** A bare graph that stands for nothing in the other views. Its first node is initial. */
    public static Figure sketch(List<String> names, List<Step> steps) {
        Map<Link, List<String>> arrows = new LinkedHashMap<>();
        steps.forEach(
                step -> arrows.computeIfAbsent(Link.of(step.from(), step.to(), false), unused -> new ArrayList<>())
                        .add(step.action()));
        return new Figure(
                names.stream()
                        .map(name -> new Node(
                                name,
                                fit(name, LONGEST_LABEL),
                                "",
                                name,
                                name.equals(names.get(0)) ? Set.of(Trait.INITIAL) : Set.of(),
                                new Meaning.Nothing()))
                        .toList(),
                arrows.entrySet().stream()
                        .map(arrow -> new Edge(arrow.getKey(), arrow.getValue(), false))
                        .toList(),
                "");
    }

    /** A label that fits a picture, on one line. */
    static String fit(String text, int limit) {
        return Words.shorten(text, limit).replaceAll("\\p{Cc}", " ");
    }

    /** A node. Its {@code detail} is a second, smaller line, and may be empty. */
    public record Node(String id, String label, String detail, String tooltip, Set<Trait> traits, Meaning meaning) {
        public Node {
            traits = Set.copyOf(traits);
        }

        public boolean is(Trait trait) {
            return traits.contains(trait);
        }

        Node with(Trait trait) {
            Set<Trait> more = EnumSet.of(trait);
            more.addAll(traits);
            return new Node(id, label, detail, tooltip, more, meaning);
        }
    }

    /** An arrow. It is {@code silent} if all its actions are internal, be it by hiding. */
    public record Edge(Link link, List<String> actions, boolean silent) {
        /** The first actions, and how many more there are. */
        public String label() {
            StringBuilder label = new StringBuilder(fit(actions.get(0), LONGEST_LABEL));
            for (int shown = 1; shown < actions.size(); shown++) {
                if (label.length() + actions.get(shown).length() > LONGEST_LABEL - 6) {
                    return label + ", +" + (actions.size() - shown);
                }
                label.append(", ").append(fit(actions.get(shown), LONGEST_LABEL));
            }
            return label.toString();
        }

        public String tooltip() {
            if (link.kind() == Link.Kind.COVER) {
                return "The antichain held this pair, whose set is part of the pruned pair's set.";
            }
            int shown = Math.min(actions.size(), MOST_ACTIONS_IN_TOOLTIP);
            return String.join(", ", actions.subList(0, shown))
                    + (shown < actions.size() ? " and " + Words.number(actions.size() - shown) + " more" : "")
                    + (silent ? " (internal)" : "");
        }
    }
}
