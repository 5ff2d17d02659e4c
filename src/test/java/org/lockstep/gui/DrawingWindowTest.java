package org.lockstep.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lockstep.diagram.figure.View.IMPLEMENTATION;
import static org.lockstep.diagram.figure.View.SPECIFICATION;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.geometry.Link;
import org.lockstep.geometry.Pill;
import org.lockstep.geometry.Point;
import org.lockstep.gui.checking.Mark;
import org.lockstep.gui.files.Example;
import org.lockstep.refinement.Step;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.Notation;
import org.lockstep.workspace.Workspace;

class DrawingWindowTest extends WindowFixture {
    private void addState(View view, double x, double y) {
        doubleClickOn(onScreen(view, new Point(x, y)));
        settle();
    }

    private void draw(View view, String from, Point to, String actions) {
        Pill source = outline(view, from);
        dragBetween(onScreen(view, source.rim(to.minus(source.centre()))), onScreen(view, to));
        write(actions, 0);
        keys(KeyCode.ENTER);
    }

    private void draw(View view, String from, String to, String actions) {
        draw(view, from, outline(view, to).centre(), actions);
    }

    private Drawing drawing(String name) {
        return workspace().drawing(name).orElseThrow();
    }

    @Test
    void theCashMachineIsDrawnCheckedRepairedSavedAndReopened() throws Exception {
        open();
        keys(KeyCode.SHORTCUT, KeyCode.N);
        addState(SPECIFICATION, -150, 0);
        draw(SPECIFICATION, "s0", new Point(-30, 0), "req");
        draw(SPECIFICATION, "s1", new Point(90, -40), "tau");
        draw(SPECIFICATION, "s1", new Point(90, 50), "tau");
        draw(SPECIFICATION, "s2", new Point(-30, -70), "10");
        draw(SPECIFICATION, "s4", "s0", "10");
        draw(SPECIFICATION, "s3", "s0", "20");
        addState(IMPLEMENTATION, -150, 0);
        draw(IMPLEMENTATION, "t0", new Point(-30, 0), "req");
        draw(IMPLEMENTATION, "t1", new Point(90, 40), "20");
        assertThat(Notation.write(drawing("Spec").behaviour()))
                .isEqualTo("initial s0\ns0 req s1\ns1 tau s2\ns1 tau s3\ns2 10 s4\ns4 10 s0\ns3 20 s0\n");
        assertThat(verdicts()).isEqualTo("✓✗✗");
        click("#addClaim");

        draw(IMPLEMENTATION, "t2", "t0", "tau");
        assertThat(verdicts()).isEqualTo("✓✓✓");
        assertThat(read(() -> marks().values())).containsExactly(Mark.HOLDS);
        assertThat(item("Edit", "Undo").getText()).isEqualTo("_Undo Add Transition");
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(verdicts()).isEqualTo("✓✗✗");

        Workspace drawn = workspace();
        assertThat(stage.getTitle()).contains("•");
        prompts.willAnswer(folder.resolve("mine"));
        keys(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(stage.getTitle()).isEqualTo("mine.lockstep – Lockstep");
        interact(stage::close);
        open(folder.resolve("mine.lockstep"));
        assertThat(workspace()).isEqualTo(drawn);
        assertThat(outline(SPECIFICATION, "s3").centre().distance(new Point(90, 50)))
                .isLessThan(2);
        assertThat(read(() -> bench.settings().recent())).containsExactly(folder.resolve("mine.lockstep"));
    }

    @Test
    void movingOneStateOfALoadedFileMovesNothingElse() throws Exception {
        open(Path.of("samples/atm.aut"), Path.of("samples/polls.aut"));
        Point2D still = node(SPECIFICATION, "0");
        Map<String, Point> before = new HashMap<>(
                read(() -> canvas(SPECIFICATION).diagram().placement().positions()));
        interact(() -> bench.settings().snapToGrid().set(true));
        dragBetween(node(SPECIFICATION, "3"), node(SPECIFICATION, "3").add(-45, 25));
        Point moved = drawing("atm").placement().positions().get("3");
        assertThat(moved).isNotEqualTo(before.put("3", moved)).isEqualTo(moved.snapped(20));
        assertThat(drawing("atm").placement().positions()).isEqualTo(before);
        assertThat(node(SPECIFICATION, "0")).isEqualTo(still);
    }

    @Test
    void statesAreRenamedSelectedCopiedAndDeleted() throws Exception {
        open();
        doubleClickOn(node(IMPLEMENTATION, "t2"));
        write("t0", 0).push(KeyCode.ENTER);
        assertThat(text(".inline-help")).isEqualTo("Another state has this name.");
        write("x", 0);
        keys(KeyCode.ENTER);
        press(KeyCode.SHIFT);
        dragBetween(onScreen(IMPLEMENTATION, new Point(80, -45)), onScreen(IMPLEMENTATION, new Point(265, 40)));
        release(KeyCode.SHIFT);
        assertThat(haloed(IMPLEMENTATION)).containsExactlyInAnyOrder("t1", "t0x", "-20-");
        keys(KeyCode.SHORTCUT, KeyCode.C);
        keys(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(drawing("Stops").transitions()).endsWith(new Step("t2", "20", "t0x0"));
        keys(KeyCode.DELETE);
        assertThat(drawing("Stops").states()).containsExactly("t0", "t1", "t0x");
    }

    @Test
    void aLoopTakesSeveralActionsWithCompletionAndAnArrowBends() throws Exception {
        open();
        dragBetween(onScreen(IMPLEMENTATION, new Point(240, -17)), node(IMPLEMENTATION, "t2"));
        write("10, r", 0).push(KeyCode.TAB);
        keys(KeyCode.ENTER);
        assertThat(drawing("Stops").actions(Link.of("t2", "t2", false))).containsExactly("10", "req");
        dragBetween(onScreen(IMPLEMENTATION, new Point(60, 0)), onScreen(IMPLEMENTATION, new Point(60, 30)));
        Diagram.Arrow bent = read(() -> canvas(IMPLEMENTATION)
                .diagram()
                .arrow(Link.of("t0", "t1", false))
                .orElseThrow());
        assertThat(bent.curve().distance(new Point(60, 30))).isLessThan(3);
    }

    @Test
    void theTextEditsThePictureAndALineWithAMistakeIsLeftOut() throws Exception {
        open();
        keys(KeyCode.SHORTCUT, KeyCode.T);
        keys(KeyCode.SHORTCUT, KeyCode.END);
        write("t2 tau", 0);
        settle();
        assertThat(read(() -> lookup(".advice").queryAllAs(Label.class).stream()
                        .map(Label::getText)
                        .toList()))
                .contains("Line 4 is left out: A transition needs three parts: FROM ACTION TO.");
        assertThat(drawing("Stops").transitions()).hasSize(2);
        write(" t0", 0);
        settle();
        assertThat(verdicts()).isEqualTo("✓✓✓");
        assertThat(outline(IMPLEMENTATION, "t2").centre()).isEqualTo(new Point(240, 0));
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(workspace()).isEqualTo(Example.CASH_MACHINE.workspace());
    }
}
