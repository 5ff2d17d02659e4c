package org.lockstep.refinement.search;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lockstep.base.IntList;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Divergence;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Counters;
import org.lockstep.refinement.Model;

/**
 * Runs two copies of a system on the same trace, until one can do an action that the other stably refuses. A pair's
 * node is the state of the second copy, the <em>reference</em>. This takes polynomial time, where the normal form would
 * not.
 *
 * <p>Unless a divergence has to be looked past, the reference may settle every choice in one fixed way: if the system
 * is nondeterministic after some trace, then it differs from that one resolution of itself there or earlier.
 */
public final class DeterminismSearch extends Search {
    private static final int UNKNOWN = -1;

    private final Lts lts;
    private final Model model;
    private final Divergence divergence;
    private final PairIndex index = new PairIndex(pairs);
    private final Offer offer;
    private final boolean fixedReference;
    private final boolean[] reached;

    /** By state, the stable state that its first internal steps lead to. */
    private final int[] settled;

    /** The visible transitions of one reference state: by action the first, and by transition the next like it. */
    private final int[] firstWith;

    private final IntList nextAlike = new IntList();
    private int action = Alphabet.ABSENT;
    private long repeats;
    private long effort;

    public DeterminismSearch(Lts lts, Model model, Budget budget, Monitor monitor) {
        super(lts, budget, monitor);
        this.lts = lts;
        this.model = model;
        divergence = new Divergence(lts, monitor);
        offer = new Offer(
                lts,
                lts.alphabet().translationTo(lts.alphabet()),
                lts.alphabet().size());
        fixedReference = !lts.isExcerpt()
                && (model.seesDivergence()
                        || IntStream.range(0, lts.stateCount()).noneMatch(divergence::diverges));
        reached = new boolean[lts.stateCount()];
        settled = new int[lts.stateCount()];
        Arrays.fill(settled, UNKNOWN);
        firstWith = new int[lts.alphabet().size()];
        Arrays.fill(firstWith, UNKNOWN);
        visit(settle(lts.initial()), lts.initial(), Pairs.NONE, Pairs.NONE);
    }

    /** The action that the witness can both do and refuse. */
    public int action() {
        return action;
    }

    @Override
    SearchEnd inspect(int pair) {
        int reference = pairs.node(pair);
        int state = pairs.state(pair);
        if (model.seesDivergence() && divergence.diverges(state)) {
            return SearchEnd.DIVERGENCE;
        }
        return refusesWhatOtherDoes(reference, state) || refusesWhatOtherDoes(state, reference)
                ? SearchEnd.NONDETERMINISM
                : SearchEnd.NOTHING;
    }

    @Override
    SearchEnd expand(int pair, Steps steps) {
        int reference = pairs.node(pair);
        int state = pairs.state(pair);
        nextAlike.padTo(lts.end(reference) - lts.begin(reference), UNKNOWN);
        for (int r = lts.end(reference) - 1; r >= lts.begin(reference); r--) {
            if (!lts.isInternal(r)) {
                nextAlike.set(r - lts.begin(reference), fixedReference ? UNKNOWN : firstWith[lts.action(r)]);
                firstWith[lts.action(r)] = r;
            } else if (!fixedReference && steps.include(lts, r)) {
                visit(lts.target(r), state, pair, Pairs.NONE);
            }
        }
        for (int t = lts.begin(state); t < lts.end(state); t++) {
            if (steps.include(lts, t)) {
                stepTogether(pair, t);
            }
        }
        for (int r = lts.begin(reference); r < lts.end(reference); r++) {
            effort++;
            firstWith[lts.action(r)] = UNKNOWN;
        }
        return SearchEnd.NOTHING;
    }

    @Override
    long effort() {
        return effort + pairs.size() + repeats;
    }

    @Override
    public Counters counters() {
        return new Counters(workingMax(), repeats, pairs.size() - 1L, pairs.size());
    }

    private void stepTogether(int pair, int transition) {
        int reference = pairs.node(pair);
        if (lts.isInternal(transition)) {
            visit(reference, lts.target(transition), pair, transition);
        }
        for (int r = firstWith[lts.action(transition)]; r != UNKNOWN; r = nextAlike.get(r - lts.begin(reference))) {
            visit(settle(lts.target(r)), lts.target(transition), pair, transition);
        }
    }

    private boolean refusesWhatOtherDoes(int refuser, int other) {
        if (!lts.isStable(refuser)) {
            return false;
        }
        IntPredicate offered = offer.of(refuser);
        for (int t = lts.begin(other); t < lts.end(other); t++) {
            if (!lts.isInternal(t) && !offered.test(lts.action(t))) {
                action = lts.action(t);
                return true;
            }
        }
        return false;
    }

    private void visit(int reference, int state, int parent, int transition) {
        monitor.checkpoint();
        if (index.find(reference, state) != Pairs.NONE) {
            repeats++;
            return;
        }
        if (!reached[state]) {
            reached[state] = true;
            budget.earn(lts, state);
        }
        index.add(discover(reference, state, parent, transition));
        pushed();
    }

    /** A diverging state stays as it is: the other copy reaches it on the same trace and ends the search. */
    private int settle(int start) {
        if (!fixedReference || divergence.diverges(start)) {
            return start;
        }
        int state = start;
        while (settled[state] == UNKNOWN && !lts.isStable(state)) {
            state = firstInternalSuccessor(state);
        }
        int stable = settled[state] == UNKNOWN ? state : settled[state];
        for (int passed = start; passed != state; passed = firstInternalSuccessor(passed)) {
            settled[passed] = stable;
        }
        return stable;
    }

    private int firstInternalSuccessor(int state) {
        int t = lts.begin(state);
        while (!lts.isInternal(t)) {
            t++;
        }
        return lts.target(t);
    }
}
