package org.lockstep.network.reduce;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lockstep.network.Table;

/** A component of a network that is being reduced: one of the user's, or what a composition of parts has shrunk to. */
final class Part {
    /** The user's components keep their indices, and each composition takes the next number. */
    final int number;

    final Table table;

    /** The lowest and the highest of the user's components inside it. */
    final int first;

    final int last;

    /** The ties that it takes part in. */
    final Set<Tie> ties = new LinkedHashSet<>();

    /** Whether it has become part of another. */
    boolean isComposed;

    /** Whether it is a composition with a τ of its own. */
    boolean hasInternalStep;

    /** A rule over parts. Its identity stands for it. */
    static final class Tie {
        final int label;
        final List<Part> parts;
        final int[] events;

        /** The parts are in ascending order of their numbers. */
        Tie(int label, List<Part> parts, int[] events) {
            this.label = label;
            this.parts = parts;
            this.events = events;
        }

        void attach() {
            parts.forEach(part -> part.ties.add(this));
        }

        void detach() {
            parts.forEach(part -> part.ties.remove(this));
        }
    }

    Part(int number, Table table, int first, int last) {
        this.number = number;
        this.table = table;
        this.first = first;
        this.last = last;
    }
}
