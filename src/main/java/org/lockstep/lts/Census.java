package org.lockstep.lts;

import org.lockstep.base.IntList;

/** The counts that describe a system. Deadlocked and diverging states are counted among the reachable ones. */
public record Census(int reachableStates, int internalTransitions, int deadlockStates, int divergentStates) {
    public static Census of(Lts lts, Monitor monitor) {
        int internal = 0;
        for (int t = 0; t < lts.transitionCount(); t++) {
            internal += lts.isInternal(t) ? 1 : 0;
        }
        Divergence divergence = new Divergence(lts, monitor);
        boolean[] seen = new boolean[lts.stateCount()];
        IntList reached = new IntList();
        seen[lts.initial()] = true;
        reached.add(lts.initial());
        int deadlocked = 0;
        int diverging = 0;
        for (int i = 0; i < reached.size(); i++) {
            monitor.checkpoint();
            int state = reached.get(i);
            deadlocked += lts.isDeadlocked(state) && !lts.isTerminated(state) ? 1 : 0;
            diverging += divergence.diverges(state) ? 1 : 0;
            for (int t = lts.begin(state); t < lts.end(state); t++) {
                if (!seen[lts.target(t)]) {
                    seen[lts.target(t)] = true;
                    reached.add(lts.target(t));
                }
            }
        }
        return new Census(reached.size(), internal, deadlocked, diverging);
    }
}
