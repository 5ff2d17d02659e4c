package org.lockstep.cspm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lockstep.cspm.judge.Brackets;
import org.lockstep.cspm.judge.Generator;
import org.lockstep.cspm.judge.Judge;
import org.lockstep.cspm.judge.Printer;
import org.lockstep.cspm.judge.Specimen;
import org.lockstep.cspm.rules.Derivation;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Run;

/** The firing rules, which share only the evaluator with the engine, against the engine's own moves. */
class ProofsTest {
    private static final int SPECIMENS = Integer.getInteger("specimens", 100);

    private static String outline(Derivation proof) {
        return proof.rule()
                + (proof.premises().isEmpty()
                        ? ""
                        : proof.premises().stream()
                                .map(ProofsTest::outline)
                                .toList()
                                .toString());
    }

    @ParameterizedTest
    @EnumSource
    void everyStepOfTheEngineIsDerivedAndEveryOtherEventRefuted(Generator.Kind kind) {
        int derived = 0;
        for (int seed = 0; seed < SPECIMENS; seed++) {
            Specimen specimen = seed % 2 == 0
                    ? Generator.process(seed, List.of("sbisim"), kind)
                    : Generator.network(seed, List.of("sbisim"), kind);
            // A compression has steps of its own.
            String script = Printer.script(specimen, Brackets.ALL).replace("transparent sbisim", "sbisim(P) = P");
            if (Judge.system(specimen, 200).isPresent()) {
                derived += walk(Csp.parse(script), new Random(seed), script);
            }
        }
        assertThat(derived).isGreaterThan(SPECIMENS);
    }

    private static int walk(Program program, Random random, String script) {
        Lts lts = program.compile(Specimen.MAIN, new Monitor());
        Proofs proofs = new Proofs(program, Specimen.MAIN, new Monitor());
        Run run = Run.along(lts);
        for (int step = 0; step < 8; step++) {
            int state = run.lastState();
            List<String> labels = run.steps().stream().map(Object::toString).toList();
            for (String event : lts.alphabet().visible().stream()
                    .filter(each -> !each.equals("✓"))
                    .toList()) {
                assertThat(proofs.about(run, event).stream()
                                .map(proof -> proof.to().isPresent())
                                .distinct())
                        .as("%s after %s in%n%s", event, labels, script)
                        .containsExactly(lts.offers(state).contains(event));
            }
            if (lts.begin(state) == lts.end(state)) {
                break;
            }
            int transition = lts.begin(state) + random.nextInt(lts.end(state) - lts.begin(state));
            run = run.then(new Run(lts, state, new int[] {transition}));
            assertThat(proofs.lastStep(run).map(Derivation::event))
                    .as("%s after %s in%n%s", lts.actionLabel(transition), labels, script)
                    .get()
                    .isIn(
                            !lts.isInternal(transition)
                                    ? List.of(lts.actionName(transition))
                                    : lts.offers(run.lastState()).equals(List.of("✓"))
                                            ? List.of("τ", "✓")
                                            : List.of("τ"));
        }
        return run.length();
    }

    @Test
    void aStepHasItsRulesAndARefusalThePremiseThatFails() {
        Program program =
                Csp.parse("channel a, b, c\nP = a -> P [] b -> P\nQ = a -> c -> Q\nS = (P [| {a, b} |] Q) \\ {a}");
        Lts lts = program.compile("S", new Monitor());
        Proofs proofs = new Proofs(program, "S", new Monitor());
        Derivation step =
                proofs.lastStep(Run.along(lts, lts.begin(lts.initial()))).orElseThrow();
        assertThat(outline(step)).isEqualTo("NAME[HIDE[TOGETHER[NAME[EXTERNAL[PREFIX]], NAME[PREFIX]]]]");
        assertThat(step.to()).contains("(P [| {a, b} |] (c -> Q)) \\ {a}");
        Derivation refusal = proofs.about(Run.along(lts), "b").get(0);
        assertThat(outline(refusal)).isEqualTo("NAME[UNHIDDEN[TOGETHER[NAME[PREFIX]]]]");
        assertThat(refusal.premises().get(0).premises().get(0).premises().get(0).from())
                .isEqualTo("Q");
        assertThat(proofs.about(Run.along(lts), "a").get(0).premises().get(0).condition())
                .isEqualTo("a ∈ {a}");
    }
}
