package org.lockstep.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lockstep.diagram.figure.View.IMPLEMENTATION;
import static org.lockstep.diagram.figure.View.NORMAL_FORM;
import static org.lockstep.diagram.figure.View.PRODUCT;
import static org.lockstep.diagram.figure.View.SPECIFICATION;

import java.util.List;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.lockstep.diagram.figure.Look;
import org.lockstep.geometry.Pill;
import org.lockstep.gui.checking.Mark;
import org.lockstep.refinement.CheckOptions;

class TeachingWindowTest extends WindowFixture {
    private void tab(String name) {
        choose("View", "Focus", name);
    }

    private void enter(String field, String text) {
        interact(() -> lookup(field).queryTextInputControl().setText(text));
        settle();
    }

    private void pick(String menu, int index) {
        interact(() ->
                lookup(menu).queryAs(MenuButton.class).getItems().get(index).fire());
        settle();
    }

    private List<String> texts(String query) {
        return read(() -> lookup(query).queryAllAs(Labeled.class).stream()
                .map(Labeled::getText)
                .toList());
    }

    private String submit() {
        click("#submit");
        return text("#feedback");
    }

    private void practise(int kind) throws Exception {
        open();
        tab("Practice");
        pick("#exerciseKind", kind);
        click("#thisPair");
    }

    @Test
    void theAlgorithmStepsBackAndForthAndItsProductGrowsInPlace() throws Exception {
        open();
        tab("Algorithm");
        Pill start = outline(PRODUCT, "({s0}, t0)");
        assertThat(labels(PRODUCT, element -> true)).containsExactly("({s0}, t0)");

        keys(KeyCode.PAGE_DOWN);
        keys(KeyCode.RIGHT);
        assertThat(text(".current-line")).contains("if impl is stable");
        keys(KeyCode.END);
        assertThat(text("#sentence")).endsWith("so the check fails.");
        assertThat(text("#antichainTitle")).isEqualTo("antichain: 3");
        assertThat(marked(PRODUCT, Look.CURRENT)).containsExactly("({s0}, t2)");

        keys(KeyCode.LEFT);
        assertThat(text("#sentence")).isEqualTo("({s0}, t2) is taken from working, to be explored.");
        click("#previousIteration");
        assertThat(labels(PRODUCT, element -> true)).containsExactly("({s0}, t0)", "({s1, s2, s5}, t1)", "-req-");
        assertThat(outline(PRODUCT, "({s0}, t0)")).isEqualTo(start);
    }

    @Test
    void theOriginalsWrongVerdictIsFlaggedAndNeverMarksAnAssertion() throws Exception {
        open();
        choose("Examples", "From the Paper", "The Original");
        choose("Check", "Algorithm", "Original");
        tab("Witness");
        assertThat(text("#explanation")).contains("it can be wrong");
        assertThat(read(() -> marks().get(bench.question().claim()))).isEqualTo(Mark.HOLDS);

        tab("Compare");
        assertThat(texts(".ending")).containsExactly("✓ holds", "✗ fails: a wrong verdict", "✓ holds");
        assertThat(text("#remark")).contains("Chaos diverges at the start");

        prompts.willAnswer("10, 10");
        choose("Examples", "From the Paper", "The Ladder");
        click("#breadthFirst");
        assertThat(text("#remark")).startsWith("Original (faulty) stopped.");
        assertThat(bench.question().posed().options()).isEqualTo(CheckOptions.DEFAULT);
    }

    @Test
    void exploringBranchesOffAWitnessAndTellsWhereTheSpecificationIsLeft() throws Exception {
        open();
        keys(KeyCode.RIGHT);
        click("#branch");
        assertThat(marked(SPECIFICATION, Look.CURRENT)).contains("s1", "s2", "s5");

        click("#moves .button");
        assertThat(text("#standing")).contains("does not allow", "In t2, Stops is stable and offers nothing");
        keys(KeyCode.LEFT);
        assertThat(marked(IMPLEMENTATION, Look.CURRENT)).containsExactly("t1", "-req-");

        pick("#mode", 2);
        click("#moves .button");
        assertThat(texts("#moves .button")).containsExactly("τ → s2", "τ → s5");
    }

    @Test
    void theStateViewDescribesANodeAndAnswersForATypedFailure() throws Exception {
        open();
        tab("State");
        clickOn(node(NORMAL_FORM, "{s1, s2, s5}"));
        settle();
        assertThat(read(() -> lookup("#facts Text").queryAllAs(Text.class).stream()
                        .map(Text::getText)
                        .toList()))
                .contains("{20, req} or {10, req}", "{10} or {20}", "⟨req⟩");

        enter("#askedTrace", "req, 20");
        enter("#askedRefusal", "{req}");
        assertThat(texts(".reply"))
                .containsExactly("ATM: trace ✓  failure ✗  divergence ✗", "Stops: trace ✓  failure ✓  divergence ✗");
    }

    @Test
    void verdictsArePredictedWhileTheyAreHidden() throws Exception {
        practise(0);
        assertThat(verdicts()).isEqualTo("???");
        assertThat(labels(PRODUCT, element -> true)).isEmpty();
        assertThat(read(() -> marks().values())).containsOnly(Mark.UNKNOWN);

        assertThat(submit()).startsWith("✗ Not right. In traces it holds.");
        click("#predict-T");
        assertThat(submit()).startsWith("✓ Right.");
        click("#finish");
        assertThat(verdicts()).isEqualTo("✓✗✗");
    }

    @Test
    void aCounterexampleIsMarkedWithTheReason() throws Exception {
        practise(1);
        pick("#evidence", 1);
        enter("#givenTrace", "req");
        enter("#givenRefusal", "10");
        assertThat(submit()).contains("The specification allows that. In s5, ATM is stable");

        enter("#givenTrace", "req 20");
        enter("#givenRefusal", "10, req");
        assertThat(submit()).startsWith("✓ Right.");
    }

    @Test
    void theNormalFormIsBuiltSetBySet() throws Exception {
        practise(2);
        click("s0");
        assertThat(submit()).startsWith("✓ Right.");
        click("s1");
        assertThat(submit()).contains("too small", "internal steps");
        click("#hint");
        assertThat(text("#feedback")).startsWith("req leads straight to {s1}.");
        assertThat(labels(NORMAL_FORM, element -> true)).containsExactly("{s0}");

        click("#complete");
        assertThat(labels(NORMAL_FORM, element -> true)).contains("{s1, s2, s5}", "{s3}");
    }

    @Test
    void aRepairIsMarkedAgainstTheExercisesOwnSpecification() throws Exception {
        practise(3);
        assertThat(submit()).contains("ATM ⊑F Stops fails");
        addTransition("ATM", "s5", "20", "stop");
        assertThat(submit()).contains("ATM ⊑F Stops fails");
        addTransition("Stops", "t2", "tau", "t0");
        assertThat(submit()).isEqualTo("✓ Right. All 3 assertions hold.");
    }

    @Test
    void aPuzzleGoesWhenItIsFinishedUnlessItHasBecomeAnExercise() throws Exception {
        practise(1);
        click("#puzzle");
        click("#puzzle");
        assertThat(workspace().names()).hasSize(5);
        click("#finish");
        assertThat(workspace().names()).hasSize(3);
        assertThat(read(bench.document()::isUntouched)).isTrue();
        click("#puzzle");
        choose("Course", "Add Exercise");
        enter("#instructions", "Look at\nthe τ.");
        click("OK");
        click("#puzzle");
        click("#finish");
        assertThat(workspace().names()).hasSize(5);
        assertThat(workspace().exercises())
                .extracting(each -> each.title() + each.brief().instructions())
                .containsExactly("Give a counterexample: Puzzle spec ⊑F Puzzle implLook at\nthe τ.");
    }

    private void addTransition(String system, String from, String action, String to) {
        interact(() -> bench.document()
                .edit(
                        "Add Transition",
                        workspace -> workspace.with(
                                system,
                                workspace.drawing(system).orElseThrow().withTransitions(from, List.of(action), to))));
        settle();
    }
}
