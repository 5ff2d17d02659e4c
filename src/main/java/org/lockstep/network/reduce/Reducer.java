package org.lockstep.network.reduce;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Compression;
import org.lockstep.network.Flat;
import org.lockstep.network.Labels;
import org.lockstep.network.Rule;
import org.lockstep.network.Table;
import org.lockstep.network.Veto;

/**
 * Makes a flat network smaller by composing parts and compressing the results: those that the script names, and others for
 * as long as that pays. Work is counted in transitions, never in time, so the same input always takes the same course.
 */
public final class Reducer {
    /** A step that leaves no more states than this has cost nothing worth counting. */
    private static final int TINY = 64;

    /** A pair with no more joint states than this is worth the coarsest compression, which may keep a whole grid at one state. */
    private static final int NORMALISED = 1024;

    /** The script's author is trusted with so many times the work. */
    private static final int TRUST = 16;

    /** How many transitions a step may always look at. */
    private static final long LEAST_STEP = 20_000;

    private final Compositions compositions;
    private final Monitor monitor;
    private final List<Part> parts = new ArrayList<>();
    private final List<Cut> cuts = new ArrayList<>();

    /** The parts that are in the network now, by their first components. */
    private final NavigableMap<Integer, Part> present = new TreeMap<>();

    private final List<Flat.Group> groups;
    private final int componentCount;

    /** Those that no composition has taken in. */
    private final Map<Veto.Placed, Ban> bans = new LinkedHashMap<>();

    private double gain;
    private long credit;
    private boolean stuck = true;

    /** Each label of the network is first replaced by what is {@code seen} of it. */
    public Reducer(Flat flat, IntUnaryOperator seen, Compositions compositions, Monitor monitor) {
        this.compositions = compositions;
        this.monitor = monitor;
        groups = new ArrayList<>(flat.groups());
        componentCount = flat.tables().size();
        for (Table table : flat.tables()) {
            parts.add(new Part(parts.size(), table, parts.size(), parts.size()));
            present.put(parts.size() - 1, parts.get(parts.size() - 1));
        }
        for (Rule rule : flat.rules()) {
            tie(rule, 0, new Part.Role(Labels.plain(seen.applyAsInt(rule.label())), null));
        }
    }

    /** By how many bits the states have shrunk, summed over the steps. It overstates what the whole gains. */
    public double gain() {
        return gain;
    }

    /** Whether more work could achieve more. */
    public boolean isStuck() {
        return stuck;
    }

    /** Does the script's compressions, each with some times the given work. Returns whether all are done. */
    public boolean compress(long work) {
        BitSet blocked = new BitSet();
        for (Iterator<Flat.Group> each = groups.iterator(); each.hasNext(); ) {
            Flat.Group group = each.next();
            List<Part> inside =
                    List.copyOf(present.subMap(group.from(), group.to()).values());
            if (!isWhole(group, inside) || straddles(inside)) {
                each.remove();
            } else if (!blocked.get(group.from(), group.to()).isEmpty()) {
                blocked.set(group.from());
            } else if (compress(inside, group.compression(), TRUST * Math.max(LEAST_STEP, work))) {
                each.remove();
            } else {
                blocked.set(group.from());
            }
        }
        stuck = !groups.isEmpty();
        return !stuck;
    }

    /** Compresses, minimises each component, and composes neighbours, until the steps that did not pay have used up the work. */
    public void reduce(long work) {
        credit += work;
        compress(work);
        long most = Math.max(LEAST_STEP, work);
        for (Part part : List.copyOf(present.values())) {
            if (part.number < componentCount) {
                stuck |= compose(List.of(part), Compression.BRANCHING, TRUST * most)
                        .part()
                        .isEmpty();
            }
        }
        Neighbours neighbours = new Neighbours(present);
        while (credit > 0 && neighbours.hasNext()) {
            List<Part> pair = neighbours.next();
            if (straddles(pair)) {
                continue;
            }
            Step step = compose(
                    pair,
                    (long) pair.get(0).table.size() * pair.get(1).table.size() <= NORMALISED
                            ? Compression.SMALLEST
                            : Compression.BRANCHING,
                    most);
            step.part().ifPresent(neighbours::add);
            stuck |= step.part().isEmpty();
            int largest = Math.max(pair.get(0).table.size(), pair.get(1).table.size());
            if (step.part()
                    .filter(part -> part.table.size() <= Math.max(TINY, largest + largest / 4))
                    .isEmpty()) {
                credit -= step.work();
            }
        }
        stuck |= neighbours.hasNext();
    }

    /** The network as it is now. */
    public Reduction result() {
        List<Part> remaining = List.copyOf(present.values());
        List<Rule> rules = remaining.stream()
                .flatMap(part -> part.ties.stream())
                .filter(tie -> tie.role.moves())
                .distinct()
                .map(new Numbering(remaining)::rule)
                .toList();
        return new Reduction(
                new Flat(remaining.stream().map(part -> part.table).toList(), rules, List.of()),
                remaining,
                List.copyOf(cuts),
                List.copyOf(parts.subList(componentCount, parts.size())),
                compositions.keepsStableStates());
    }

    private record Step(Optional<Part> part, long work) {}

    private void tie(Rule rule, int shift, Part.Role role) {
        List<Part> parties = new ArrayList<>();
        int[] events = new int[rule.size()];
        for (int party = 0; party < rule.size(); party++) {
            parties.add(parts.get(shift + rule.component(party)));
            events[party] = rule.event(party);
        }
        new Part.Tie(
                        role,
                        parties,
                        events,
                        rule.mayBeOutranked()
                                ? rule.vetoes().stream()
                                        .map(veto -> ban(veto.shifted(shift)))
                                        .toList()
                                : List.of())
                .attach();
    }

    private Ban ban(Veto.Placed placed) {
        if (!bans.containsKey(placed)) {
            Veto.Scope scope = placed.veto().scope();
            Ban ban = new Ban(new Veto.Scope(scope.from() + placed.shift(), scope.to() + placed.shift()));
            bans.put(placed, ban);
            placed.veto().blockers().forEach(blocker -> tie(blocker, placed.shift(), Part.Role.blocking(ban)));
        }
        return requireNonNull(bans.get(placed));
    }

    /** Whether a priority is over just some of the parts, and over others as well. Then they cannot be composed. */
    private boolean straddles(List<Part> inputs) {
        return bans.values().stream()
                .anyMatch(ban -> inputs.stream().anyMatch(ban::covers)
                        && !inputs.stream().allMatch(ban::covers)
                        && !isWithin(ban, inputs));
    }

    private boolean isWithin(Ban ban, List<Part> inputs) {
        return inputs.containsAll(
                present.subMap(ban.scope.from(), ban.scope.to()).values());
    }

    /** Whether no composition has reached across the group's border. */
    private boolean isWhole(Flat.Group group, List<Part> inside) {
        return !inside.isEmpty()
                && inside.get(0).first == group.from()
                && inside.stream().allMatch(part -> part.last < group.to());
    }

    /** Returns whether it has been tried to the end. Parts that it cannot shrink stay apart, for a better order to compose. */
    private boolean compress(List<Part> inputs, Compression compression, long mostTransitions) {
        Cut cut = cut(inputs);
        Compositions.Composition composition = compositions.of(cut, compression, mostTransitions);
        if (composition
                .table()
                .filter(table -> table.size() < composition.states() || table.size() <= TINY)
                .isPresent()) {
            replace(cut, composition);
        }
        return composition.table().isPresent();
    }

    private Step compose(List<Part> inputs, Compression compression, long mostTransitions) {
        Cut cut = cut(inputs);
        Compositions.Composition composition = compositions.of(cut, compression, mostTransitions);
        return new Step(composition.table().map(unused -> replace(cut, composition)), composition.work());
    }

    private Cut cut(List<Part> inputs) {
        monitor.checkpoint();
        Map<Boolean, List<Ban>> byInside = bans.values().stream()
                .filter(ban -> inputs.stream().anyMatch(ban::covers))
                .collect(Collectors.partitioningBy(ban -> isWithin(ban, inputs)));
        return new Cut(inputs, requireNonNull(byInside.get(true)), requireNonNull(byInside.get(false)));
    }

    private Part replace(Cut cut, Compositions.Composition composition) {
        List<Part> inputs = cut.parts;
        Part whole = new Part(
                parts.size(),
                composition.table().orElseThrow(),
                inputs.stream().mapToInt(part -> part.first).min().orElseThrow(),
                inputs.stream().mapToInt(part -> part.last).max().orElseThrow());
        cut.replaceBy(whole);
        bans.values().removeIf(ban -> isWithin(ban, inputs));
        inputs.forEach(part -> present.remove(part.first));
        present.put(whole.first, whole);
        parts.add(whole);
        cuts.add(cut);
        gain += Math.log((double) composition.states() / whole.table.size()) / Math.log(2);
        return whole;
    }
}
