package org.lockstep.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.util.Duration;
import org.fxmisc.richtext.CaretNode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lockstep.diagram.story.Walk;
import org.lockstep.gui.document.Settings;

class EditorWindowTest extends WindowFixture {
    private static final String LIBRARY = "channel coin, tea\n-- Serves for ever.\nVM = coin -> tea -> VM\n";
    private static final String SCRIPT =
            "include \"lib.csp\"\nFREE = tea -> FREE\nassert VM [T= VM\nassert VM [T= FREE\nassert VM :[deadlock free]\n";

    private Path library;

    @BeforeEach
    void openScript() throws Exception {
        library = Files.writeString(folder.resolve("lib.csp"), LIBRARY);
        open(Files.writeString(folder.resolve("s.csp"), SCRIPT));
        settle();
    }

    private CodeArea area() {
        return read(() -> lookup("#script")
                .match(node -> node.getParent().getParent().getParent().isVisible())
                .query());
    }

    private String shown() {
        CodeArea area = area();
        return read(area::getText);
    }

    private void caretAt(String text) {
        CodeArea area = area();
        interact(() -> {
            area.requestFocus();
            area.moveTo(text.isEmpty() ? area.getLength() : area.getText().indexOf(text));
        });
    }

    private void insert(String before, String text) {
        caretAt(before);
        CodeArea area = area();
        interact(() -> area.replaceSelection(text));
        settle();
    }

    private void enter(String field, String text) {
        interact(() -> lookup(field).queryTextInputControl().setText(text));
        settle();
    }

    @Test
    void aScriptOpensOnItsFirstFailureAndListsAllWithTheirCost() {
        assertThat(text("#headline")).isEqualTo("VM ⊑T FREE fails");
        assertThat(rows("#claims"))
                .hasSize(3)
                .allMatch(row -> row.matches(".*\\d m?s"))
                .extracting(row -> row.replaceFirst(" \\d.*", ""))
                .containsExactly("✓ VM [T= VM", "✗ VM [T= FREE", "✓ VM :[deadlock free]");
        click("VM :[deadlock free]");
        assertThat(text("#headline")).startsWith("VM is deadlock-free");
    }

    @Test
    void anEditThatCannotMatterKeepsTheCounterexampleAndMovesItsMarks() {
        keys(KeyCode.END);
        Object place = read(bench.stepper().place()::get);
        insert("FREE =", "-- A remark.\nOTHER = STOP\n");
        insert("OTHER", "?");
        CodeArea area = area();
        interact(area::deletePreviousChar);
        settle();
        settle();
        assertThat(read(() -> bench.stepper().place().get().orElseThrow().walk()))
                .isSameAs(((Walk.Place) ((Optional<?>) place).orElseThrow()).walk());
        keys(KeyCode.F6);
        choose("Step", "Last");
        assertThat(read(() -> area.getStyleOfChar(area.getText().indexOf("tea -> FREE"))))
                .containsAnyOf("fired", "blamed");

        insert("tea -> FREE", "coin -> ");
        assertThat(text("#headline")).isEqualTo("VM ⊑T FREE holds");
    }

    @Test
    void anEndlessAssertionIsStartedAndCancelledByItself() {
        insert("", "UP(n) = tea -> UP(n + 1)\nassert UP(0) :[deadlock free [F]]\n");
        assertThat(rows("#claims").get(3)).startsWith("? UP(0)");
        clickOn("#claims .check");
        await(() -> lookup("#claims .cost").queryAllAs(Label.class).stream()
                .anyMatch(label -> label.getText().endsWith("so far")));
        click("#claims .cancel");
        assertThat(text("#summary")).isEqualTo("2 ✓  1 ✗  1 ?");
    }

    @Test
    void aNameIsCompletedAsItIsTyped() {
        caretAt("");
        write("P = co", 0);
        await(() -> lookup("#completions").tryQuery().isPresent());
        keys(KeyCode.ENTER);
        assertThat(shown()).endsWith("P = coin");
    }

    @Test
    void aDefinitionInAnIncludedFileIsExplainedVisitedAndItsUsesListed() {
        caretAt("VM [T= FREE");
        choose("Script", "What Is This");
        assertThat(read(() -> lookup("#explanation-of-name .label").queryAllAs(Label.class).stream()
                        .map(Label::getText)
                        .toList()))
                .containsExactlyInAnyOrder("VM :: Proc", "Serves for ever.", "process, lib.csp:3");
        keys(KeyCode.F12);
        assertThat(shown()).isEqualTo(LIBRARY);
        keys(KeyCode.SHIFT, KeyCode.F12);
        assertThat(lookup("Usages (6)").tryQuery()).isPresent();
        choose("Script", "Go Back");
        assertThat(shown()).isEqualTo(SCRIPT);
    }

    @Test
    void aRenamingReachesIncludedFilesIsSavedAndIsUndoneAsOne() throws Exception {
        caretAt("tea");
        prompts.willAnswer("chai");
        keys(KeyCode.F2);
        settle();
        assertThat(library).hasContent(LIBRARY);
        choose("File", "Save");
        assertThat(library).hasContent(LIBRARY.replace("tea", "chai"));
        assertThat(shown()).isEqualTo(SCRIPT.replace("tea", "chai"));
        choose("Edit", "Undo");
        choose("File", "Save");
        assertThat(library).hasContent(LIBRARY);
        assertThat(folder.resolve("s.csp")).hasContent(SCRIPT);
    }

    @Test
    void aProblemIsMendedWithOneClick() {
        insert("tea -> FREE", "milk → ");
        click("Write ->");
        settle();
        click("Declare channel milk");
        settle();
        assertThat(shown()).contains("channel milk\n", "milk -> tea");
        assertThat(text("#explanation")).contains("milk");
    }

    @Test
    void matchesAreCountedAndReplaced() {
        caretAt("include");
        keys(KeyCode.SHORTCUT, KeyCode.F);
        enter("#sought", "free");
        assertThat(text("#matches")).isEqualTo("1 of 4");
        click("#matchCase");
        enter("#sought", "FREE");
        enter("#replacement", "GIFT");
        click("#replaceAll");
        assertThat(shown()).isEqualTo(SCRIPT.replace("FREE", "GIFT"));
        assertThat(text("#matches")).isEqualTo("3 replaced");
    }

    @Test
    void keysCommentALineAndEnlargeTheText() {
        caretAt("assert VM [T= FREE");
        keys(KeyCode.SHORTCUT, KeyCode.SLASH);
        assertThat(shown()).contains("\n-- assert VM [T= FREE\n");
        assertThat(rows("#claims")).hasSize(2);
        keys(KeyCode.SHORTCUT, KeyCode.EQUALS);
        assertThat(read(bench.settings().textSize()::get)).isEqualTo(Settings.USUAL_TEXT_SIZE + 1);
    }

    @Test
    void aMissingIncludeIsCreatedAndSavedWithTheScript() {
        insert("FREE =", "include \"more.csp\"\n");
        click("Create more.csp");
        settle();
        write("N = 1", 0);
        choose("File", "Save");
        assertThat(folder.resolve("more.csp")).content().endsWith("\nN = 1");
        assertThat(text("#headline")).isEqualTo("VM ⊑T FREE fails");
    }

    @Test
    void aCaretThatIsLeftAloneStaysLitUntilItMoves() {
        caretAt("FREE");
        CaretNode caret = area().getCaretSelectionBind().getUnderlyingCaret();
        await(() -> caret.getBlinkRate().equals(Duration.ZERO) && caret.isVisible());
        caretAt("assert");
        assertThat(read(caret::getBlinkRate)).isGreaterThan(Duration.ZERO);
    }
}
