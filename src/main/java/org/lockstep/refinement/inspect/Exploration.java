package org.lockstep.refinement.inspect;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lockstep.base.Words;
import org.lockstep.reduction.Quotient;
import org.lockstep.refinement.normal.NormalForm;
import org.lockstep.refinement.search.Pairs;
import org.lockstep.refinement.search.RefinementSearch;

/** The workings of a refinement check: the systems as searched, the normal form and the explored product. */
public final class Exploration {
    private static final int STATES_IN_NAME = 6;
    private static final int LONGEST_IN_PAIR = 12;
    private static final int PAIRS_NAMED = 2000;

    private final Quotient specification;
    private final Quotient implementation;
    private final NormalForm normalForm;
    private final Pairs pairs;
    private final Recording recording;
    private final int[] witness;
    private final int[] positions;
    private final Map<Integer, Integer> numbers = new HashMap<>();

    public Exploration(
            Quotient specification,
            Quotient implementation,
            RefinementSearch search,
            Recording recording,
            int[] positions) {
        this.specification = specification;
        this.implementation = implementation;
        this.normalForm = search.normalForm.detached();
        this.pairs = search.pairs;
        this.recording = recording;
        this.witness = pairs.ancestry(search.witness());
        this.positions = positions;
    }

    public Quotient specification() {
        return specification;
    }

    public Quotient implementation() {
        return implementation;
    }

    /** The search's own normal form, whose node numbers the pairs use. It goes on growing when asked. */
    public NormalForm normalForm() {
        return normalForm;
    }

    public Pairs pairs() {
        return pairs;
    }

    public Recording recording() {
        return recording;
    }

    /** The number of pairs from the first to the witness, both included; 0 if the check holds. */
    public int witnessLength() {
        return witness.length;
    }

    public int witnessPair(int index) {
        return witness[index];
    }

    /** How far along the pairs to the witness the search is at a position of the counterexample's path. */
    public int witnessIndexAt(int position) {
        int found = Arrays.binarySearch(positions, position);
        return found >= 0 ? found + 1 : ~found;
    }

    /** The pair after {@code pair} on the way to the witness, or {@link Pairs#NONE}. */
    public int nextOnWitness(int pair) {
        // A pair is discovered after its parent, so the way is sorted.
        int index = Arrays.binarySearch(witness, pair);
        return index >= 0 && index + 1 < witness.length ? witness[index + 1] : Pairs.NONE;
    }

    public boolean isOnWitness(int pair) {
        return Arrays.binarySearch(witness, pair) >= 0;
    }

    /** Whether the sets of states are too long to be written in each pair. They then go by {@linkplain #shortName names}. */
    public boolean hasLongNodes() {
        return IntStream.range(0, Math.min(pairs.size(), PAIRS_NAMED))
                .map(pairs::node)
                .distinct()
                .anyMatch(node -> nodeName(node).length() > LONGEST_IN_PAIR);
    }

    /** N0, N1 and so on, in the order in which the search met them, and then in which they are asked for. */
    public String shortName(int node) {
        if (numbers.isEmpty()) {
            IntStream.concat(IntStream.range(0, Math.min(pairs.size(), PAIRS_NAMED)), IntStream.of(witness))
                    .map(pairs::node)
                    .filter(each -> each != NormalForm.SINK)
                    .forEach(each -> numbers.putIfAbsent(each, numbers.size()));
        }
        return node == NormalForm.SINK ? nodeName(node) : "N" + numbers.computeIfAbsent(node, unused -> numbers.size());
    }

    /** A node as a sentence calls it. */
    public String nodeName(int node) {
        return Words.states(normalForm.stateTags(node), STATES_IN_NAME);
    }

    public String pairName(int node, int state) {
        return "(" + nodeName(node) + ", " + implementation.lts().stateTag(state) + ")";
    }

    /** The node of the normal form from which the witness falls into ∅, if it does. */
    public OptionalInt nodeBeforeSink() {
        int last = witness.length - 1;
        return last > 0 && pairs.node(witness[last]) == NormalForm.SINK
                ? OptionalInt.of(pairs.node(witness[last - 1]))
                : OptionalInt.empty();
    }

    /** Whether a node has a state whose transitions are not known, so that it may hold more than it seems to. */
    public boolean isOpen(int node) {
        return IntStream.of(normalForm().states(node)).anyMatch(specification().lts()::isOpen);
    }
}
