package org.lockstep.network;

import java.util.function.IntPredicate;
import org.lockstep.base.IntList;
import org.lockstep.base.VectorTable;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.StateGraph;

/** Finds a run with a given trace, in a graph that is unfolded only along that trace. */
public final class TraceSearch {
    private TraceSearch() {}

    /**
     * The transitions of a shortest run that does the {@code word} and ends in a {@code goal}. One must exist. A τ in the word
     * asks for an internal step, and the others are free. A transition that does a letter is given as its complement.
     */
    public static int[] find(StateGraph graph, int[] word, IntPredicate goal, Monitor monitor) {
        VectorTable reached = new VectorTable(2);
        IntList parents = new IntList();
        IntList arrivals = new IntList();
        reached.number(new int[] {graph.initial(), 0}, 0);
        parents.add(0);
        arrivals.add(0);
        for (int next = 0; next < reached.size(); next++) {
            monitor.checkpoint();
            int state = reached.get(next)[0];
            int done = reached.get(next)[1];
            if (done == word.length && goal.test(state)) {
                IntList run = new IntList();
                for (int at = next; at > 0; at = parents.get(at)) {
                    run.add(arrivals.get(at));
                }
                run.reverseFrom(0);
                return run.drain();
            }
            for (int t = graph.begin(state); t < graph.end(state); t++) {
                boolean fits = done < word.length && graph.action(t) == word[done];
                if (fits && reached.number(new int[] {graph.target(t), done + 1}, 0) == parents.size()) {
                    parents.add(next);
                    arrivals.add(~t);
                }
                if (graph.isInternal(t) && reached.number(new int[] {graph.target(t), done}, 0) == parents.size()) {
                    parents.add(next);
                    arrivals.add(t);
                }
            }
        }
        throw new IllegalStateException("A reduced system has a behaviour that its original lacks");
    }
}
