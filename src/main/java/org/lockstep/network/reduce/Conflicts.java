package org.lockstep.network.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.lockstep.base.IntList;
import org.lockstep.network.Flat;
import org.lockstep.network.Table;

/**
 * What a component says about the order of its events: which others must be held back, so that an event which follows any
 * run of the rest could as well have come first. Any thread may ask.
 */
final class Conflicts {
    /** In a larger component, every event is taken to conflict with every other. */
    private static final int LARGEST = 2048;

    private final Flat flat;
    private final Uses uses;
    private final List<Map<Long, int[]>> known = new ArrayList<>();

    /** What is asked of an event. */
    enum Demand {
        /** That it could have come first, wherever it can come later. */
        COMMUTES,
        /** Also that it stays enabled. */
        PERSISTS
    }

    Conflicts(Flat flat) {
        this.flat = flat;
        uses = new Uses(flat);
        flat.tables().forEach(table -> known.add(new ConcurrentHashMap<>()));
    }

    /** The rules to hold back. If the state lacks the event, they are those that could bring it about. */
    int[] rules(int component, int state, int event, Demand demand) {
        Table table = flat.tables().get(component);
        long key =
                table.size() > LARGEST ? 0 : ((long) event * LARGEST + state) * 2 + (demand == Demand.PERSISTS ? 1 : 0);
        int[] rules = known.get(component).get(key);
        if (rules == null) {
            IntStream events = table.size() > LARGEST
                    ? IntStream.range(0, uses.eventCount(component))
                    : events(table, state, event, demand).stream();
            rules = events.flatMap(other -> IntStream.of(uses.rules(component, other)))
                    .toArray();
            known.get(component).put(key, rules);
        }
        return rules;
    }

    private static BitSet events(Table table, int start, int event, Demand demand) {
        BitSet conflicts = new BitSet();
        BitSet seen = new BitSet();
        IntList waiting = new IntList();
        seen.set(start);
        waiting.add(start);
        for (int next = 0; next < waiting.size(); next++) {
            long[] row = table.row(waiting.get(next));
            for (long move : row) {
                if (!conflicts.get(Table.event(move)) && !commutes(table, row, move, event, demand)) {
                    conflicts.set(Table.event(move));
                }
            }
            for (long move : row) {
                if (!conflicts.get(Table.event(move)) && !seen.get(Table.target(move))) {
                    seen.set(Table.target(move));
                    waiting.add(Table.target(move));
                }
            }
        }
        return conflicts;
    }

    /** Whether each state that a move and then the event lead to is also reached the other way round. */
    private static boolean commutes(Table table, long[] row, long move, int event, Demand demand) {
        long[] after = table.row(Table.target(move));
        int begin = Table.first(after, event);
        int end = Table.first(after, event + 1);
        for (int i = begin; i < end; i++) {
            long closing = Table.move(Table.event(move), Table.target(after[i]));
            boolean closes = false;
            for (int j = Table.first(row, event); !closes && j < row.length && Table.event(row[j]) == event; j++) {
                closes = Arrays.binarySearch(table.row(Table.target(row[j])), closing) >= 0;
            }
            if (!closes) {
                return false;
            }
        }
        return demand == Demand.COMMUTES || begin < end;
    }
}
