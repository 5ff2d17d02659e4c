package org.lockstep.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lockstep.Systems;
import org.lockstep.base.Both;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.NamedLts;
import org.lockstep.refinement.Algorithm;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Checker;
import org.lockstep.refinement.Counterexample;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.SearchOrder;
import org.lockstep.refinement.Semantics;
import org.lockstep.refinement.inspect.Exploration;
import org.lockstep.refinement.inspect.Inspection;
import org.lockstep.refinement.inspect.SearchMoment;
import org.lockstep.workspace.Behaviour;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Response;

class SemanticsShownTest {
    private static Assertion.Refinement pair(int seed, Model model) {
        Random random = new Random(seed * 7919L);
        Lts spec = Systems.random(random, 6);
        return new Assertion.Refinement(
                new NamedLts("spec", spec),
                model,
                new NamedLts("impl", seed % 2 == 0 ? Systems.random(random, 5) : Systems.mutant(spec, random)));
    }

    private static List<List<String>> words(List<String> actions, int length) {
        List<List<String>> words = new ArrayList<>(List.of(List.of()));
        for (int i = 0; words.get(i).size() < length && !actions.isEmpty(); i++) {
            for (String action : actions) {
                words.add(
                        Stream.concat(words.get(i).stream(), Stream.of(action)).toList());
            }
        }
        return words;
    }

    @Test
    void theListedTracesFailuresAndDivergencesAreThoseOfTheDefinitions() {
        for (int seed = 0; seed < 200; seed++) {
            Assertion.Refinement pair = pair(seed, Model.FAILURES);
            Semantics spec = new Semantics(pair.specification().lts());
            Semantics impl = new Semantics(pair.implementation().lts());
            List<String> actions = Universe.of(pair.systems()).actions();
            List<Observations.Row> rows =
                    Observations.of(pair, 3, new Monitor()).rows();

            assertThat(rows)
                    .extracting(Observations.Row::trace)
                    .isEqualTo(words(actions, 3).stream()
                            .filter(word -> !spec.after(word).isEmpty()
                                    || !impl.after(word).isEmpty())
                            .toList());
            for (Observations.Row row : rows) {
                agrees(row.specification(), spec, row.trace(), actions);
                agrees(row.implementation(), impl, row.trace(), actions);
            }
        }
    }

    private static void agrees(Observations.Side side, Semantics system, List<String> trace, List<String> actions) {
        assertThat(side.trace()).isEqualTo(!system.after(trace).isEmpty());
        assertThat(side.divergence()).isEqualTo(system.divergesAlong(trace));
        for (List<String> set : words(actions, 3)) {
            assertThat(side.maximalRefusals().stream()
                            .anyMatch(refusal -> set.stream().allMatch(refusal::contains)))
                    .isEqualTo(system.refuses(system.after(trace), set));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TRACES", "FAILURES", "FAILURES_DIVERGENCES"})
    void theFirstMarkedRowTheMarkingAndTheSimulationAllAgreeWithTheCheck(Model model) {
        for (int seed = 0; seed < 300; seed++) {
            Assertion.Refinement pair = pair(seed, model);
            Optional<Counterexample> found =
                    new Checker(CheckOptions.DEFAULT, new Monitor()).check(pair).counterexample();

            assertThat(Observations.of(pair, 4, new Monitor()).rows().stream()
                            .filter(row -> row.difference().breaksRefinement())
                            .findFirst()
                            .map(row -> row.trace().size()))
                    .isEqualTo(found.map(failure -> failure.trace().size()).filter(length -> length <= 4));
            assertThat(Marking.counterexample(pair, Response.Evidence.NONE, List.of(), List.of(), new Monitor())
                            .yes())
                    .isEqualTo(found.isEmpty());
            found.ifPresent(failure -> assertThat(Simulation.inLockstep(pair, failure.path(), new Monitor())
                            .allowed()
                            .yes())
                    .isFalse());
        }
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void exactlyTheValidCounterexamplesAreAccepted(Model model) {
        for (int seed = 0; seed < 60; seed++) {
            Assertion.Refinement pair = pair(seed, model);
            List<String> actions = Universe.of(pair.systems()).actions();
            for (List<String> trace : words(actions, 2)) {
                for (List<String> set : words(actions, 2)) {
                    for (Response.Evidence kind :
                            List.of(Response.Evidence.TRACE, Response.Evidence.FAILURE, Response.Evidence.DIVERGENCE)) {
                        assertThat(Marking.counterexample(pair, kind, trace, set, new Monitor())
                                        .yes())
                                .isEqualTo(has(pair.implementation(), model, kind, trace, set)
                                        && !has(pair.specification(), model, kind, trace, set));
                    }
                }
            }
        }
    }

    private static boolean has(
            NamedLts named, Model model, Response.Evidence kind, List<String> trace, List<String> set) {
        Semantics system = new Semantics(named.lts());
        return (model.seesDivergence() && system.divergesAlong(trace))
                || (kind == Response.Evidence.TRACE && !system.after(trace).isEmpty())
                || (kind == Response.Evidence.FAILURE
                        && model.seesRefusals()
                        && system.refuses(system.after(trace), set));
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void everyMomentOfASearchHasALineAndASentenceAndTheLastHasItsCounters(Algorithm algorithm) {
        for (int seed = 0; seed < 270; seed++) {
            Model model = Model.values()[seed % 3];
            CheckOptions options =
                    CheckOptions.DEFAULT.withAlgorithm(algorithm).withSearch(SearchOrder.values()[seed / 3 % 3]);
            Inspection inspection = new Checker(options, new Monitor()).inspect(pair(seed, model));
            Exploration exploration = inspection.exploration().orElseThrow();
            int events = exploration.recording().events().size();
            for (int i = 0; i < Math.min(events, 300); i++) {
                SearchMoment moment = new SearchMoment(exploration, i);
                assertThat(Pseudocode.of(options, model).lineOf(moment)).isNotNegative();
                assertThat(new Commentary(exploration, algorithm, moment).sentence())
                        .endsWith(".");
            }
            SearchMoment last = new SearchMoment(exploration, events - 1);
            assertThat(last.counters())
                    .isEqualTo(inspection.result().statistics().counters());
            assertThat(new Commentary(exploration, algorithm, last).sentence())
                    .endsWith(inspection.result().holds() ? "holds." : "fails.");
        }
    }

    @Test
    void tracesAreReadHoweverTheyAreTyped() {
        List<String> known = List.of("a", "b", "send(1, 2)", "G !1");
        assertThat(Stream.of("a b", "⟨a, b⟩", "<a,b>", " {a , b} ")
                        .map(text -> Typed.actions(text, known).names()))
                .containsOnly(List.of("a", "b"));
        assertThat(Typed.actions("send(1, 2), G !1", known).names()).containsExactly("send(1, 2)", "G !1");
        assertThat(Typed.actions("a, c", known).mistake().orElseThrow()).startsWith("There is no action called 'c'");
        assertThat(Typed.actions("a, tau", known).mistake().orElseThrow()).startsWith("τ is invisible");
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void aGeneratedPuzzleHasACounterexample(Model model) {
        Puzzles puzzles = new Puzzles(new Random(1));
        for (int i = 0; i < 20; i++) {
            Both<Behaviour> pair = puzzles.failingIn(model);
            Assertion assertion = new Claim.Refines("s", model, "t", Hiding.NOTHING)
                    .about(List.of(
                            pair.first().toLts().orElseThrow(),
                            pair.second().toLts().orElseThrow()));
            assertThat(new Checker(CheckOptions.DEFAULT, new Monitor())
                            .check(assertion)
                            .holds())
                    .isFalse();
            assertThat(puzzles.any().first().states()).hasSizeBetween(3, 4);
        }
    }
}
