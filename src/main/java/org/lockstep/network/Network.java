package org.lockstep.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lockstep.base.Memory;
import org.lockstep.base.Words;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Monitor;

/** A blueprint compiled into tables and rules. Where a component is huge or infinite, they grow as states are reached. */
public final class Network {
    /** A component with more states than this is left to grow on demand. */
    public static final int SURVEYED = 1024;

    /** Before a long search, the components that are larger share so many times as many states. */
    private static final int FURTHER = 20;

    /** A state of a component costs up to a kilobyte, and the search needs room too. */
    private static final long MOST_COMPONENT_STATES =
            Math.max(1_000_000, Runtime.getRuntime().maxMemory() / 4096);

    private static final int LONGEST_NAME = 60;

    private final Blueprint blueprint;
    private final Monitor monitor;
    private final Wiring wiring;
    private final Survey survey;
    private final Machine machine;
    private final Map<Integer, Slot> slots = new HashMap<>();

    /** Abandons a wiring whose rules multiply. */
    static final class TooManyRules extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooManyRules() {
            super(null, null, false, false);
        }
    }

    private Network(Blueprint blueprint, Wiring wiring, Survey survey, BitSet growing, Monitor monitor) {
        this.blueprint = blueprint;
        this.wiring = wiring;
        this.survey = survey;
        this.monitor = monitor;
        wiring.slots.forEach(slot -> slots.put(slot.index, slot));
        machine = new Machine(wiring.tables, growing, this::expand);
        addNewRules();
        if (survey.isComplete()) {
            machine.seal();
        }
    }

    /** With its components explored ahead, as far as that is cheap. */
    public static Network of(Blueprint blueprint, Monitor monitor) {
        return of(blueprint, SURVEYED, monitor);
    }

    /**
     * The same network, explored further ahead if it has several components and one is still growing. That is worth it before
     * a long search, because complete tables pack tighter, move faster, and can be reduced.
     */
    public Network forLongSearch() {
        long growing = survey.incomplete();
        return growing == 0 || wiring.tables.size() == 1 || growing >= FURTHER
                ? this
                : of(blueprint, (int) (FURTHER * (long) survey.firstBudget() / growing), monitor);
    }

    /** With each component explored ahead up to so many states. */
    public static Network of(Blueprint blueprint, int surveyed, Monitor monitor) {
        Rewiring alterations = new Rewiring(blueprint, monitor);
        while (true) {
            try {
                Wiring wiring = new Wiring(blueprint, alterations);
                Survey survey = new Survey(wiring, surveyed, monitor);
                survey.advance(surveyed);
                if (!survey.metComposite() || !alterations.outline(wiring.slots)) {
                    BitSet growing = survey.growing(surveyed);
                    alterations.finish();
                    return new Network(blueprint, wiring, survey, growing, monitor);
                }
            } catch (TooManyRules overflow) {
                monitor.checkpoint();
            }
        }
    }

    /** With nothing explored ahead. */
    static Network onDemand(Blueprint blueprint, Monitor monitor) {
        Rewiring none = new Rewiring(blueprint, monitor);
        none.finish();
        Wiring wiring = new Wiring(blueprint, none);
        BitSet growing = new BitSet();
        wiring.slots.forEach(slot -> growing.set(slot.index));
        return new Network(blueprint, wiring, new Survey(wiring, SURVEYED, monitor), growing, monitor);
    }

    public Blueprint blueprint() {
        return blueprint;
    }

    public Machine machine() {
        return machine;
    }

    /** Whether the tables are complete. */
    public boolean isClosed() {
        return survey.isComplete();
    }

    public boolean hasCompressions() {
        return !wiring.groups.isEmpty();
    }

    /** A priority sees all the moves of a stable state, so then a reduction must keep those states as they are. */
    public boolean hasPriorities() {
        return wiring.hasPriorities;
    }

    /** Explores each component ahead, until it has so many states. */
    public void survey(long states) {
        survey.advance(states);
        addNewRules();
    }

    /** The tables and rules as they are now. A state that has not been expanded does {@link Labels#UNKNOWN}. */
    public Flat flat() {
        List<Table> tables = new ArrayList<>(wiring.tables);
        List<Rule> rules = new ArrayList<>(wiring.rules);
        for (Slot slot : isClosed() ? List.<Slot>of() : wiring.slots) {
            Table table = slot.table;
            int unknown = table.eventCount();
            long[][] rows = new long[table.size()][];
            Arrays.setAll(
                    rows,
                    state -> table.isExpanded(state) ? table.row(state) : new long[] {Table.move(unknown, state)});
            tables.set(slot.index, new Table(0, rows));
            if (IntStream.range(0, table.size()).anyMatch(state -> !table.isExpanded(state))) {
                rules.add(new Rule(Labels.UNKNOWN, Rule.party(slot.index, unknown)));
            }
        }
        return new Flat(tables, rules, wiring.groups);
    }

    /** No state is known yet but the first.  */
    public Unfolding unfolding() {
        return unfolding(new Alphabet.Builder());
    }

    /** The same, with its actions numbered by {@code actions}. */
    public Unfolding unfolding(Alphabet.Builder actions) {
        return new Unfolding(
                machine,
                new Actions(blueprint.events(), actions),
                Optional.of(new Naming(blueprint, machine, wiring.wired, wiring.seats)),
                monitor);
    }

    /** The states of a network that was made from this one, and has the same events. They are named by their numbers. */
    public Unfolding unfolding(Flat reduced, Alphabet.Builder actions) {
        Machine other = reduced.machine();
        return new Unfolding(other, new Actions(blueprint.events(), actions), Optional.empty(), monitor);
    }

    /** The most states that any one component has. */
    public int largestComponent() {
        return wiring.tables.stream().mapToInt(Table::size).max().orElseThrow();
    }

    /** The same cause, with a sentence on the component that has kept gaining states, if there is one. */
    public GaveUp explaining(GaveUp stopped) {
        return wiring.slots.stream()
                .max(Comparator.comparingInt(slot -> slot.table.size()))
                .filter(slot -> slot.table.size() > 16 * SURVEYED && !slot.table.isExpanded(slot.table.size() - 1))
                .map(Network::growth)
                .filter(growth -> !stopped.getMessage().contains(growth))
                .map(stopped::adding)
                .orElse(stopped);
    }

    Slot slot(int component) {
        return requireNonNull(slots.get(component));
    }

    Node tree() {
        return wiring.wired;
    }

    List<Seat> seats() {
        return wiring.seats;
    }

    private static String growth(Slot slot) {
        return slot.text(0, LONGEST_NAME)
                + " may grow for ever, by a parameter or by recurring inside ;, a parallel or a renaming: it has reached "
                + slot.text(slot.lastSound(), LONGEST_NAME) + ".";
    }

    private void expand(int component, int state) {
        Slot slot = slot(component);
        monitor.checkpoint();
        if (slot.table.size() > MOST_COMPONENT_STATES && !monitor.limitsStates()) {
            throw GaveUp.growing("One component has more than " + Words.count(MOST_COMPONENT_STATES, "state")
                    + ", which is what fits in memory. " + growth(slot));
        }
        if (slot.table.size() > SURVEYED && state % SURVEYED == 0 && Memory.isNearlyFull()) {
            throw GaveUp.outOfMemory();
        }
        slot.expand(state);
        wiring.flush();
        addNewRules();
        monitor.checkpoint();
    }

    private void addNewRules() {
        for (int rule = machine.rules().size(); rule < wiring.rules.size(); rule++) {
            machine.add(wiring.rules.get(rule));
        }
    }
}
