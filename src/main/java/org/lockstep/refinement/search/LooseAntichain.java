package org.lockstep.refinement.search;

import org.jspecify.annotations.Nullable;
import org.lockstep.base.IntList;
import org.lockstep.refinement.normal.SetTable;

/** What the original algorithms call their antichain. They also insert pairs that it covers, so it need not be one. */
final class LooseAntichain implements KnownPairs {
    private final Pairs pairs;
    private final SetTable sets;
    private final @Nullable IntList[] byState;
    private int size;

    LooseAntichain(Pairs pairs, SetTable sets, int implementationStates) {
        this.pairs = pairs;
        this.sets = sets;
        byState = new IntList[implementationStates];
    }

    @Override
    public int cover(int node, int state) {
        IntList held = byState[state];
        for (int i = 0; held != null && i < held.size(); i++) {
            if (sets.isSubset(pairs.node(held.get(i)), node)) {
                return held.get(i);
            }
        }
        return Pairs.NONE;
    }

    /** A pair also pushes out an earlier copy of itself. */
    @Override
    public void insert(int pair, Evictions evictions) {
        IntList held = byState[pairs.state(pair)];
        if (held == null) {
            held = new IntList(1);
            byState[pairs.state(pair)] = held;
        }
        int kept = 0;
        for (int i = 0; i < held.size(); i++) {
            if (sets.isSubset(pairs.node(pair), pairs.node(held.get(i)))) {
                size--;
                evictions.evicted(held.get(i), pair);
            } else {
                held.set(kept++, held.get(i));
            }
        }
        held.truncate(kept);
        held.add(pair);
        size++;
    }

    @Override
    public int size() {
        return size;
    }
}
