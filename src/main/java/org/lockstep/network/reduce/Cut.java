package org.lockstep.network.reduce;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.lockstep.network.Flat;
import org.lockstep.network.Labels;
import org.lockstep.network.Rule;
import org.lockstep.network.Table;

/**
 * Some parts, cut out of their network as a network of their own. What they do among themselves and unseen is τ. Each
 * other move is labelled by what the rest of the network needs to know of it, and no more.
 */
final class Cut {
    private static final Comparator<long[]> BY_CONTENT = Arrays::compare;

    final List<Part> parts;

    /** Its labels are numbered from 1, in an order that does not depend on the names of events. */
    final Flat flat;

    final int labelCount;

    private final Set<Part.Tie> severed = new LinkedHashSet<>();
    private final Map<Rest, Integer> labels = new LinkedHashMap<>();

    /** What remains of a tie outside the cut. */
    private record Rest(int label, List<Part> parts, List<Integer> events) {}

    Cut(List<Part> parts) {
        this.parts = parts;
        Map<Part, Integer> indices = new HashMap<>();
        for (Part part : parts) {
            indices.put(part, indices.size());
            severed.addAll(part.ties);
        }
        Set<long[]> internal = new TreeSet<>(BY_CONTENT);
        Map<Rest, SortedSet<long[]>> ways = new LinkedHashMap<>();
        for (Part.Tie tie : severed) {
            Rest rest = new Rest(tie.label, new ArrayList<>(), new ArrayList<>());
            long[] inside = split(tie, indices, rest);
            (tie.label == Labels.TAU && rest.parts().isEmpty()
                            ? internal
                            : ways.computeIfAbsent(rest, unused -> new TreeSet<>(BY_CONTENT)))
                    .add(inside);
        }
        // Rests that the parts serve in the very same ways need only one label between them.
        Map<SortedSet<long[]>, Integer> numbers = new TreeMap<>(Cut::compare);
        ways.values().forEach(each -> numbers.put(each, 0));
        List<Rule> rules = new ArrayList<>();
        internal.forEach(inside -> rules.add(new Rule(Labels.TAU, inside)));
        int count = 1;
        for (Map.Entry<SortedSet<long[]>, Integer> each : numbers.entrySet()) {
            int label = count++;
            each.setValue(label);
            each.getKey().forEach(inside -> rules.add(new Rule(label, inside)));
        }
        labelCount = count;
        ways.forEach((rest, each) -> labels.put(rest, requireNonNull(numbers.get(each))));
        flat = new Flat(parts.stream().map(part -> part.table).toList(), rules, List.of());
    }

    /** Puts one part in the place of these. Its events are the cut's labels. A tie that it never serves goes. */
    void replaceBy(Part whole) {
        severed.forEach(Part.Tie::detach);
        parts.forEach(part -> part.isComposed = true);
        BitSet used = new BitSet();
        for (int state = 0; state < whole.table.size(); state++) {
            for (long move : whole.table.row(state)) {
                used.set(Table.event(move));
            }
        }
        whole.hasInternalStep = used.get(Labels.TAU);
        labels.put(new Rest(Labels.TAU, List.of(), List.of()), Labels.TAU);
        labels.forEach((rest, label) -> {
            if (used.get(label)) {
                List<Part> all = new ArrayList<>(rest.parts());
                all.add(whole);
                int[] events = new int[all.size()];
                Arrays.setAll(
                        events, i -> i < rest.events().size() ? rest.events().get(i) : label);
                new Part.Tie(rest.label(), all, events).attach();
            }
        });
        severed.clear();
        labels.clear();
    }

    /** Returns the parties inside, and adds the others to {@code rest}. */
    private static long[] split(Part.Tie tie, Map<Part, Integer> indices, Rest rest) {
        long[] inside = new long[tie.events.length];
        int count = 0;
        for (int party = 0; party < tie.events.length; party++) {
            Integer index = indices.get(tie.parts.get(party));
            if (index == null) {
                rest.parts().add(tie.parts.get(party));
                rest.events().add(tie.events[party]);
            } else {
                inside[count++] = Rule.party(index, tie.events[party]);
            }
        }
        Arrays.sort(inside, 0, count);
        return Arrays.copyOf(inside, count);
    }

    private static int compare(SortedSet<long[]> first, SortedSet<long[]> second) {
        Iterator<long[]> others = second.iterator();
        int order = Integer.compare(first.size(), second.size());
        for (Iterator<long[]> own = first.iterator(); order == 0 && own.hasNext(); ) {
            order = Arrays.compare(own.next(), others.next());
        }
        return order;
    }
}
