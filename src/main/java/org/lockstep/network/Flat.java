package org.lockstep.network;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A network that no longer grows: a table for each component, and the rules.
 *
 * @param groups the compressions that its author asked for, inner ones first
 */
public record Flat(List<Table> tables, List<Rule> rules, List<Group> groups) {
    /** The components {@code [from, to)}, which are to be made one. */
    public record Group(int from, int to, Compression compression) {
        Group shifted(int by) {
            return new Group(from + by, to + by, compression);
        }
    }

    Machine machine() {
        Machine machine = new Machine(tables, new BitSet(), (component, state) -> {});
        rules.forEach(machine::add);
        machine.seal();
        return machine;
    }

    /** Whether there is no internal move, and at most one way to do each event, so that a trace leads to one state. */
    public boolean hasNoChoice() {
        return rules.stream()
                                .mapToInt(Rule::label)
                                .filter(label -> !Labels.isInternal(label))
                                .distinct()
                                .count()
                        == rules.size()
                && tables.stream()
                        .allMatch(table -> IntStream.range(0, table.size())
                                .mapToObj(table::row)
                                .allMatch(row -> LongStream.of(row)
                                                .mapToInt(Table::event)
                                                .distinct()
                                                .count()
                                        == row.length));
    }

    /** Whether some component has a state whose moves are {@linkplain Labels#UNKNOWN unknown}. */
    public boolean hasGaps() {
        return rules.stream().anyMatch(rule -> rule.label() == Labels.UNKNOWN);
    }
}
