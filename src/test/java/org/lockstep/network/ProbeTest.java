package org.lockstep.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lockstep.cspm.Csp;
import org.lockstep.cspm.Program;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;

class ProbeTest {
    private static final Program SCRIPT = Csp.parse("""
            channel a, b, c
            N(n) = a -> N((n + 1) % 6) [] a -> N((n + 2) % 6) [] b -> (N(0) |~| c -> N(n))
            SINKING(n) = a -> SINKING(n + 1)
            FAULTY(n) = a -> FAULTY(n + 1) [] 1 / (3000 - n) == 7 & b -> STOP
            """);

    private final Monitor monitor = new Monitor();

    private static Blueprint process(String expression, Monitor monitor) {
        return SCRIPT.session(monitor).blueprint(expression);
    }

    private Lts start(String expression, int transitions) {
        Blueprint blueprint = process(expression, monitor);
        return blueprint.workshop().run(() -> {
            Unfolding graph = Network.of(blueprint, monitor).unfolding();
            graph.explore(transitions);
            return graph.toLts();
        });
    }

    private static Probe probe(Lts excerpt, String expression) {
        return new Probe(excerpt, own -> process(expression, own));
    }

    private static List<String> names(Lts lts) {
        return IntStream.range(0, lts.stateCount()).mapToObj(lts::stateName).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"N(0) ||| N(3)", "(N(0) [| {a} |] N(1)) \\ {b}", "c -> ((N(0) ||| N(0)) \\ {a})"})
    void evaluationsThatTakeOverFromEachOtherKeepAllNamesAndEndWithTheWholeProcess(String expression) {
        Random random = new Random(1);
        Lts lts = start(expression, 5);
        while (lts.isExcerpt()) {
            int[] open =
                    IntStream.range(0, lts.stateCount()).filter(lts::isOpen).toArray();
            Lts grown = probe(lts, expression).around(open[random.nextInt(open.length)], monitor);
            assertThat(names(grown)).startsWith(names(lts).toArray(String[]::new));
            lts = grown;
        }

        assertThat(lts.sizeInWords())
                .isEqualTo(SCRIPT.compile(expression, monitor).sizeInWords());
    }

    @Test
    void endlessInternalStepsLeaveAStateOpen() {
        String expression = "SINKING(0) \\ {a}";

        assertThat(probe(start(expression, 5), expression)
                        .along(List.of(), monitor)
                        .isExcerpt())
                .isTrue();
    }

    @Test
    void aMistakeIsToldOnlyInItsOwnStateAndTheProbeGoesOnAfterIt() {
        Probe probe = probe(start("FAULTY(0)", 5), "FAULTY(0)");
        probe.along(Collections.nCopies(2995, "a"), monitor);
        for (int state = 2995; state < 2999; state++) {
            assertThat(probe.around(state, monitor).offers(state)).containsExactly("a");
        }

        assertThatThrownBy(() -> probe.along(Collections.nCopies(3000, "a"), monitor))
                .isInstanceOf(ScriptError.class);
        assertThat(probe.around(2998, monitor).stateName(2998)).isEqualTo("FAULTY(2998)");
    }

    @Test
    void anExcerptOfAnotherProcessIsRefused() {
        assertThatThrownBy(() -> probe(start("N(0)", 1), "SINKING(0)").within(9, monitor))
                .isInstanceOf(GaveUp.class);
    }
}
