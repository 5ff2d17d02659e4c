package org.lockstep.refinement.onthefly;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.lockstep.base.Phase;
import org.lockstep.base.Words;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Labels;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.SearchOrder;
import org.lockstep.refinement.Verdict;
import org.lockstep.refinement.inspect.Inspection;

/**
 * Lets the ways to decide a query take turns, so that none can hold up an answer that another has. The favourite, which is
 * the search of the most reduced network, gets most of each turn, and turns grow. Work is counted, never timed, so the same
 * input always takes the same course.
 */
final class Contest {
    /** Up to this many states, a counterexample is always proved to be the shortest. */
    private static final long PROVED_STATES = 10_000_000;

    private static final int PROVED_COMPONENT_STATES = 1_000_000;

    private static final int STATES_BEFORE_DIVING = 500_000;

    /** The favourite gets so many times the work of each other contender. */
    private static final int LEAD = 24;

    private final Goal goal;
    private final CheckOptions options;
    private final Crew crew;
    private final Function<Contender.Report.Fails, Inspection> explainer;
    private final Monitor monitor;

    /** The first is the favourite. */
    private final List<Contender> contenders = new ArrayList<>();

    private Optional<Reductions> reductions;
    private Optional<Contender> reduced = Optional.empty();
    private Optional<Contender> plain;
    private final Set<SearchOrder> otherOrders = EnumSet.noneOf(SearchOrder.class);
    private Optional<GaveUp> setback = Optional.empty();

    /** A failure that is not known to be the shortest. */
    private Optional<Inspection> unproved = Optional.empty();

    private boolean vast;
    private boolean hasMetGap;
    private int depth;
    private long states;

    /** How the contest ends. */
    sealed interface Decision {
        record Holds(Contender.Report.Holds report) implements Decision {}

        record Fails(Inspection inspection, Verdict.Length length) implements Decision {}
    }

    Contest(
            Goal goal,
            CheckOptions options,
            Optional<Reductions> reductions,
            Crew crew,
            Function<Contender.Report.Fails, Inspection> explainer) {
        this.goal = goal;
        this.options = options;
        this.reductions = reductions;
        this.crew = crew;
        this.explainer = explainer;
        monitor = goal.monitor();
        plain = Optional.of(Contender.plain(goal, options.search(), crew));
        contenders.add(plain.get());
        vast = Vastness.at(goal.network().machine(), goal.network().machine().initial(), PROVED_STATES);
        if (goal.query().partialOrder() || options.reduces()) {
            Contender.stubborn(goal, options.search(), crew)
                    .ifPresent(stubborn -> contenders.add(goal.query().partialOrder() ? 0 : 1, stubborn));
        }
    }

    Decision run(long firstTurn) {
        try {
            monitor.begin(Phase.SEARCHING);
            for (long turn = firstTurn; ; turn = Math.min(turn + (turn + 1) / 2, Integer.MAX_VALUE)) {
                Optional<Decision> decision = round(turn);
                if (decision.isPresent()) {
                    return decision.get();
                }
            }
        } catch (OutOfMemoryError exhausted) {
            contenders.clear();
            plain = Optional.empty();
            reduced = Optional.empty();

            return settleFor(GaveUp.outOfMemory());
        } catch (GaveUp stopped) {
            return settleFor(stopped);
        }
    }

    private Decision settleFor(GaveUp stopped) {
        if (unproved.isEmpty() || stopped.reason() == GaveUp.Reason.CANCELLED) {
            throw goal.network().explaining(stopped.adding(howFar()));
        }
        return new Decision.Fails(unproved.get(), lengthOfUnproved());
    }

    private Optional<Decision> round(long turn) {
        // Where the plain search cannot finish, it deserves no more than the others.
        long share = vast ? turn : Math.max(1, turn / LEAD);
        if (unproved.isEmpty() && reductions.filter(Reductions::isWorthATurn).isPresent()) {
            reduce(share);
        }
        monitor.resumeSearch();
        int depthBefore = plain.map(Contender::depth).orElse(-1);
        for (Contender contender : List.copyOf(contenders)) {
            Optional<Decision> decision = contenders.contains(contender)
                    ? turnOf(contender, contenders.get(0).equals(contender) ? turn : share)
                    : Optional.empty();
            if (decision.isPresent()) {
                return decision;
            }
        }
        if (unproved.isPresent() && (isBeyondProof() || lengthOfUnproved() == Verdict.Length.SHORTEST)) {
            return Optional.of(new Decision.Fails(unproved.get(), lengthOfUnproved()));
        }
        if (contenders.isEmpty()) {
            throw setback.orElseThrow();
        }
        addOtherOrders(depthBefore);
        return Optional.empty();
    }

    private void reduce(long work) {
        try {
            reductions.orElseThrow().advance(work, options.search(), crew).ifPresent(better -> {
                reduced.ifPresent(contenders::remove);
                reduced = Optional.of(better);
                // One that may end at a gap again must not take the lead from a search that is sure to end.
                contenders.add(hasMetGap && better.mayMeetGap() ? contenders.size() : 0, better);
            });
        } catch (OutOfMemoryError exhausted) {
            reductions = Optional.empty();
        }
    }

    /** Internal moves may never end, or fan out too far, and then the shortest search never gets to the next level. */
    private void addOtherOrders(int depthBefore) {
        boolean stalled = plain.filter(search -> search.findsShortest() && search.depth() == depthBefore)
                .isPresent();
        if (stalled
                && unproved.isEmpty()
                && !otherOrders.contains(SearchOrder.BREADTH)
                && (!goal.network().isClosed() || (vast && hasBothKindsOfMove()))) {
            addPlain(SearchOrder.BREADTH);
        }
        if (stalled
                && unproved.isEmpty()
                && !otherOrders.contains(SearchOrder.DEPTH)
                && states > STATES_BEFORE_DIVING
                && hasBothKindsOfMove()) {
            addPlain(SearchOrder.DEPTH);
        }
    }

    private void addPlain(SearchOrder order) {
        otherOrders.add(order);
        contenders.add(Contender.plain(goal, order, crew));
    }

    private boolean hasBothKindsOfMove() {
        return goal.network().machine().rules().stream()
                        .map(rule -> Labels.isInternal(rule.label()))
                        .distinct()
                        .count()
                == 2;
    }

    private Optional<Decision> turnOf(Contender contender, long work) {
        Optional<Contender.Report> report;
        try {
            report = contender.advance(work);
        } catch (GaveUp stopped) {
            monitor.checkpoint();
            if (!contender.isOverLimit()) {
                throw stopped;
            }
            retire(contender);
            setback = Optional.of(stopped);
            return Optional.empty();
        } finally {
            depth = Math.max(depth, contender.depth());
            states = Math.max(states, contender.states());
        }
        if (report.isEmpty()) {
            return Optional.empty();
        }
        retire(contender);
        if (report.get() instanceof Contender.Report.Holds holds) {
            return Optional.of(new Decision.Holds(holds));
        }
        if (report.get() instanceof Contender.Report.Fails fails) {
            return failure(fails);
        }
        hasMetGap = true;
        reductions.ifPresent(Reductions::noteGap);
        return Optional.empty();
    }

    private Optional<Decision> failure(Contender.Report.Fails fails) {
        Inspection inspection = explainer.apply(fails);
        if (fails.shortest() || options.search() != SearchOrder.SHORTEST) {
            return Optional.of(new Decision.Fails(
                    inspection, fails.shortest() ? Verdict.Length.SHORTEST : Verdict.Length.NOT_SOUGHT));
        }
        unproved = Optional.of(inspection);
        vast |= Vastness.along(goal.network().machine(), fails.routes().get(0), PROVED_STATES);
        contenders.stream().filter(other -> !other.findsShortest()).toList().forEach(this::retire);
        return Optional.empty();
    }

    private void retire(Contender contender) {
        contenders.remove(contender);
        plain = plain.filter(other -> !other.equals(contender));
        reduced = reduced.filter(other -> !other.equals(contender));
    }

    private boolean isBeyondProof() {
        return vast
                || contenders.isEmpty()
                || states > PROVED_STATES
                || goal.network().largestComponent() > PROVED_COMPONENT_STATES;
    }

    private Verdict.Length lengthOfUnproved() {
        return unproved.orElseThrow()
                                .result()
                                .counterexample()
                                .orElseThrow()
                                .trace()
                                .size()
                        <= depth
                ? Verdict.Length.SHORTEST
                : Verdict.Length.UNPROVED;
    }

    private String howFar() {
        return "Searched " + Words.count(states, "state")
                + (depth > 1 ? ": there is no counterexample within " + Words.count(depth - 1L, "event") + "." : ".");
    }
}
