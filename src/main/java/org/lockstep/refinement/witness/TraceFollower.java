package org.lockstep.refinement.witness;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Run;
import org.lockstep.refinement.search.Pairs;

/** Finds the runs of a system that have a given trace. */
final class TraceFollower {
    private final Lts lts;

    /** Each state that a prefix of the trace reaches, with the prefix's length as the pair's node. */
    private final Pairs reached = new Pairs(0);

    /** By state, one more than the length of the last prefix that reached it. */
    private final int[] reachedAfter;

    private int lastLevel;

    /** Follows the trace of {@code run}, which is a run through a system with the same alphabet. */
    TraceFollower(Lts lts, Run run, Monitor monitor) {
        this.lts = lts;
        reachedAfter = new int[lts.stateCount()];
        reach(0, lts.initial(), Pairs.NONE, Pairs.NONE);
        close(0, monitor);
        int length = 0;
        for (int position = 0; position < run.length(); position++) {
            int action = run.lts().action(run.transition(position));
            if (action != Alphabet.TAU) {
                int levelEnd = reached.size();
                length++;
                for (int pair = lastLevel; pair < levelEnd; pair++) {
                    monitor.checkpoint();
                    step(pair, action, length);
                }
                lastLevel = levelEnd;
                close(length, monitor);
            }
        }
    }

    /** A run with the whole trace that ends in a {@code goal}. One must exist. */
    Run runTo(IntPredicate goal) {
        int end = IntStream.range(lastLevel, reached.size())
                .filter(pair -> goal.test(reached.state(pair)))
                .findFirst()
                .orElseThrow();
        return reached.pathTo(end, lts);
    }

    private void close(int length, Monitor monitor) {
        for (int pair = lastLevel; pair < reached.size(); pair++) {
            monitor.checkpoint();
            step(pair, Alphabet.TAU, length);
        }
    }

    private void step(int pair, int action, int length) {
        int state = reached.state(pair);
        for (int t = lts.begin(state); t < lts.end(state); t++) {
            if (lts.action(t) == action && reachedAfter[lts.target(t)] != length + 1) {
                reach(length, lts.target(t), pair, t);
            }
        }
    }

    private void reach(int length, int state, int parent, int transition) {
        reachedAfter[state] = length + 1;
        reached.add(length, state, parent, transition);
    }
}
