package org.lockstep.refinement.search;

import org.lockstep.lts.Monitor;
import org.lockstep.refinement.search.SearchEvent.Kind;

/**
 * Algorithms 1 to 3, faults included. A pair enters the antichain only when it is popped, so {@code working} fills with
 * copies. Refusals are sought from unstable states too. The specification's divergence counts only where the
 * implementation diverges as well.
 */
final class OriginalSearch extends RefinementSearch {
    /** By state, one more than the last pair from which internal steps reached it. */
    private final int[] reachedFrom;

    private int refuser = Pairs.NONE;

    OriginalSearch(Task task, Budget budget, SearchObserver observer, Monitor monitor) {
        super(task, budget, observer, monitor);
        reachedFrom = new int[implementation.stateCount()];
    }

    @Override
    void onDiscovery(int pair) {}

    @Override
    SearchEnd inspect(int pair) {
        remember(pair);
        if (model.seesDivergence()) {
            if (isCutOff(pair)) {
                return cutOff(pair);
            }
            if (divergence.diverges(pairs.state(pair))) {
                tell(Kind.DIVERGES, pair);
                return SearchEnd.DIVERGENCE;
            }
            tell(Kind.IMPLEMENTATION_CONVERGES, pair);
        }
        if (model.seesRefusals()) {
            refuser = findRefuser(pair);
            tell(refuser == Pairs.NONE ? Kind.REFUSALS_ALLOWED : Kind.REFUSES, pair);
        }
        return refuser == Pairs.NONE ? SearchEnd.NOTHING : SearchEnd.REFUSAL;
    }

    @Override
    boolean isCutOff(int pair) {
        return super.isCutOff(pair) && divergence.diverges(pairs.state(pair));
    }

    @Override
    int witnessOf(int inspected) {
        return refuser == Pairs.NONE ? inspected : refuser;
    }

    /** Looks along internal steps for a stable state that refuses too much, and adds the pairs on the way to it. */
    private int findRefuser(int pair) {
        int spec = pairs.node(pair);
        Pairs reached = new Pairs(0);
        reached.add(spec, pairs.state(pair), Pairs.NONE, Pairs.NONE);
        reachedFrom[pairs.state(pair)] = pair + 1;
        for (int next = 0; next < reached.size(); next++) {
            monitor.checkpoint();
            int state = reached.state(next);
            if (refusesTooMuch(spec, state)) {
                int last = pair;
                for (int step : reached.ancestry(next)) {
                    last = step == 0 ? pair : pairs.add(spec, reached.state(step), last, reached.transition(step));
                }
                return last;
            }
            for (int t = implementation.begin(state); t < implementation.end(state); t++) {
                if (implementation.isInternal(t) && reachedFrom[implementation.target(t)] != pair + 1) {
                    reachedFrom[implementation.target(t)] = pair + 1;
                    reached.add(spec, implementation.target(t), next, t);
                }
            }
        }
        return Pairs.NONE;
    }
}
