package org.lockstep.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lockstep.diagram.figure.View.IMPLEMENTATION;
import static org.lockstep.diagram.figure.View.NORMAL_FORM;
import static org.lockstep.diagram.figure.View.PRODUCT;
import static org.lockstep.diagram.figure.View.SPECIFICATION;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.Test;
import org.lockstep.Systems;
import org.lockstep.diagram.figure.Look;
import org.lockstep.diagram.figure.View;
import org.lockstep.format.ReadOptions;
import org.lockstep.gui.checking.Answer;
import org.lockstep.workspace.LinkedFile;
import org.lockstep.workspace.Notation;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

class CheckingWindowTest extends WindowFixture {
    private static final String OFFER = ".notification-bar .button-bar .button";

    private void takeOffer() {
        await(() -> lookup(".notification-bar .button-bar").query().getOpacity() == 1);
        click(OFFER);
    }

    private static final Path ATM = Path.of("samples/atm.aut");

    @Test
    void twoFilesAreCheckedAndEachStepLightsAllFourViews() throws Exception {
        open(ATM, Path.of("samples/stops.aut"));
        assertThat(verdicts()).isEqualTo("✓✗✗");
        click("#next");
        assertThat(marked(SPECIFICATION, Look.CURRENT)).containsExactlyInAnyOrder("1", "2", "4", "-req-", "-τ-", "-τ-");
        assertThat(marked(NORMAL_FORM, Look.CURRENT)).containsExactly("{1, 2, 4}", "-req-");
        keys(KeyCode.RIGHT);
        assertThat(marked(SPECIFICATION, Look.CURRENT)).containsExactly("0", "-20-");
        assertThat(marked(IMPLEMENTATION, Look.CURRENT)).containsExactly("2", "-20-");
        assertThat(marked(IMPLEMENTATION, Look.FAULTY)).containsExactly("-req-");
        assertThat(marked(NORMAL_FORM, Look.CURRENT)).containsExactly("{0}", "-20-");
        assertThat(marked(PRODUCT, Look.CURRENT)).containsExactly("({0}, 2)", "-20-");
        assertThat(text("#narration"))
                .isEqualTo("In 2, stops is stable. It offers nothing and refuses {req}.\natm must offer req here.");
        click(".chip");
        assertThat(marked(PRODUCT, Look.CURRENT)).containsExactly("({0}, 0)");
    }

    @Test
    void theFirstScreenShowsAFailureAndPointingLinksTheViews() throws Exception {
        open();
        assertThat(text("#headline")).isEqualTo("ATM ⊑F Stops fails");
        moveTo(node(PRODUCT, "({s1, s2, s5}, t1)"));
        assertThat(haloed(SPECIFICATION)).containsExactlyInAnyOrder("s1", "s2", "s5");
        assertThat(haloed(IMPLEMENTATION)).containsExactly("t1");
        assertThat(haloed(NORMAL_FORM)).containsExactly("{s1, s2, s5}");
        click("#model-T");
        assertThat(text("#headline")).isEqualTo("ATM ⊑T Stops holds");
        assertThat(marked(IMPLEMENTATION, Look.CURRENT)).isEmpty();
        click("#equivalence");
        assertThat(text("#notice")).contains("not equivalent in traces: Stops ⊑T ATM fails");
        assertThat(text("#headline")).isEqualTo("Stops ⊑T ATM fails");
    }

    @Test
    void aDivergenceIsWalkedRoundItsLoopAndAPropertyLikeAnyWitness() throws Exception {
        open(ATM, Path.of("samples/polls.aut"));
        click("#play");
        await(() -> !bench.stepper().player().playing().get());
        assertThat(marked(IMPLEMENTATION, Look.CURRENT)).containsExactly("1", "-τ-");
        assertThat(text("#narration")).contains("τ-loop 1 → 1");
        click("#swap");
        assertThat(text("#explanation")).startsWith("This holds only because polls diverges after ⟨req⟩");
        choose("Check", "Determinism");
        keys(KeyCode.END);
        assertThat(text("#headline")).isEqualTo("atm is not deterministic (FD)");
        assertThat(marked(IMPLEMENTATION, Look.CURRENT)).contains("2", "4");
    }

    @Test
    void aLongCheckIsCancelledAndTheNextOneRuns() throws Exception {
        Path file = Systems.write(Systems.nthFromLast(40), folder.resolve("endless.aut"));
        open(file, file);
        interact(() -> item("Check", "Search", "Breadth").fire());
        await(() -> lookup("#cancel").query().isVisible()
                && lookup("#status").queryAs(StatusBar.class).getText().startsWith("Searching: "));
        assertThat(verdicts()).isEqualTo("………");
        click("#cancel");
        assertThat(verdicts()).isEqualTo("???");
        assertThat(text("#explanation")).isEqualTo("The check was cancelled.");
        choose("Check", "Search", "Shortest");
        assertThat(verdicts()).isEqualTo("✓✓✓");
    }

    @Test
    void aMalformedFileLeavesWhatWasOpen() throws Exception {
        open();
        Workspace before = workspace();
        prompts.willAnswer(Files.writeString(folder.resolve("bad.aut"), "des (0,1,2)\n(0,a)\n"));
        choose("File", "Open Implementation");
        assertThat(text("#notice")).contains("bad.aut:2: expected a transition");
        assertThat(workspace()).isEqualTo(before);
        assertThat(verdicts()).isEqualTo("✓✗✗");
    }

    @Test
    void aLargeSystemFollowsTheWitnessAndIsOutdatedWhenItsFileChanges() throws Exception {
        Path impl = Systems.write(Systems.chain(20_000, "tau", "b"), folder.resolve("impl.aut"));
        open(Systems.write(Systems.of("s c s"), folder.resolve("spec.aut")), impl);
        click("#model-T");
        assertThat(read(() -> bench.stepper().rows().get())).containsExactly(0, 20_000, 20_001);
        keys(KeyCode.END);
        assertThat(marked(IMPLEMENTATION, Look.CURRENT)).containsExactly("20001", "-b-");
        prompts.willAnswer("777");
        keys(KeyCode.SHORTCUT, KeyCode.G);
        assertThat(haloed(IMPLEMENTATION)).containsExactly("777");

        Systems.write(Systems.chain(9000, "c", "c"), impl);
        await(() -> bench.answers().chosen().get() instanceof Answer.Outdated);
        assertThat(verdicts()).isEqualTo("???");
        keys(KeyCode.F5);
        assertThat(verdicts()).isEqualTo("✓✗✗");

        Path moved = Files.move(impl, folder.resolve("moved.aut"));
        await(() -> bench.answers().chosen().get() instanceof Answer.Missing);
        assertThat(text("#explanation")).contains("impl.aut: there is no such file");
        prompts.willAnswer(moved);
        clickOn(read(() -> lookup("#locate").match(Node::isVisible).<Node>query()));
        assertThat(workspace().source("impl")).contains(new LinkedFile(moved, ReadOptions.DEFAULT));
    }

    @Test
    void hidingAndMinimisingAreCommandsOfTheWindow() throws Exception {
        open();
        prompts.willAnswer("req");
        choose("Check", "Hide Actions");
        assertThat(labels(IMPLEMENTATION, element -> true)).contains("-τ (req)-");
        choose("System", "Minimise", "Modulo divergence");
        assertThat(Notation.write(workspace()
                        .drawing("Stops hiding req minimised")
                        .orElseThrow()
                        .behaviour()))
                .isEqualTo("initial [t0]\n[t0] 20 [t2]\n");
    }

    @Test
    void aTruncatedFileLoadsOnRequestAndItsWorkspaceKeepsHowToReadIt() throws Exception {
        open();
        Path file = Files.writeString(folder.resolve("cut.aut"), "des (0,501,1)\n" + "(0,\"i\",0)\n".repeat(500));
        prompts.willAnswer(file);
        choose("File", "Open Implementation");
        assertThat(text("#notice")).endsWith("so it may be cut short");

        takeOffer();
        assertThat(verdicts()).isEqualTo("✗✗✗");
        assertThat(text(OFFER)).isEqualTo("Read i as Internal");
        takeOffer();
        assertThat(verdicts()).isEqualTo("✓✓✗");

        Workspace saved = WorkspaceFile.parse("w", WorkspaceFile.format(workspace()));
        assertThat(saved.names()).containsExactly("ATM", "Stops", "Polls", "cut");
        assertThat(saved.source("cut"))
                .contains(new LinkedFile(
                        file, ReadOptions.DEFAULT.allowingTruncated().withInternal("i")));
    }

    @Test
    void aFileThatIsOpenedIsAskedTheSameProperty() throws Exception {
        open();
        choose("Check", "Deadlock freedom");
        prompts.willAnswer(Files.writeString(folder.resolve("once.aut"), "des (0, 1, 2)\n(0, a, 1)\n"));
        choose("File", "Open…");
        assertThat(text("#headline")).startsWith("once is not deadlock-free");
    }

    @Test
    void aRefusalIsAChipOfItsOwnAndAnExampleHasItsTitle() throws Exception {
        open();
        settle();
        assertThat(read(() -> lookup("#strip .chip").queryAllAs(Label.class).stream()
                        .map(Label::getText)
                        .toList()))
                .endsWith("20", "refuses req ✗");
        assertThat(stage.getTitle()).isEqualTo("The Cash Machine – Lockstep");
    }

    @Test
    void branchingOffKeepsTheWorkingsOfMinimisedSystemsAtTheStep() throws Exception {
        open(
                Systems.write(Systems.chain(300, "a", "b"), folder.resolve("spec.aut")),
                Systems.write(Systems.chain(200, "a", "b"), folder.resolve("impl.aut")));
        choose("Check", "Minimise", "Both");
        choose("Check", "In stable failures");
        keys(KeyCode.END);
        List<String> lit = marked(View.PRODUCT, Look.CURRENT);
        choose("Step", "Branch Off");
        settle();
        assertThat(marked(View.PRODUCT, Look.CURRENT)).isNotEmpty().isEqualTo(lit);
        assertThat(text("#standing")).endsWith("must offer a.");
    }
}
