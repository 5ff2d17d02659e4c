package org.lockstep.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lockstep.diagram.figure.View.IMPLEMENTATION;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.lockstep.diagram.figure.Look;
import org.lockstep.diagram.figure.View;
import org.lockstep.format.FileType;
import org.lockstep.gui.checking.Answer;
import org.lockstep.workspace.WorkspaceFile;

class ScriptWindowTest extends WindowFixture {
    private static final String SCRIPT =
            "channel a, b\nP = a -> P\nQ = a -> b -> Q\nassert P [T= Q\nassert not P [FD= Q \\ {b}\n";

    private Path file;

    private void openScript() throws Exception {
        file = Files.writeString(folder.resolve("s.csp"), SCRIPT);
        open(file);
        settle();
    }

    private CodeArea area() {
        return lookup("#script").query();
    }

    private void replace(String old, String next) {
        interact(() -> area().replaceText(
                        area().getText().indexOf(old), area().getText().indexOf(old) + old.length(), next));
        settle();
    }

    @Test
    void assertionsAreMarkedAndAClickOpensOne() throws Exception {
        openScript();
        assertThat(text("#line-4") + text("#line-5")).isEqualTo("✗✗");
        keys(KeyCode.END);
        assertThat(text("#headline")).isEqualTo("P ⊑T Q fails");
        assertThat(marked(IMPLEMENTATION, Look.CURRENT)).containsExactly("Q", "-b-");

        click("#line-5");
        assertThat(text("#headline")).isEqualTo("P ⊑FD Q \\ {b} holds");
        assertThat(labels(IMPLEMENTATION, element -> true)).contains("-τ (b)-");

        clickOn("#prompt").write("b -> SKIP\n", 0);
        settle();
        assertThat(labels(IMPLEMENTATION, element -> true)).contains("b -> SKIP", "-✓-", "Ω");
    }

    @Test
    void anEditIsCheckedAMistakeIsMarkedAndBothAreUndone() throws Exception {
        openScript();
        replace("a -> b -> Q", "a -> Q");
        assertThat(text("#line-4") + verdicts()).isEqualTo("✓✓✓✓");

        replace("a -> P", "a -> Nope");
        assertThat(rows("#problems"))
                .singleElement()
                .asString()
                .startsWith("✗ Nope is not defined.")
                .endsWith("s.csp:2");
        assertThat(read(() -> area().getStyleOfChar(area().getText().indexOf("Nope"))))
                .containsExactly("mistake");
        assertThat(verdicts()).isEqualTo("???");

        choose("Edit", "Undo");
        choose("Edit", "Undo");
        assertThat(read(() -> area().getText())).isEqualTo(SCRIPT);
        keys(KeyCode.SHORTCUT, KeyCode.F);
        write("NOT", 0);
        assertThat(read(() -> area().getSelectedText())).isEqualTo("not");
    }

    @Test
    void theScriptIsSavedAsTextAndReloadedUnlessThatWouldLoseAnEdit() throws Exception {
        openScript();
        replace("P [T= Q", "Q [T= Q");
        choose("File", "Save");
        assertThat(file).content().startsWith("channel").contains("Q [T= Q");

        Files.writeString(file, SCRIPT + "-- theirs");
        await(() -> area().getText().endsWith("-- theirs"));
        assertThat(stage.getTitle()).doesNotContain("•");

        replace("theirs", "mine");
        Files.writeString(file, SCRIPT + "-- theirs again");
        await(() -> bench.notices().current().get().isPresent());
        assertThat(read(() -> area().getText())).endsWith("-- mine");
    }

    @Test
    void aDrawingOfAProcessMakesTheScriptPartOfAWorkspace() throws Exception {
        openScript();
        choose("System", "Duplicate");
        prompts.willAnswer(folder.resolve("both"));
        choose("File", "Save");

        assertThat(file).hasContent(SCRIPT);
        assertThat(WorkspaceFile.read(folder.resolve("both.lockstep")).workspace())
                .isEqualTo(workspace());
        assertThat(workspace().names()).containsExactly("Q drawn");
    }

    @Test
    void aProcessIsSavedAsEveryWritableTypeUnderAnyOfItsExtensions() throws Exception {
        openScript();
        for (FileType type : FileType.writable()) {
            Path copy = folder.resolve(
                    "copy" + type.extensions().get(type.extensions().size() - 1));
            prompts.willAnswer(copy);
            choose("System", "Save As", type.title());

            assertThat(copy).isNotEmptyFile();
        }
    }

    @Test
    void theViewsFollowAnAssertionThatIsRewritten() throws Exception {
        openScript();
        replace(SCRIPT, "channel c\nR = c -> R\nassert STOP [F= R");

        assertThat(text("#headline")).isEqualTo("STOP ⊑F R fails");
    }

    @Test
    void theListsStayWithinReachAndAShortcutTypesNothing() throws Exception {
        openScript();
        interact(area()::requestFocus);
        keys(KeyCode.SHORTCUT, KeyCode.DIGIT2);
        assertThat(read(() -> area().getText())).isEqualTo(SCRIPT);

        click("#addClaim");
        assertThat(workspace().claims()).hasSize(1);
    }

    @Test
    void aLongNameIsItsNumberInsideAPair() throws Exception {
        openScript();
        replace("a -> b -> Q", "a -> a -> a -> a -> a -> a -> a -> b -> Q");

        assertThat(labels(IMPLEMENTATION, element -> true)).contains("1");
        assertThat(read(() -> canvas(IMPLEMENTATION).diagram().figure().key()))
                .anyMatch(line -> line.startsWith("1 = a -> a"));
        assertThat(labels(View.PRODUCT, element -> true)).contains("({P}, 1)");
    }

    @Test
    void aWarningIsUnderlinedAndToldUntilItIsHeeded() throws Exception {
        openScript();
        replace("P = a -> P", "P = a -> P\nR = P \\ {a} [] Q");
        click("Problems (1)");
        assertThat(rows("#problems"))
                .singleElement()
                .asString()
                .startsWith("! ")
                .contains("write (P \\ {a})");
        assertThat(text("#line-5")).isEqualTo("✗");

        click("s.csp:3");
        assertThat(read(() -> area().getStyleOfChar(area().getSelection().getStart())))
                .contains("doubtful")
                .doesNotContain("mistake");

        replace("P \\ {a} []", "(P \\ {a}) []");
        assertThat(rows("#problems")).isEmpty();
    }

    @Test
    void thePromptGivesValuesAndTypesAndRecallsThem() throws Exception {
        openScript();
        for (String line : List.of("6 * 7", ":type P", "head(<>)")) {
            clickOn("#prompt");
            interact(() -> lookup("#prompt").queryTextInputControl().setText(line));
            keys(KeyCode.ENTER);
            settle();
        }
        keys(KeyCode.UP);
        keys(KeyCode.UP);

        assertThat(read(() -> lookup("#transcript").queryParent().getChildrenUnmodifiable().stream()
                        .map(label -> ((Labeled) label).getText())
                        .toList()))
                .containsExactly(
                        "> 6 * 7", "42", "> :type P", "P :: Proc", "> head(<>)", "the empty sequence has no head.");
        assertThat(read(() -> lookup("#prompt").queryTextInputControl().getText()))
                .isEqualTo(":type P");
    }

    @Test
    void readingAsFdrMakesWarningsErrorsAndTerminationADeadlock() throws Exception {
        open(Files.writeString(folder.resolve("t.csp"), "assert SKIP :[deadlock free]\n"));
        settle();
        assertThat(text("#line-1") + text("#headline")).startsWith("✓SKIP is deadlock-free");

        choose("Check", "Read as FDR");
        assertThat(text("#line-1") + text("#headline")).startsWith("✗SKIP is not deadlock-free");

        replace("assert", "x = 1 + true\ny = 2 + false\nassert");
        assertThat(rows("#problems")).hasSize(2).allMatch(row -> row.startsWith("✗ expected a number"));

        choose("Check", "Read as FDR");
        assertThat(text("#line-1") + text("#line-2") + text("#line-3")).isEqualTo("!!✓");
    }

    @Test
    void aFinerModelIsAnsweredWhenItIsChosen() throws Exception {
        open(Path.of("samples/finer-models.csp"));
        settle();
        assertThat(verdicts() + text("#headline")).isEqualTo("✓✓✓BOTH_OR_NONE ⊑V COINS_ONLY fails");

        choose("Check", "In refusal testing with");
        assertThat(text("#headline")).isEqualTo("BOTH_OR_NONE ⊑RD COINS_ONLY fails");
    }

    @Test
    void aCheckThatIsAskedForWhileTheScriptIsBeingReadGoesToTheEnd() throws Exception {
        String script = "channel a\nP(n) = n < 1 & a -> P(n + 1)\nassert RUN({a}) [T= P(0)\n";
        open(Files.writeString(folder.resolve("count.csp"), script));
        interact(() -> {
            bench.document()
                    .edit(
                            "Typing",
                            workspace ->
                                    workspace.changingScript(text -> text.withText(script.replace("< 1", "< 40000"))));
            bench.question().askAgain();
        });
        await(() -> !bench.library().edition().get().isBeingParsed()
                && !(bench.answers().chosen().get() instanceof Answer.Waiting));
        assertThat(read(bench.answers().chosen()::get)).isInstanceOf(Answer.Done.class);
    }
}
