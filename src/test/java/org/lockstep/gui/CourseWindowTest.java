package org.lockstep.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.lockstep.gui.files.Example;
import org.lockstep.workspace.WorkspaceFile;

class CourseWindowTest extends WindowFixture {
    private void enter(String field, String text) {
        interact(() -> (lookup(field).query() instanceof ComboBox<?> box
                        ? box.getEditor()
                        : lookup(field).queryTextInputControl())
                .setText(text));
        settle();
    }

    private void exercise(int number) {
        clickOn(read(() -> lookup("#exercises .label")
                .match((Labeled label) -> label.getText().startsWith(number + ". "))
                .queryLabeled()));
        settle();
        settle();
    }

    private String submit() {
        click("#submit");
        settle();
        return text("#feedback");
    }

    private void add(int task, String first, String second) {
        choose("Course", "Add Exercise");
        interact(() -> lookup("#taskKind")
                .queryAs(MenuButton.class)
                .getItems()
                .get(task)
                .fire());
        enter("#firstSystem", first);
        enter("#secondSystem", second);
        click("OK");
        settle();
    }

    @Test
    void answersAreSavedShownAsProgressAndGraded() throws Exception {
        open(Files.copy(
                Path.of("samples/exercises.lockstep"),
                Files.createDirectory(folder.resolve("in")).resolve("ada.lockstep")));
        exercise(1);
        click("#predict-T");
        assertThat(submit()).startsWith("✓");
        exercise(2);
        assertThat(submit()).startsWith("✗");
        choose("File", "Save");
        interact(stage::close);

        open(folder.resolve("in/ada.lockstep"));
        exercise(1);
        assertThat(read(() -> lookup("#predict-T").queryAs(CheckBox.class).isSelected()))
                .isTrue();
        assertThat(rows("#exercises")).extracting(row -> row.charAt(0)).containsExactly('✓', '✗', '○', '○');
        assertThat(text("#score")).isEqualTo("1 of 4 points");

        choose("Examples", "Drawings", "Exercises");
        prompts.willAnswer(folder.resolve("in"), folder.resolve("marks"));
        choose("Course", "Grade");
        assertThat(read(() -> lookup("#reasons").queryTextInputControl().getText()))
                .startsWith("Exercise 2: ")
                .contains("Exercise 4: Door ⊑FD Slam fails");
        click("Save as CSV…");
        click("Close");
        assertThat(folder.resolve("marks.csv")).content().contains("\"ada.lockstep\",\"\",1,4,1,0,0,0,");
    }

    @Test
    void aChangedSpecificationOrAnotherAssertionLeavesTheExerciseAsItWas() throws Exception {
        open(Path.of("samples/exercises.lockstep"));
        exercise(4);
        interact(() -> bench.document()
                .edit(
                        "Edit",
                        workspace ->
                                workspace.with("Door", workspace.source("Slam").orElseThrow())));
        exercise(1);
        exercise(4);
        click("Door is deadlock-free (F)");
        assertThat(submit()).startsWith("✗ Not right. Door ⊑FD Slam fails");
        assertThat(text("#altered")).startsWith("Door has been changed");
        click("#startAgain");
        assertThat(workspace().drawing("Door").orElseThrow().behaviour())
                .isEqualTo(Example.EXERCISES
                        .workspace()
                        .drawing("Door")
                        .orElseThrow()
                        .behaviour());
    }

    @Test
    void aSheetIsWrittenReorderedTriedAndHandedOut() throws Exception {
        open(Files.writeString(folder.resolve("s.csp"), "channel a\nP = a -> SKIP\nassert P [T= P\n"));
        choose("System", "Duplicate");
        add(5, "P", "Yours");
        add(2, "P", "P");
        add(4, "", "NEW");
        assertThat(text("#complaint")).contains("nothing is asked of it");
        enter("#firstSystem", "P drawn");
        click("OK");
        settle();
        exercise(3);
        choose("Course", "Move Up");
        choose("Course", "Edit Exercise");
        enter("#points", "2,5");
        click("OK");
        settle();
        exercise(1);
        choose("Course", "Delete Exercise");
        assertThat(workspace().exercises())
                .extracting(each -> each.title() + " " + each.brief().points())
                .containsExactly("Write NEW 2.5", "Build the normal form: P 1");
        exercise(2);
        for (String state : List.of("P", "SKIP", "Ω")) {
            clickOn(read(() -> lookup("#givenSet .check-box")
                    .match((Labeled tick) -> tick.getText().equals(state))
                    .queryLabeled()));
            assertThat(submit()).startsWith("✓");
        }

        prompts.willAnswer(folder.resolve("out"));
        choose("Course", "Hand Out as");
        assertThat(WorkspaceFile.read(folder.resolve("out.lockstep"))
                        .workspace()
                        .exercises())
                .hasSize(2)
                .allMatch(each -> each.response().isEmpty());
        choose("Course", "Try as");
        interact(((Stage) window("s, as a student sees it – Lockstep"))::close);
    }

    @Test
    void aLessonLeadsToTheNextAndExplainsItsSteps() throws Exception {
        open();
        choose("Examples", "A First Course", "6.");
        click("#nextLesson");
        settle();
        assertThat(text("#exerciseTitle")).startsWith("Lesson 7.");
        choose("View", "Focus", "Explore");
        await(() -> lookup("VM and CUSTOMER").tryQuery().isPresent());
        click("VM and CUSTOMER");
        choose("Step", "Why This Step");
        settle();
        assertThat(text("#proved")).isEqualTo("Why step 1, coin");
        assertThat(text("#statements")).contains("Together: ", "Prefix: ");
        enter("#provedEvent", "coffee");
        assertThat(text("#proved")).isEqualTo("Why coffee cannot come next");
        prompts.willAnswer(folder.resolve("proof"));
        click("#saveProof");
        assertThat(folder.resolve("proof.tex")).content().contains("\\cannot{coffee}", "it can only do tea");
    }

    @Test
    void aMarkGoesWhenItsAnswerIsEdited() throws Exception {
        open(Path.of("samples/exercises.lockstep"));
        exercise(4);
        click("#submit");
        assertThat(text("#feedback")).startsWith("✗");
        interact(() -> bench.document()
                .edit(
                        "Edit",
                        workspace ->
                                workspace.with("Slam", workspace.drawing("Door").orElseThrow())));
        settle();
        assertThat(text("#feedback")).isEmpty();
    }

    @Test
    void anExerciseAboutOneSystemNamesNoProperty() throws Exception {
        open(Path.of("samples/lesson-07.lockstep"));
        exercise(2);
        assertThat(read(() -> lookup("#models").query().isVisible())).isFalse();
        click("#finish");
        settle();
        assertThat(read(() -> lookup("#models").query().isVisible())).isTrue();
    }
}
