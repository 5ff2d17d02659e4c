package org.lockstep.network.reduce;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.StateNames;
import org.lockstep.lts.TransitionList;
import org.lockstep.network.Flat;
import org.lockstep.network.Labels;
import org.lockstep.network.Rule;
import org.lockstep.network.Table;
import org.lockstep.reduction.Minimiser;
import org.lockstep.reduction.Quotient;

/**
 * Finds the rules that a cycle of internal moves could use. On such a cycle every component that moves goes round a cycle
 * of its own, by such rules alone. So a rule is cleared if one of its parties has no cycle through its event, which may
 * clear others in turn. In most networks that do not diverge, no suspect is left.
 */
public final class Suspects {
    private final Flat flat;
    private final BitSet suspects = new BitSet();
    private final Uses uses;

    private Suspects(Flat flat) {
        this.flat = flat;
        uses = new Uses(flat);
        for (int rule = 0; rule < flat.rules().size(); rule++) {
            suspects.set(rule, Labels.isInternal(flat.rules().get(rule).label()));
        }
    }

    /** The rules' indices. */
    public static BitSet of(Flat flat, Monitor monitor) {
        Suspects search = new Suspects(flat);
        BitSet waiting = new BitSet();
        waiting.set(0, flat.tables().size());
        for (int component = 0; component >= 0 && !search.suspects.isEmpty(); component = waiting.nextSetBit(0)) {
            monitor.checkpoint();
            waiting.clear(component);
            search.clear(component, waiting, monitor);
        }
        return search.suspects;
    }

    private void clear(int component, BitSet waiting, Monitor monitor) {
        Table table = flat.tables().get(component);
        BitSet events = new BitSet();
        for (int event = 0; event < uses.eventCount(component); event++) {
            events.set(event, IntStream.of(uses.rules(component, event)).anyMatch(suspects::get));
        }
        if (events.isEmpty()) {
            return;
        }
        events.andNot(onCycles(table, events, monitor));
        events.stream()
                .flatMap(event -> IntStream.of(uses.rules(component, event)))
                .filter(suspects::get)
                .forEach(number -> {
                    suspects.clear(number);
                    Rule rule = flat.rules().get(number);
                    IntStream.range(0, rule.size()).forEach(party -> waiting.set(rule.component(party)));
                });
    }

    /** The events that lie on a cycle of the given ones. */
    private static BitSet onCycles(Table table, BitSet events, Monitor monitor) {
        TransitionList steps = new TransitionList(table.size());
        for (int state = 0; state < table.size(); state++) {
            for (long move : table.row(state)) {
                if (events.get(Table.event(move))) {
                    steps.add(state, Alphabet.TAU, Table.target(move));
                }
            }
        }
        Quotient cycles =
                Minimiser.condense(steps.toLts(table.size(), 0, Alphabet.numbered(1), StateNames.NUMBERS), monitor);
        BitSet cyclic = new BitSet();
        for (int state = 0; state < table.size(); state++) {
            for (long move : table.row(state)) {
                if (cycles.classOf(state) == cycles.classOf(Table.target(move))) {
                    cyclic.set(Table.event(move));
                }
            }
        }
        return cyclic;
    }
}
