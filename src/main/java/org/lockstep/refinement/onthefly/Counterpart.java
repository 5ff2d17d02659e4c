package org.lockstep.refinement.onthefly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Actions;
import org.lockstep.network.Route;
import org.lockstep.network.TraceSearch;
import org.lockstep.network.Unfolding;

/** Finds the second run of a nondeterminism, in the graph in which the search found the first. */
record Counterpart(Unfolding graph, Actions actions, Monitor monitor) {
    Route of(Route found) {
        int[] word = found.stem().stream()
                .mapToInt(stride -> actions.of(stride.label()))
                .filter(action -> action != Alphabet.TAU)
                .toArray();
        if (found.ending() == Route.Ending.ANYWHERE) {
            int done = word[word.length - 1];
            int[] run = TraceSearch.find(
                    graph,
                    Arrays.copyOf(word, word.length - 1),
                    state -> graph.isStable(state) && transitions(state).noneMatch(t -> graph.action(t) == done),
                    monitor);
            return route(IntStream.of(run), Route.Ending.STABLE);
        }
        int refuser = found.replay(graph, IntUnaryOperator.identity(), monitor)
                .states()
                .last();
        BitSet offered = new BitSet();
        transitions(refuser).forEach(t -> offered.set(graph.action(t)));
        IntPredicate refused = t -> !graph.isInternal(t) && !offered.get(graph.action(t));
        int[] run = TraceSearch.find(graph, word, state -> transitions(state).anyMatch(refused), monitor);
        int last = run.length == 0 ? graph.initial() : graph.target(plain(run[run.length - 1]));
        return route(
                IntStream.concat(
                        IntStream.of(run), transitions(last).filter(refused).limit(1)),
                Route.Ending.ANYWHERE);
    }

    private IntStream transitions(int state) {
        return IntStream.range(graph.begin(state), graph.end(state));
    }

    private Route route(IntStream run, Route.Ending ending) {
        return new Route(run.map(Counterpart::plain).mapToObj(graph::stride).toList(), List.of(), ending);
    }

    private static int plain(int transition) {
        return transition < 0 ? ~transition : transition;
    }
}
