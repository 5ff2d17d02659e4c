package org.lockstep.refinement.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lockstep.base.Words;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Algorithm;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.Counters;
import org.lockstep.refinement.SearchOrder;
import org.lockstep.refinement.search.Budget;
import org.lockstep.refinement.search.RefinementSearch;
import org.lockstep.refinement.search.SearchEnd;

/** All the algorithms on one refinement, without minimisation. */
public record Comparison(List<Entry> entries) {
    /** How one algorithm ended. */
    public enum Ending {
        HOLDS,
        FAILS,
        /** It failed a refinement that holds. */
        WRONGLY_FAILS,
        /** It met the limit on pairs. */
        STOPPED
    }

    /**
     * What one algorithm did.
     *
     * @param remark why it stopped or is wrong; else empty
     */
    public record Entry(Algorithm algorithm, Ending ending, String remark, Counters counters, WorkingProfile profile) {}

    /** The order is {@link SearchOrder#DEPTH} or {@link SearchOrder#BREADTH}, which all the algorithms have. */
    public static Comparison of(Assertion.Refinement assertion, SearchOrder order, Monitor monitor) {
        List<Entry> entries = new ArrayList<>();
        for (Algorithm algorithm : Stream.of(Algorithm.values())
                .map(each -> each.in(assertion.model()))
                .distinct()
                .toList()) {
            boolean holds = !entries.isEmpty() && entries.get(0).ending() == Ending.HOLDS;
            WorkingProfile profile = new WorkingProfile();
            RefinementSearch search = RefinementSearch.of(
                    new RefinementSearch.Task(
                            assertion.specification().lts(),
                            assertion.model(),
                            assertion.implementation().lts(),
                            algorithm),
                    Budget.unlimited(),
                    profile,
                    monitor);
            Ending ending = Ending.STOPPED;
            String remark = "";
            try {
                ending = search.run(order) == SearchEnd.NOTHING
                        ? Ending.HOLDS
                        : holds ? Ending.WRONGLY_FAILS : Ending.FAILS;
            } catch (GaveUp stopped) {
                monitor.checkpoint();
                remark = stopped.getMessage();
            }
            entries.add(new Entry(
                    algorithm,
                    ending,
                    ending == Ending.WRONGLY_FAILS ? mistake(assertion, search) : remark,
                    search.counters(),
                    profile));
        }
        return new Comparison(List.copyOf(entries));
    }

    /** The only wrong verdict is a failure found beyond a divergence of the specification. */
    private static String mistake(Assertion.Refinement assertion, RefinementSearch search) {
        int diverged = IntStream.of(search.pairs.ancestry(search.witness()))
                .filter(pair -> search.normalForm.diverges(search.pairs.node(pair)))
                .findFirst()
                .orElseThrow();
        return "The original algorithm is wrong and the improved one is right. "
                + assertion.specification().name() + " diverges "
                + Words.when(
                        search.pairs.pathTo(diverged, search.implementation).trace())
                + ", so from there on it allows anything. The original overlooks that unless "
                + assertion.implementation().name() + " diverges there too; it searches on, and objects "
                + Words.when(search.pairs
                        .pathTo(search.witness(), search.implementation)
                        .trace()) + ".";
    }
}
