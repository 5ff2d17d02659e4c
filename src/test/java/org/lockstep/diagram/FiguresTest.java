package org.lockstep.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lockstep.Systems;
import org.lockstep.diagram.figure.Correspondence;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.Meaning;
import org.lockstep.diagram.figure.NormalFormFigures;
import org.lockstep.diagram.figure.ProductFigures;
import org.lockstep.diagram.figure.SystemFigures;
import org.lockstep.diagram.figure.Trait;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.figure.Wording;
import org.lockstep.diagram.story.Walk;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.NamedLts;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Checker;
import org.lockstep.refinement.Minimisation;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Violation;
import org.lockstep.refinement.inspect.Exploration;
import org.lockstep.refinement.inspect.Inspection;

class FiguresTest {
    private static Inspection inspect(Lts spec, Model model, Lts impl, Minimisation minimisation) {
        return new Checker(CheckOptions.DEFAULT.withMinimisation(minimisation), new Monitor())
                .inspect(new Assertion.Refinement(new NamedLts("spec", spec), model, new NamedLts("impl", impl)));
    }

    private static Exploration explore(Lts spec, Model model, Lts impl) {
        return inspect(spec, model, impl, Minimisation.NONE).exploration().orElseThrow();
    }

    private static List<String> arrows(Figure figure) {
        Map<String, String> labels =
                figure.nodes().stream().collect(Collectors.toMap(Figure.Node::id, Figure.Node::label));
        return figure.edges().stream()
                .map(edge -> labels.get(edge.link().from()) + " " + edge.label() + " "
                        + labels.get(edge.link().to()))
                .toList();
    }

    @Test
    void theNormalFormIsThatOfTheModel() {
        Function<Model, Figure> figure = model -> new NormalFormFigures(
                        explore(Systems.POLLS, model, Systems.STOPS), model, Wording.SHORT, new Monitor())
                .around(List.of(), List.of(), node -> true);
        assertThat(arrows(figure.apply(Model.FAILURES_DIVERGENCES)))
                .containsExactly("{u0} req {u1}", "{u0} 20 ∅", "∅ req, 20 ∅");
        assertThat(arrows(figure.apply(Model.FAILURES))).contains("{u1} 20 {u0, u2}");
        assertThat(figure.apply(Model.FAILURES).nodes())
                .extracting(Figure.Node::detail)
                .containsExactly("{req}", "never stable", "", "{req}");
    }

    @Test
    void theProductShowsWhatWasPrunedAndByWhichPair() {
        Exploration exploration =
                explore(Systems.of("t0 a t1; t0 b t1; t0 b t2"), Model.TRACES, Systems.of("s0 a s1; s0 b s1"));
        Figure figure = new ProductFigures(exploration, Wording.SHORT, new Monitor()).around(List.of(), List.of());
        assertThat(arrows(figure))
                .containsExactly(
                        "({t0}, s0) a ({t1}, s1)", "({t0}, s0) b ({t1, t2}, s1)", "({t1, t2}, s1) ⊇ ({t1}, s1)");
        assertThat(figure.nodes()).extracting(Figure.Node::detail).containsExactly("", "", "pruned");
    }

    @Test
    void theProductShowsWhereTheSpecificationDiverges() {
        Figure figure = new ProductFigures(
                        explore(Systems.POLLS, Model.FAILURES_DIVERGENCES, Systems.ATM), Wording.SHORT, new Monitor())
                .around(List.of(), List.of());
        assertThat(figure.nodes()).extracting(Figure.Node::detail).containsExactly("", "cut off");
    }

    @Test
    void aLargeSystemIsShownInPartAndExpandsOnDemand() {
        Lts chain = Systems.chain(5000, "a", "b");
        SystemFigures figures = new SystemFigures(chain, chain, Wording.SHORT, new Monitor());
        Figure part = figures.around(List.of(100), List.of());
        assertThat(part.notice()).isEqualTo(part.nodes().size() + " of 5,002 states");
        Figure.Node frontier = part.nodes().get(part.nodes().size() - 1);
        assertThat(part.nodes()).filteredOn(node -> node.is(Trait.EXPANDABLE)).containsExactly(frontier);
        assertThat(figures.around(List.of(100), List.of(frontier.id())).nodes())
                .hasSize(part.nodes().size() + 1);
    }

    @Test
    void aLongSearchIsRecordedInPartButItsWitnessWhole() {
        Lts impl = Systems.chain(600_000, "a", "b");
        Lts spec = Systems.of("s a s");
        Inspection inspection = inspect(spec, Model.TRACES, impl, Minimisation.NONE);
        Walk walk = new Walk(inspection, List.of(spec, impl), new Monitor());
        Figure figure = new ProductFigures(inspection.exploration().orElseThrow(), Wording.SHORT, new Monitor())
                .around(walk.centres(View.PRODUCT, walk.run().length()), List.of());
        assertThat(figure.notice()).contains("only the first 500,000 steps");
        assertThat(arrows(figure)).contains("({s}, 600000) b (∅, 600001)");
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "BOTH"})
    void atEveryStepTheCurrentPairIsLinkedToTheCurrentStates(Minimisation minimisation) {
        int steps = 0;
        for (int seed = 0; seed < 1200; seed++) {
            Random random = new Random(seed * 7919L);
            Lts spec = Systems.random(random, 7);
            Lts impl = Systems.mutant(spec, random);
            Inspection inspection = inspect(spec, Model.values()[seed % 3], impl, minimisation);
            if (!inspection.result().holds()) {
                steps += assertLinked(inspection, spec, impl);
            }
        }
        assertThat(steps).isGreaterThan(100);
    }

    private static int assertLinked(Inspection inspection, Lts spec, Lts impl) {
        Exploration exploration = inspection.exploration().orElseThrow();
        Walk walk = new Walk(inspection, List.of(spec, impl), new Monitor());
        Map<View, Figure> figures = Map.of(
                View.SPECIFICATION, new SystemFigures(spec, spec, Wording.SHORT, new Monitor()).whole(),
                View.IMPLEMENTATION, new SystemFigures(impl, impl, Wording.SHORT, new Monitor()).whole(),
                View.PRODUCT,
                        new ProductFigures(exploration, Wording.SHORT, new Monitor()).around(List.of(), List.of()));
        int length = walk.counterexample().path().length();
        int lifted = walk.counterexample().violation() instanceof Violation.Diverges ? 0 : length;
        for (int position = 0; position <= lifted; position++) {
            int at = position;
            Function<View, List<Figure.Node>> current = view -> figures.get(view).nodes().stream()
                    .filter(node -> walk.highlights(view, at, figures.get(view))
                            .current()
                            .contains(node.id()))
                    .toList();
            Meaning pair = current.apply(View.PRODUCT).get(0).meaning();
            assertThat(current.apply(View.IMPLEMENTATION)).hasSize(1);
            for (View view : List.of(View.SPECIFICATION, View.IMPLEMENTATION)) {
                assertThat(current.apply(view))
                        .allMatch(node ->
                                new Correspondence(exploration).links(View.PRODUCT, pair, view, node.meaning()));
            }
        }
        return lifted;
    }
}
