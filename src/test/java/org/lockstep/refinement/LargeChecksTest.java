package org.lockstep.refinement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lockstep.Systems;
import org.lockstep.base.Phase;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Lts;
import org.lockstep.lts.LtsBuilder;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.NamedLts;

class LargeChecksTest {
    private static Assertion refinement(Lts spec, Model model, Lts impl) {
        return new Assertion.Refinement(new NamedLts("spec", spec), model, new NamedLts("impl", impl));
    }

    private static Result check(Assertion assertion) {
        return new Checker(CheckOptions.DEFAULT, new Monitor()).check(assertion);
    }

    /** Internal steps on a square, then {@code last}: a search meets large sets many times over. */
    private static Lts square(int side, String last) {
        LtsBuilder builder = new LtsBuilder("0,0");
        for (int x = 0; x < side; x++) {
            for (int y = 0; y < side; y++) {
                builder.add(x + "," + y, x + 1 < side ? "a" : last, (x + 1) + "," + y);
                builder.add(x + "," + y, "tau", x + "," + (y + 1));
            }
            builder.add(x + "," + side, x + 1 < side ? "a" : last, (x + 1) + "," + side);
        }
        return builder.build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "tau"})
    void aLongChainNeedsNoDeepStack(String action) {
        Assertion assertion = refinement(
                Systems.chain(200_000, action, "x"), Model.FAILURES_DIVERGENCES, Systems.chain(200_000, action, "y"));
        for (Minimisation minimisation : Minimisation.values()) {
            Result result =
                    new Checker(CheckOptions.DEFAULT.withMinimisation(minimisation), new Monitor()).check(assertion);
            assertThat(result.counterexample().orElseThrow().path().lastState()).isEqualTo(200_000);
        }
    }

    @Test
    void autoLeavesASearchAloneThatRunsInLinearTime() {
        Lts chain = Systems.chain(200_000, "a", "b");
        assertThat(check(refinement(chain, Model.FAILURES, chain)).statistics().times())
                .containsOnlyKeys(Phase.SEARCHING);
    }

    @Test
    void autoMinimisesWhenTheSearchIsSlowAndStillAnswersInTheUsersStates() {
        LtsBuilder wide = new LtsBuilder("0");
        for (int state = 0; state < 9000; state++) {
            wide.add("" + state, "tau", "" + (state + 1)).add("" + state, "a", "" + (state + 1));
        }
        Lts counter = wide.add("9000", "b", "9001").build();
        Result result = check(refinement(counter, Model.TRACES, square(40, "c")));
        assertThat(result.statistics().times()).containsKey(Phase.MINIMISING);
        assertThat(result.statistics().searched().get(1).searchedStates()).isEqualTo(41);
        assertThat(result.counterexample().orElseThrow().path().steps()).endsWith(new Step("39,0", "c", "40,0"));
    }

    @Test
    void bisimilarSystemsNeedNoSearch() {
        Checker checker = new Checker(CheckOptions.DEFAULT.withMinimisation(Minimisation.BOTH), new Monitor());
        Result same = checker.check(refinement(Systems.chain(39, "a", "b"), Model.FAILURES, square(40, "b")));
        assertThat(same.verdict()).isEqualTo(new Verdict.Bisimilar());
        assertThat(same.statistics().searched().get(1).searchedStates()).isEqualTo(41);
        Result other = checker.check(refinement(Systems.chain(39, "a", "b"), Model.TRACES, square(40, "c")));
        assertThat(other.counterexample().orElseThrow().trace()).hasSize(40);
    }

    @Test
    void theShortestSearchSkipsPairsCoveredWithinTheirLevel() {
        Lts lts = Systems.nthFromLast(40);
        Result result = new Checker(CheckOptions.DEFAULT, new Monitor().limitStates(200))
                .check(refinement(lts, Model.TRACES, lts));
        assertThat(result.holds()).isTrue();
    }

    @Test
    void determinismIsDecidedWithoutTheNormalForm() {
        NamedLts system = new NamedLts("system", Systems.nthFromLast(40));
        Result result = new Checker(CheckOptions.DEFAULT, new Monitor().limitStates(2000))
                .check(new Assertion.HasProperty(system, Property.DETERMINISTIC, Model.FAILURES));
        assertThat(result.counterexample().orElseThrow().trace()).hasSize(41);
    }

    @Test
    void aSearchStopsAtEachLimit() {
        Lts lts = Systems.nthFromLast(40);
        Assertion endless = refinement(lts, Model.TRACES, lts);
        CheckOptions breadth = CheckOptions.DEFAULT.withSearch(SearchOrder.BREADTH);
        Monitor cancelled = new Monitor();
        cancelled.cancel();
        Map.of(
                        GaveUp.Reason.STATES, new Monitor().limitStates(1000),
                        GaveUp.Reason.TIME, new Monitor().limitTime(Duration.ofMillis(200)),
                        GaveUp.Reason.CANCELLED, cancelled)
                .forEach((reason, monitor) -> assertThatThrownBy(() -> new Checker(breadth, monitor).check(endless))
                        .isInstanceOfSatisfying(
                                GaveUp.class,
                                gaveUp -> assertThat(gaveUp.reason()).isEqualTo(reason)));
    }
}
