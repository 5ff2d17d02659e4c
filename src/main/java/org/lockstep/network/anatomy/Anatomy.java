package org.lockstep.network.anatomy;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lockstep.base.HashSlots;
import org.lockstep.base.Words;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Cast;
import org.lockstep.network.Firing;
import org.lockstep.network.Labels;
import org.lockstep.network.Provenance;
import org.lockstep.network.Rule;
import org.lockstep.network.Seat;
import org.lockstep.network.Site;
import org.lockstep.network.Stance;
import org.lockstep.network.Switchboard;

/**
 * A stored system, seen as the network that it came from. It is there only during a {@linkplain #study study}; what it
 * returns is plain data, for any thread.
 */
public final class Anatomy {
    private static final int LONGEST_TEXT = 120;

    private final Lts lts;
    private final Provenance network;
    private final Monitor monitor;
    private final EventNames names;
    private final Supplier<UnaryOperator<Site>> relocation;
    private final Supplier<Cast> cast;
    private final Map<Long, Pose> poses = new HashMap<>();
    private final List<Repertoire> repertoires = new ArrayList<>();

    private Anatomy(Lts lts, Provenance network, Monitor monitor) {
        this.lts = lts;
        this.network = network;
        this.monitor = monitor;
        names = new EventNames(network.blueprint().events());
        relocation = Suppliers.memoize(network.blueprint().workshop()::relocation);
        cast = Suppliers.memoize(() -> network.cast().moved(relocation.get()));
    }

    /** Empty for a system that is no process of a script. This may evaluate, so it is not for the FX thread. */
    public static <T> Optional<T> study(Lts lts, Monitor monitor, Function<Anatomy, T> study) {
        return Provenance.of(lts)
                .map(network -> network.blueprint()
                        .workshop()
                        .revisit(monitor, () -> study.apply(new Anatomy(lts, network, monitor))));
    }

    public Cast cast() {
        return cast.get();
    }

    /** The file that the user opened. */
    public String file() {
        return network.blueprint().workshop().file();
    }

    /** The components that a transition changes or depends on. Beyond those that act, these are started or stopped by it. */
    public List<Integer> involved(int transition) {
        Rule rule = network.rule(transition);
        return IntStream.range(0, rule.size()).mapToObj(rule::component).toList();
    }

    /** By component, its event in a transition. There is always one that has any. */
    public Map<Integer, String> events(int transition) {
        Map<Integer, String> events = new LinkedHashMap<>();
        labels(transition)
                .forEach((component, label) ->
                        events.put(component, label == Labels.ENDED ? Alphabet.TERMINATION : names.of(label)));
        return events;
    }

    /** The same with the places in the script, for a transition from a state. */
    public List<Act> acts(int source, int transition) {
        IntUnaryOperator before = network.states(source);
        IntUnaryOperator after = network.states(lts.target(transition));
        Map<Integer, Integer> labels = labels(transition);
        List<Act> acts = new ArrayList<>();
        events(transition)
                .forEach((component, event) -> acts.add(new Act(
                        component,
                        event,
                        fired(
                                network.seats().get(component),
                                before.applyAsInt(component),
                                requireNonNull(labels.get(component)),
                                after.applyAsInt(component)))));
        return acts;
    }

    public Pose pose(int state, int component) {
        int own = network.states(state).applyAsInt(component);
        return poses.computeIfAbsent(
                HashSlots.mix(Rule.party(component, own)),
                unused -> pose(network.seats().get(component), own));
    }

    public Structure structure() {
        return Structures.of(Junctions.of(network, repertoires()), repertoires(), names)
                .moved(relocation.get());
    }

    public Portrait portrait(int component, Pose now) {
        return new Portrait(repertoires().get(component), now, names);
    }

    public Standstill standstill(int state) {
        IntUnaryOperator states = network.states(state);
        List<Set<Integer>> offers = new ArrayList<>();
        for (Repertoire own : repertoires()) {
            int[] moves = moves(own.seat, states.applyAsInt(offers.size()));
            own.include(moves);
            offers.add(Repertoire.labelsOf(moves).boxed().collect(Collectors.toSet()));
        }
        Readiness now = new Readiness(
                own -> offers.get(own.component()).contains(own.label()),
                guest -> guest.states().get(states.applyAsInt(guest.host())));
        return new Standstills(now, names).of(Junctions.of(network, repertoires()), repertoires(), monitor);
    }

    /** Those that have terminated act only in the ✓ of the whole, where nobody else does. */
    private Map<Integer, Integer> labels(int transition) {
        monitor.checkpoint();
        Rule rule = network.rule(transition);
        Map<Integer, Integer> labels = new TreeMap<>();
        for (int party = 0; party < rule.size(); party++) {
            labels.put(
                    rule.component(party),
                    network.seats().get(rule.component(party)).label(rule.event(party)));
        }
        labels.values().removeIf(label -> label == Seat.CARRIED);
        if (labels.values().stream().anyMatch(label -> label != Labels.ENDED)) {
            labels.values().removeIf(label -> label == Labels.ENDED);
        }
        return labels;
    }

    private Pose pose(Seat seat, int state) {
        monitor.checkpoint();
        boolean running = seat.condition(state) == Seat.Condition.RUNNING;
        int[] moves = moves(seat, state);
        return new Pose(
                seat.condition(state),
                running ? seat.origin(state) : -1,
                seat.text(state, LONGEST_TEXT),
                running ? seat.component().stance(seat.origin(state)).moved(relocation.get()) : Stance.NOWHERE,
                Repertoire.labelsOf(moves)
                        .filter(label -> !Labels.isInternal(label))
                        .distinct()
                        .mapToObj(names::of)
                        .sorted(Words.NATURAL)
                        .toList(),
                Repertoire.labelsOf(moves).anyMatch(Labels::isInternal),
                running
                        && seat.component() instanceof Switchboard.Host host
                        && !host.running(seat.origin(state)).isEmpty());
    }

    /** None for a state with a mistake, which the run has reached but not left. */
    private int[] moves(Seat seat, int state) {
        return switch (seat.condition(state)) {
            case RUNNING ->
                network.blueprint()
                        .workshop()
                        .attempt(() -> seat.component().moves(seat.origin(state)))
                        .orElse(new int[0]);
            case ENDING -> new int[] {Labels.TICK, 0};
            case ENDED, OFF, FAULTY -> new int[0];
        };
    }

    private Optional<Firing> fired(Seat seat, int source, int label, int target) {
        int reached = seat.condition(target) == Seat.Condition.RUNNING ? seat.origin(target) : -1;
        return seat.condition(source) != Seat.Condition.RUNNING
                ? Optional.empty()
                : network.blueprint()
                        .workshop()
                        .attempt(() -> seat.component().fired(seat.origin(source), label, reached))
                        .flatMap(firing -> firing)
                        .map(firing -> firing.moved(relocation.get()));
    }

    private List<Repertoire> repertoires() {
        if (repertoires.isEmpty()) {
            List<Set<Integer>> used = network.seats().stream()
                    .<Set<Integer>>map(seat -> new HashSet<>())
                    .toList();
            for (Rule rule : network.rules()) {
                for (int party = 0; party < rule.size(); party++) {
                    used.get(rule.component(party))
                            .add(network.seats().get(rule.component(party)).label(rule.event(party)));
                }
            }
            for (Seat seat : network.seats()) {
                monitor.checkpoint();
                used.get(repertoires.size()).remove(Seat.CARRIED);
                repertoires.add(new Repertoire(
                        seat, used.get(repertoires.size()), network.blueprint().workshop(), names));
            }
        }
        return repertoires;
    }
}
