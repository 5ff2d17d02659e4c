package org.lockstep.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lockstep.diagram.figure.View.IMPLEMENTATION;

import java.nio.file.Files;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.Look;
import org.lockstep.diagram.figure.Trait;
import org.lockstep.diagram.figure.View;
import org.lockstep.export.Storyboard;
import org.lockstep.format.Format;
import org.lockstep.lts.Hiding;
import org.lockstep.refinement.Model;
import org.lockstep.workspace.Claim;

class LargeProcessWindowTest extends WindowFixture {
    private static final String PHILOSOPHERS = """
            N = 30
            channel up, down : {0..N-1}.{0..N-1}
            PHIL(i, j) = up.i.i -> up.i.j -> down.i.j -> down.i.i -> PHIL(i, j)
            FORK(f) = up?i!f -> down.i.f -> FORK(f)
            TABLE = (||| i : {0..N-1} @ PHIL(i, (i + 1) % N)) [| {| up, down |} |] (||| f : {0..N-1} @ FORK(f))
            assert TABLE :[deadlock free [F]]
            """;

    private static final String COUNTER = """
            channel up, down, oops
            C(n) = up -> C(n + 1) [] n > 0 & down -> C(n - 1) [] n == 7 & oops -> STOP
            SAFE = up -> SAFE [] down -> SAFE
            ENDLESS(n) = up -> ENDLESS(n + 1) [] n > 0 & down -> ENDLESS(n - 1)
            """;

    private void openScript(String script) throws Exception {
        open(Files.writeString(folder.resolve("s.csp"), script));
        settle();
    }

    private List<String> texts(String query) {
        return read(() -> lookup(query).queryAllAs(Labeled.class).stream()
                .map(Labeled::getText)
                .toList());
    }

    private Figure figure(View view) {
        return read(() -> canvas(view).diagram().figure());
    }

    private void take(String action) {
        interact(() -> lookup("#moves .button").queryAllAs(Button.class).stream()
                .filter(button -> button.getText().startsWith(action + " "))
                .findFirst()
                .orElseThrow()
                .fire());
        settle();
    }

    @Test
    void theDeadlockOfThirtyPhilosophersIsSteppedAndNothingClaimsToKnowTheirSize() throws Exception {
        openScript(PHILOSOPHERS);
        assertThat(text("#headline")).isEqualTo("TABLE is not deadlock-free (F)");
        assertThat(text("#status")).contains("searched on the fly");

        click("#show-states");
        assertThat(text("#narration")).startsWith("PHIL(0, 1) waits for FORK(1) to do up.0.1;");
        assertThat(figure(IMPLEMENTATION).notice()).endsWith("states of a larger process");
        assertThat(figure(IMPLEMENTATION).nodes())
                .filteredOn(node -> node.is(Trait.DEADLOCKED))
                .hasSize(1);

        click("Statistics");
        assertThat(texts("#sizes .label")).containsSequence("TABLE", "unknown", "unknown");
    }

    @Test
    void anOpenStateOfAWitnessGetsItsSuccessorsOnRequest() throws Exception {
        openScript(PHILOSOPHERS);
        click("#show-states");
        Figure before = figure(IMPLEMENTATION);
        Figure.Node open = before.nodes().stream()
                .filter(node -> node.tooltip().contains("Not explored"))
                .findFirst()
                .orElseThrow();
        assertThat(open.traits()).containsExactlyInAnyOrder(Trait.UNEXPLORED, Trait.EXPANDABLE);

        interact(() -> canvas(IMPLEMENTATION).fit());
        doubleClickOn(node(IMPLEMENTATION, open.label()));
        settle();
        settle();

        assertThat(figure(IMPLEMENTATION).edges())
                .anyMatch(edge -> edge.link().from().equals(open.id()));
        assertThat(marked(IMPLEMENTATION, Look.CURRENT)).hasSize(2);
    }

    @Test
    void anInfiniteCounterShowsItsFaultInAllFourViewsAndIsExploredFromThere() throws Exception {
        openScript(COUNTER + "assert SAFE [T= C(0)\n");
        assertThat(verdicts() + text("#line-5")).isEqualTo("✗✗✗✗");
        keys(KeyCode.END);
        assertThat(marked(IMPLEMENTATION, Look.CURRENT)).containsExactly("STOP", "-oops-");
        assertThat(marked(View.PRODUCT, Look.CURRENT)).contains("(∅, STOP)");
        assertThat(figure(View.PRODUCT).notice()).isEqualTo("the witness and some pairs near it");
        assertThat(figure(View.SPECIFICATION).notice()).isEmpty();

        keys(KeyCode.LEFT);
        click("#branch");
        take("up");
        assertThat(marked(IMPLEMENTATION, Look.CURRENT)).containsExactly("C(8)", "-up-");

        click("Algorithm");
        assertThat(text("#sentence")).contains("keeps no steps");
        click("Compare");
        assertThat(text("#remark")).contains("needs every state of C(0)");
    }

    @Test
    void anyInfiniteProcessIsExploredPastItsExcerptAndBack() throws Exception {
        openScript(
                COUNTER + "channel c : {0..99}\nWIDE(n) = (c?x -> WIDE(100 * n + x + 1)) [] n == 0 & oops -> STOP\n");
        clickOn("#prompt").write("WIDE(0)\n", 0);
        settle();
        click("Explore");
        take("c.99");
        take("c.99");
        take("c.99");
        assertThat(text("#standing")).isEqualTo("In WIDE(1010100), WIDE(0) is stable: it waits for its environment.");
        assertThat(marked(IMPLEMENTATION, Look.CURRENT)).containsExactly("WIDE(1010100)", "-c.99-");

        click("#back");
        take("c.0");
        assertThat(text("#standing")).startsWith("In WIDE(1010001),");
    }

    @Test
    void theStateTabFollowsATraceBeyondTheExcerptOfAnInfiniteSpecification() throws Exception {
        openScript(COUNTER + "assert ENDLESS(0) [T= C(0)\n");
        assertThat(figure(View.NORMAL_FORM).notice()).endsWith("of a larger normal form");
        choose("View", "Focus", "State");
        interact(() -> lookup("#askedTrace").queryAs(TextField.class).setText("up ".repeat(500)));
        settle();

        assertThat(texts(".reply"))
                .containsExactly(
                        "ENDLESS(0): trace ✓  failure ✓  divergence ✗", "C(0): trace ✓  failure ✓  divergence ✗");
    }

    @Test
    void aLargeCheckThatHoldsSaysWhyThereIsNoProductAlsoInItsReport() throws Exception {
        openScript("channel a\nC(n) = a -> C((n + 1) % 5000)\nassert RUN({a}) [FD= C(0)\n");
        assertThat(verdicts()).isEqualTo("✓✓✓");
        assertThat(texts(".pane-message"))
                .filteredOn(Storyboard.NOTHING_KEPT::equals)
                .hasSize(2);

        prompts.willAnswer(folder.resolve("r.html"));
        choose("File", "Export Report");
        assertThat(folder.resolve("r.html")).content().contains(Storyboard.NOTHING_KEPT, "of a larger process");

        prompts.willAnswer(folder.resolve("c.aut"));
        choose("System", "Save As", Format.AUT.type().title());
        assertThat(folder.resolve("c.aut")).content().containsPattern("^des \\(0, ?5000, ?5000\\)");
    }

    @Test
    void aSmallProcessKeepsItsOwnStatesUnderACompression() throws Exception {
        openScript("transparent sbisim\nchannel a\nP = a -> Q\nQ = a -> P\nassert STOP [T= sbisim(P)\n");

        assertThat(figure(IMPLEMENTATION).labels()).containsExactly("sbisim(P)", "Q", "a", "a");
    }

    @Test
    void aDrawingStaysWholeBesideAnInfiniteProcessWithHiding() throws Exception {
        openScript(COUNTER + "assert C(0) [T= SAFE\n");
        choose("System", "Duplicate");
        interact(() ->
                bench.question().ask(new Claim.Refines("SAFE drawn", Model.TRACES, "C(0)", Hiding.parse("down"))));
        settle();
        keys(KeyCode.END);
        assertThat(marked(View.SPECIFICATION, Look.FAULTY)).containsExactly("SAFE");
        assertThat(figure(View.SPECIFICATION).notice()).isEmpty();

        keys(KeyCode.LEFT);
        click("#branch");
        take("τ (down)");
        assertThat(marked(IMPLEMENTATION, Look.CURRENT)).containsExactly("C(6)", "-τ (down)-");
    }
}
