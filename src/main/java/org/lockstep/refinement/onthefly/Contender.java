package org.lockstep.refinement.onthefly;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.lockstep.base.Phase;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Labels;
import org.lockstep.network.Route;
import org.lockstep.network.Unfolding;
import org.lockstep.network.reduce.Reduction;
import org.lockstep.refinement.Counters;
import org.lockstep.refinement.SearchOrder;

/** One way to search, in a {@link Contest}. */
final class Contender {
    private final Goal goal;
    private final Unfolding graph;
    private final Sweep sweep;
    private final Optional<Reduction> reduction;
    private final IntUnaryOperator seen;
    private final boolean findsShortest;
    private final Monitor monitor;

    /** What a search has found, in the user's own network. */
    sealed interface Report {
        /** After the labels {@code cutOff}, if there are any, the specification allowed anything. */
        record Holds(Counters counters, Optional<List<Integer>> cutOff) implements Report {}

        /** The routes' labels are as {@code seen}. Nondeterminism has two routes. */
        record Fails(Counters counters, List<Route> routes, IntUnaryOperator seen, boolean shortest)
                implements Report {}

        /** It came to a state of a component that had not been worked out when the network was reduced. */
        record Inconclusive() implements Report {}
    }

    private Contender(
            Goal goal,
            Unfolding graph,
            Sweep sweep,
            Optional<Reduction> reduction,
            IntUnaryOperator seen,
            boolean findsShortest) {
        this.goal = goal;
        this.graph = graph;
        this.sweep = sweep;
        this.reduction = reduction;
        this.seen = seen;
        this.findsShortest = findsShortest;
        monitor = goal.monitor();
    }

    static Contender plain(Goal goal, SearchOrder order, Crew crew) {
        Unfolding graph = goal.network().unfolding(goal.alphabet());
        return new Contender(
                goal,
                graph,
                new Sweep(goal.plain(graph), order, crew, goal.monitor()),
                Optional.empty(),
                IntUnaryOperator.identity(),
                order == SearchOrder.SHORTEST);
    }

    static Optional<Contender> stubborn(Goal goal, SearchOrder order, Crew crew) {
        Unfolding graph = goal.network().unfolding(goal.alphabet());
        return goal.stubborn(graph)
                .map(hunt -> new Contender(
                        goal,
                        graph,
                        new Sweep(hunt, order, crew, goal.monitor()),
                        Optional.empty(),
                        IntUnaryOperator.identity(),
                        order == SearchOrder.SHORTEST));
    }

    /** The network was reduced with its labels as {@code seen}. */
    static Contender reduced(Goal goal, Reduction reduction, IntUnaryOperator seen, SearchOrder order, Crew crew) {
        Unfolding graph = goal.network().unfolding(reduction.flat(), goal.alphabet());
        boolean hidesNothing = goal.network().machine().rules().stream()
                .allMatch(rule -> Labels.isInternal(rule.label()) || !Labels.isInternal(seen.applyAsInt(rule.label())));
        return new Contender(
                goal,
                graph,
                new Sweep(goal.reduced(graph, reduction.flat()), order, crew, goal.monitor()),
                Optional.of(reduction),
                seen,
                hidesNothing && order == SearchOrder.SHORTEST);
    }

    Optional<Report> advance(long work) {
        return sweep.advance(work).map(this::report);
    }

    boolean mayMeetGap() {
        return reduction.filter(way -> way.flat().hasGaps()).isPresent();
    }

    boolean findsShortest() {
        return findsShortest;
    }

    /** No counterexample has fewer visible actions than this. */
    int depth() {
        return sweep.depth();
    }

    /** Whether it has more pairs than the user allows, which does not keep another search from staying below. */
    boolean isOverLimit() {
        return !monitor.allows(sweep.counters().antichainMax());
    }

    long states() {
        return sweep.states();
    }

    private Report report(Sweep.Outcome outcome) {
        return switch (outcome.end()) {
            case NOTHING ->
                new Report.Holds(
                        sweep.counters(),
                        outcome.route()
                                .map(route -> route.stem().stream()
                                        .map(Route.Stride::label)
                                        .toList()));
            case UNDECIDED -> new Report.Inconclusive();
            case TRACE, REFUSAL, REVIVAL, DIVERGENCE, DEADLOCK, NONDETERMINISM -> {
                monitor.begin(Phase.EXPLAINING);
                Route found = outcome.route().orElseThrow();
                List<Route> routes = Stream.concat(Stream.of(found), goal.counterpart(found, graph).stream())
                        .map(route ->
                                reduction.map(way -> way.lift(route, monitor)).orElse(route))
                        .toList();
                yield new Report.Fails(sweep.counters(), routes, seen, findsShortest);
            }
        };
    }
}
