package org.lockstep.gui.canvas;

import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lockstep.geometry.Link;

/** The nodes and arrows that are selected, or go with what is pointed at. */
public record Halos(Set<String> nodes, Set<Link> links) {
    public static final Halos NONE = new Halos(Set.of(), Set.of());

    public Halos {
        nodes = Set.copyOf(nodes);
        links = Set.copyOf(links);
    }

    public boolean isEmpty() {
        return nodes.isEmpty() && links.isEmpty();
    }

    public Halos and(Halos other) {
        return new Halos(union(nodes, other.nodes), union(links, other.links));
    }

    /** Takes out the other's members if they are all here, and else adds them. */
    public Halos toggled(Halos other) {
        if (!equals(and(other))) {
            return and(other);
        }
        return keeping(node -> !other.nodes.contains(node), link -> !other.links.contains(link));
    }

    public Halos keeping(Predicate<String> node, Predicate<Link> link) {
        return new Halos(
                nodes.stream().filter(node).collect(Collectors.toSet()),
                links.stream().filter(link).collect(Collectors.toSet()));
    }

    private static <T> Set<T> union(Set<T> first, Set<T> second) {
        return Stream.concat(first.stream(), second.stream()).collect(Collectors.toSet());
    }
}
