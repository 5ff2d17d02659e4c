package org.lockstep.refinement;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lockstep.base.Both;
import org.lockstep.base.Phase;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.reduction.Minimiser;
import org.lockstep.reduction.Quotient;
import org.lockstep.refinement.inspect.Exploration;
import org.lockstep.refinement.inspect.Inspection;
import org.lockstep.refinement.inspect.Recording;
import org.lockstep.refinement.search.Budget;
import org.lockstep.refinement.search.DeterminismSearch;
import org.lockstep.refinement.search.Pairs;
import org.lockstep.refinement.search.RefinementSearch;
import org.lockstep.refinement.search.Search;
import org.lockstep.refinement.search.SearchEnd;
import org.lockstep.refinement.search.SearchObserver;
import org.lockstep.refinement.search.StateSearch;
import org.lockstep.refinement.witness.Diagnosis;

/** The course of one check: whether to minimise, the search, and the verdict. */
final class Strategy {
    /** Under {@link Minimisation#AUTO}, a system with at most this many states stays as it is. */
    private static final int SMALL = 1000;

    /** How much of a check to keep. */
    enum Detail {
        RESULT,
        WORKINGS
    }

    private final CheckOptions options;
    private final Quotients quotients;
    private final Detail detail;
    private final Monitor monitor;
    private final Map<Phase, Duration> times = new EnumMap<>(Phase.class);
    private long lapStart = System.nanoTime();

    Strategy(CheckOptions options, Quotients quotients, Detail detail, Monitor monitor) {
        this.options = options;
        this.quotients = quotients;
        this.detail = detail;
        this.monitor = monitor;
    }

    Inspection refinement(Assertion.Refinement assertion) {
        Lts spec = assertion.specification().lts();
        Lts impl = assertion.implementation().lts();
        Both<Quotient> given = new Both<>(Quotient.identity(spec), Quotient.identity(impl));
        Minimisation choice = options.minimisation();
        boolean asGiven = options.algorithm() != Algorithm.IMPROVED || (isSmall(spec) && isSmall(impl));
        if (choice == Minimisation.NONE || (choice == Minimisation.AUTO && asGiven)) {
            return search(assertion, given, Budget.unlimited()).orElseThrow();
        }
        if (choice == Minimisation.AUTO) {
            Budget budget = Budget.beforeMinimising((long) spec.transitionCount() + impl.transitionCount());
            Optional<Inspection> quick = search(assertion, given, budget);
            if (quick.isPresent()) {
                return quick.get();
            }
        }
        Both<Quotient> minimal =
                choice == Minimisation.SPEC ? new Both<>(quotients.of(spec), given.second()) : quotients.of(spec, impl);
        boolean bisimilar = choice != Minimisation.SPEC
                && Minimiser.isomorphic(minimal.first().lts(), minimal.second().lts(), monitor);
        lap(Phase.MINIMISING);
        if (bisimilar) {
            return bisimilar(assertion, minimal);
        }
        Both<Quotient> searched = new Both<>(toSearch(minimal.first()), toSearch(minimal.second()));
        return search(assertion, searched, Budget.unlimited()).orElseThrow();
    }

    Inspection property(Assertion.HasProperty assertion) {
        Lts lts = assertion.implementation().lts();
        if (options.minimisation() != Minimisation.BOTH) {
            boolean mayMinimise = options.minimisation() == Minimisation.AUTO && !isSmall(lts);
            Budget budget = mayMinimise ? Budget.beforeMinimising(lts.transitionCount()) : Budget.unlimited();
            Optional<Inspection> quick = search(assertion, Quotient.identity(lts), budget);
            if (quick.isPresent()) {
                return quick.get();
            }
        }
        Quotient minimal = quotients.of(lts);
        lap(Phase.MINIMISING);
        return search(assertion, minimal, Budget.unlimited()).orElseThrow();
    }

    private static boolean isSmall(Lts lts) {
        return lts.stateCount() <= SMALL;
    }

    private Quotient toSearch(Quotient minimal) {
        boolean leftAlone = options.minimisation() == Minimisation.AUTO && isSmall(minimal.original());
        return leftAlone ? Quotient.identity(minimal.original()) : minimal;
    }

    /** Empty if the budget runs out. */
    private Optional<Inspection> search(Assertion.Refinement assertion, Both<Quotient> systems, Budget budget) {
        Recording recording = new Recording();
        SearchObserver observer = detail == Detail.WORKINGS ? recording : SearchObserver.NOBODY;
        RefinementSearch search = newSearch(systems, assertion.model(), budget, observer);
        SearchEnd end = search.run(options.refinementOrder());
        lap(Phase.SEARCHING);
        if (end == SearchEnd.UNDECIDED) {
            return Optional.empty();
        }
        Diagnosis diagnosis = new Diagnosis(search, systems.second(), monitor);
        Verdict verdict = end == SearchEnd.NOTHING
                ? grounds(search, systems)
                : failure(diagnosis, end, options.refinementOrder());
        Result result = new Result(assertion, verdict, statistics(assertion, systems, search.counters()));
        return Optional.of(new Inspection(result, workings(systems, search, recording, diagnosis.positions())));
    }

    private Optional<Inspection> search(Assertion.HasProperty assertion, Quotient system, Budget budget) {
        Search search = assertion.property() == Property.DETERMINISTIC
                ? new DeterminismSearch(system.lts(), assertion.model(), budget, monitor)
                : new StateSearch(assertion, system.lts(), options.deadlocks(), monitor);
        SearchEnd end = search.run(options.search());
        lap(Phase.SEARCHING);
        if (end == SearchEnd.UNDECIDED) {
            return Optional.empty();
        }
        Verdict verdict = end == SearchEnd.NOTHING
                ? new Verdict.Holds(assertion.property() == Property.DEADLOCK_FREE
                        && search instanceof StateSearch states
                        && states.terminates())
                : failure(new Diagnosis(search, system, monitor), end, options.search());
        List<Statistics.Size> sizes =
                List.of(Statistics.Size.of(assertion.implementation().name(), system));
        Statistics statistics = new Statistics(search.counters(), sizes, Collections.unmodifiableMap(times));
        return Optional.of(new Inspection(new Result(assertion, verdict, statistics), Optional.empty()));
    }

    private Inspection bisimilar(Assertion.Refinement assertion, Both<Quotient> systems) {
        Statistics statistics = statistics(assertion, systems, Counters.NO_SEARCH);
        Result result = new Result(assertion, new Verdict.Bisimilar(), statistics);
        if (detail == Detail.RESULT) {
            return new Inspection(result, Optional.empty());
        }
        RefinementSearch unstarted = newSearch(systems, assertion.model(), Budget.unlimited(), SearchObserver.NOBODY);
        return new Inspection(result, workings(systems, unstarted, new Recording(), new int[0]));
    }

    private RefinementSearch newSearch(Both<Quotient> systems, Model model, Budget budget, SearchObserver observer) {

        return RefinementSearch.of(
                new RefinementSearch.Task(
                        systems.first().lts(), model, systems.second().lts(), options.algorithm()),
                budget,
                observer,
                monitor);
    }

    private Verdict failure(Diagnosis diagnosis, SearchEnd end, SearchOrder order) {
        Counterexample counterexample = diagnosis.explain(end);
        lap(Phase.EXPLAINING);
        return new Verdict.Fails(
                counterexample, order == SearchOrder.SHORTEST ? Verdict.Length.SHORTEST : Verdict.Length.NOT_SOUGHT);
    }

    /** Why a search that found nothing did so. Whether a divergence was decisive is worth only a short search. */
    private Verdict grounds(RefinementSearch search, Both<Quotient> systems) {
        if (search.firstCutOff() == Pairs.NONE) {
            return new Verdict.Holds(false);
        }
        List<String> trace =
                search.pairs.pathTo(search.firstCutOff(), search.implementation).trace();
        return new Verdict.HoldsByDivergence(trace, search.cutOffDivergence() || failsInStableFailures(systems));
    }

    private boolean failsInStableFailures(Both<Quotient> systems) {
        Budget budget = Budget.fixed();
        try {
            SearchEnd end = newSearch(systems, Model.FAILURES, budget, SearchObserver.NOBODY)
                    .run(SearchOrder.SHORTEST);
            return end != SearchEnd.NOTHING && end != SearchEnd.UNDECIDED;
        } catch (GaveUp stopped) {
            // The verdict stands; only the remark on it is lost.
            return false;
        }
    }

    private Optional<Exploration> workings(
            Both<Quotient> systems, RefinementSearch search, Recording recording, int[] positions) {
        return detail == Detail.WORKINGS
                ? Optional.of(new Exploration(systems.first(), systems.second(), search, recording, positions))
                : Optional.empty();
    }

    private Statistics statistics(Assertion.Refinement assertion, Both<Quotient> systems, Counters counters) {
        List<Statistics.Size> sizes = List.of(
                Statistics.Size.of(assertion.specification().name(), systems.first()),
                Statistics.Size.of(assertion.implementation().name(), systems.second()));
        return new Statistics(counters, sizes, Collections.unmodifiableMap(times));
    }

    private void lap(Phase phase) {
        long now = System.nanoTime();
        times.put(phase, times.getOrDefault(phase, Duration.ZERO).plusNanos(now - lapStart));
        lapStart = now;
    }
}
