package org.lockstep.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lockstep.Systems;
import org.lockstep.lts.Census;
import org.lockstep.lts.Lts;
import org.lockstep.lts.LtsBuilder;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Step;

class MinimiserTest {
    @ParameterizedTest
    @EnumSource(Equivalence.class)
    void mergesExactlyTheBisimilarStatesOfRandomSystems(Equivalence equivalence) {
        for (int seed = 0; seed < 3000; seed++) {
            assertMinimal(Systems.random(new Random(seed * 7919L), seed % 10 == 0 ? 60 : 12), equivalence, seed);
        }
    }

    @ParameterizedTest
    @EnumSource(Equivalence.class)
    void mergesExactlyTheBisimilarStatesOfTallSystems(Equivalence equivalence) {
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed * 7919L);
            LtsBuilder builder = new LtsBuilder("0");
            int size = 70;
            for (int state = 0; state < size; state++) {
                builder.add("" + state, "tau", "" + (state + 1 + random.nextInt(8) / 7));
                if (random.nextInt(5) > 0) {
                    builder.add("" + state, random.nextInt(30) == 0 ? "c" : "a", "" + (state + 1 + random.nextInt(2)));
                }
            }
            assertMinimal(builder.add("" + size, "b", "0").build(), equivalence, seed);
        }
    }

    /** Rings on which refinement by plain signatures splits off one state a round. */
    enum Ring {
        CHAIN((builder, i) -> builder.add("s" + i, "a", "s" + (i - 1))),
        TAU_CHAIN_WITH_EXITS(
                (builder, i) -> builder.add("s" + i, "tau", "s" + (i - 1)).add("s" + i, "a" + i, "s0")),
        ALTERNATING((builder, i) -> builder.add("s" + i, "tau", "c" + i).add("c" + i, "a", "s" + (i - 1))),
        BOTH_ON_EACH_STEP(
                (builder, i) -> builder.add("s" + i, "tau", "s" + (i - 1)).add("s" + i, "a", "s" + (i - 1))),
        COMB((builder, i) -> builder.add("s" + i, "tau", "s" + (i - 1))
                .add("s" + i, "a", "c" + i)
                .add("c" + i, "c", i == 1 ? "s0" : "c" + (i - 1))),
        WOVEN_COMB((builder, i) -> builder.add("s" + i, "tau", "s" + (i - 1))
                .add("s" + i, "a", "c" + i)
                .add("c" + i, "c", "s" + (i - 1))),
        TWO_FANS((builder, i) -> builder.add("s" + i, "a", "s" + (i - 1))
                .add("fan", "c", "s" + i)
                .add("other fan", "c", "s" + i));

        final BiConsumer<LtsBuilder, Integer> segment;

        Ring(BiConsumer<LtsBuilder, Integer> segment) {
            this.segment = segment;
        }

        Lts build(int size) {
            LtsBuilder builder = new LtsBuilder("s0").add("s0", "b", "s" + size);
            IntStream.rangeClosed(1, size).forEach(i -> segment.accept(builder, i));
            return builder.build();
        }
    }

    @ParameterizedTest
    @EnumSource(Ring.class)
    void refinementLooksAtEachTransitionOfARingOnlyAFewTimes(Ring ring) {
        assertMinimal(ring.build(50), Equivalence.DP_BRANCHING, 0);
        Lts lts = new TauCondensation(ring.build(20_000), Equivalence.DP_BRANCHING, new Monitor())
                .run()
                .lts();
        SignatureRefinement refinement = new SignatureRefinement(lts, Equivalence.DP_BRANCHING, new Monitor());
        assertThat(refinement.run().lts().stateCount()).isGreaterThanOrEqualTo(20_000);
        assertThat(refinement.effort()).isLessThan(20L * (lts.stateCount() + lts.transitionCount()));
    }

    @Test
    void namesEachClassAfterItsFirstMember() {
        Lts lts = Systems.of("p tau q; q a r; r tau s; s tau r; unreachable b p");
        assertThat(Systems.steps(Minimiser.minimise(lts, Equivalence.DP_BRANCHING, new Monitor())
                        .lts()))
                .containsExactly(new Step("[p]", "a", "[r]"), new Step("[r]", "tau", "[r]"));
    }

    @Test
    void systemsOfOneSizeAreIsomorphicOnlyIfTheyMatch() {
        Lts lts = Systems.of("0 a 1; 1 b 0");
        assertThat(Minimiser.isomorphic(lts, Systems.of("x ; y b x; x a y"), new Monitor()))
                .isTrue();
        assertThat(Minimiser.isomorphic(lts, Systems.of("0 b 1; 1 a 0"), new Monitor()))
                .isFalse();
    }

    private static void assertMinimal(Lts lts, Equivalence equivalence, int seed) {
        Quotient quotient = Minimiser.minimise(lts, equivalence, new Monitor());
        int[] expected = Bisimilarity.classes(lts, equivalence);
        int[] actual =
                IntStream.range(0, lts.stateCount()).map(quotient::classOf).toArray();
        int[] reachable = IntStream.range(0, actual.length)
                .filter(s -> actual[s] != Quotient.UNREACHABLE)
                .toArray();
        assertThat(reachable).hasSize(Census.of(lts, new Monitor()).reachableStates());
        Map<Integer, Integer> classOfExpected = new HashMap<>();
        Lts minimal = quotient.lts();
        for (int state : reachable) {
            assertThat(classOfExpected.computeIfAbsent(expected[state], unused -> actual[state]))
                    .as("seed %d", seed)
                    .isEqualTo(actual[state]);
            List<String> moves = new ArrayList<>(List.of("in " + actual[state]));
            for (int t = minimal.begin(actual[state]); t < minimal.end(actual[state]); t++) {
                moves.add(minimal.actionName(t) + " " + minimal.target(t));
            }
            assertThat(moves)
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(Bisimilarity.signature(lts, state, actual, equivalence));
        }
        assertThat(minimal.stateCount()).as("seed %d", seed).isEqualTo(classOfExpected.size());
        assertThat(minimal.initial()).isEqualTo(quotient.classOf(lts.initial()));
    }
}
