package org.lockstep.benchmark;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.lockstep.Systems;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.NamedLts;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Checker;
import org.lockstep.refinement.Minimisation;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.SearchOrder;

/** The paper's Experiment I: the ladder L(n, k) against itself in traces, timed within one warm process. */
final class LadderExperiment {
    private static final List<Integer> SIZES = List.of(10, 100, 250, 500);
    private static final int RUNS = 7;

    private LadderExperiment() {}

    static void print() {
        System.out.println("| L(n, k) | " + SIZES.stream().map(k -> "k = " + k).collect(joining(" | ")) + " |");
        System.out.println("|---|" + "--:|".repeat(SIZES.size()));
        for (SearchOrder order : List.of(SearchOrder.DEPTH, SearchOrder.BREADTH)) {
            CheckOptions options = CheckOptions.DEFAULT.withSearch(order).withMinimisation(Minimisation.NONE);
            cell(Systems.ladder(500, 500), options);
            for (int n : SIZES) {
                String cells = SIZES.stream()
                        .map(k -> cell(Systems.ladder(n, k), options))
                        .collect(joining(" | "));
                System.out.println("| " + order.name().toLowerCase(Locale.ROOT) + ", n = " + n + " | " + cells + " |");
            }
        }
    }

    private static String cell(Lts lts, CheckOptions options) {
        NamedLts ladder = new NamedLts("ladder", lts);
        long[] nanos = new long[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            new Checker(options, new Monitor()).check(new Assertion.Refinement(ladder, Model.TRACES, ladder));
            nanos[run] = System.nanoTime() - start;
        }
        Arrays.sort(nanos);
        return String.format(Locale.ROOT, "%.1f ms", nanos[RUNS / 2] / 1e6);
    }
}
