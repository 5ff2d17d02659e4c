package org.lockstep.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lockstep.base.HashSlots;

/** For an own event of a component, how each of its states follows that event: the column that {@link Plans} reads. */
final class Columns {
    /** In place of a column, where the table is growing or large, or a state has two ways to follow. */
    static final int NONE = -1;

    /** In a column, for a state that does not have the event. */
    static final int CANNOT = -1;

    private static final int LONGEST = 1 << 16;
    private static final int MOST_ENTRIES = 1 << 23;

    private final List<Table> tables;
    private final BitSet growing;
    private final Map<Long, Column> known = new HashMap<>();
    private int[] flips = {};
    private int used;

    /** The event is enabled in this {@code share} of the states. */
    private record Column(int start, double share) {}

    Columns(List<Table> tables, BitSet growing) {
        this.tables = tables;
        this.growing = growing;
    }

    /** All columns, end to end. */
    int[] flips() {
        return flips;
    }

    /** Where the column starts in {@link #flips}, or {@link #NONE}. */
    int of(int component, int event) {
        return column(component, event).start();
    }

    /** The party that should lead a rule: one that has no column, or else the one that is least often ready. */
    int choosiest(Rule rule) {
        int best = 0;
        for (int party = 1; party < rule.size(); party++) {
            if (column(rule.component(party), rule.event(party)).share()
                    < column(rule.component(best), rule.event(best)).share()) {
                best = party;
            }
        }
        return best;
    }

    private Column column(int component, int event) {
        // The hash of a Long is the exclusive or of its halves, which would make most of these keys collide.
        return known.computeIfAbsent(HashSlots.mix(Rule.party(component, event)), unused -> make(component, event));
    }

    private Column make(int component, int event) {
        Table table = tables.get(component);
        if (growing.get(component) || table.size() > LONGEST || used > MOST_ENTRIES) {
            return new Column(NONE, 0);
        }
        if (used + table.size() > flips.length) {
            flips = Arrays.copyOf(flips, 2 * (used + table.size()));
        }
        int enabled = 0;
        for (int state = 0; state < table.size(); state++) {
            long[] row = table.row(state);
            int i = Table.first(row, event);
            if (i + 1 < row.length && Table.event(row[i + 1]) == event) {
                return new Column(NONE, 0);
            }
            boolean follows = i < row.length && Table.event(row[i]) == event;
            flips[used + state] = follows ? state ^ Table.target(row[i]) : CANNOT;
            enabled += follows ? 1 : 0;
        }
        used += table.size();
        return new Column(used - table.size(), (double) enabled / table.size());
    }
}
