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
import org.lockstep.network.Rule;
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
    /** By component: the answers so far, and by event those that can come before it. */
    private final List<Map<Long, int[]>> known = new ArrayList<>();

    private final List<Map<Integer, BitSet>> forerunners = new ArrayList<>();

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
        for (int component = 0; component < flat.tables().size(); component++) {
            known.add(new ConcurrentHashMap<>());
            forerunners.add(new ConcurrentHashMap<>());
        }
    }

    /** The rules to hold back for one party of a rule. If its state lacks the event, those that could bring it about. */
    int[] rules(int number, int party, int state, Demand demand) {
        Rule rule = flat.rules().get(number);
        int component = rule.component(party);
        Table table = flat.tables().get(component);
        boolean large = table.size() > LARGEST;
        long key = large ? 0 : ((long) number * LARGEST + state) * 2 + (demand == Demand.PERSISTS ? 1 : 0);
        int[] rules = known.get(component).get(key);
        if (rules == null) {
            IntStream events = large
                    ? IntStream.range(0, uses.eventCount(component))
                    : events(table, state, rule.event(party), demand).stream();
            rules = events.flatMap(event -> IntStream.of(uses.rules(component, event)))
                    .filter(other -> large
                            || demand == Demand.PERSISTS
                            || canPrecede(flat.rules().get(other), rule))
                    .toArray();
            known.get(component).put(key, rules);
        }
        return rules;
    }

    /** Not if a component that they share never has the second's event again after the first's. */
    private boolean canPrecede(Rule first, Rule second) {
        for (int i = 0, j = 0; i < first.size() && j < second.size(); ) {
            int component = first.component(i);
            int order = Integer.compare(component, second.component(j));
            Table table = flat.tables().get(component);
            if (order == 0
                    && table.size() <= LARGEST
                    && !forerunners
                            .get(component)
                            .computeIfAbsent(second.event(j), event -> forerunners(table, event))
                            .get(first.event(i))) {
                return false;
            }
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return true;
    }

    /** The events after which a component can still come to have the given one. */
    private static BitSet forerunners(Table table, int event) {
        BitSet hopeful = new BitSet();
        BitSet events = new BitSet();
        for (int before = -1; before < hopeful.cardinality(); ) {
            before = hopeful.cardinality();
            for (int state = table.size() - 1; state >= 0; state--) {
                for (long move : table.row(state)) {
                    if (hopeful.get(Table.target(move))) {
                        events.set(Table.event(move));
                    }
                    if (Table.event(move) == event || hopeful.get(Table.target(move))) {
                        hopeful.set(state);
                    }
                }
            }
        }
        return events;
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
