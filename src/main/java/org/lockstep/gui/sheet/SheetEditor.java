package org.lockstep.gui.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import javafx.stage.Window;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Library;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.layout.Layout;
import org.lockstep.gui.layout.Panel;
import org.lockstep.gui.practice.PracticeModel;
import org.lockstep.gui.support.Items;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Exercise;

/** Adds, edits, reorders and deletes exercises. The one that is under way is the one meant. */
public record SheetEditor(
        Document document,
        Library library,
        Question question,
        PracticeModel practice,
        Layout layout,
        Jobs jobs,
        Window window) {
    /** As new items for one menu. */
    public List<MenuItem> items() {
        return List.of(
                Items.item("_Add Exercise…", this::add),
                Items.when(has(0), Items.item("_Edit Exercise…", this::edit)),
                Items.when(has(-1), Items.item("Move _Up", () -> move(-1))),
                Items.when(has(1), Items.item("Move _Down", () -> move(1))),
                Items.when(
                        has(0),
                        Items.item(
                                "De_lete Exercise",
                                () -> change("Delete Exercise", (sheet, index) -> sheet.remove(index)))));
    }

    /** Whether there is an exercise so many places from the chosen one. */
    private ObservableValue<Boolean> has(int places) {
        return Bindings.createBooleanBinding(
                () -> practice.place().get().stream()
                        .anyMatch(index -> index + places >= 0
                                && index + places
                                        < document.workspace().exercises().size()),
                practice.place(),
                document.workspaceProperty());
    }

    private void add() {
        Claim asked = question.claim();
        Claim.Refines claim = asked instanceof Claim.Refines own
                ? own
                : new Claim.Refines(asked.implementation(), asked.model(), asked.implementation(), asked.hiding());
        Exercise draft = Exercise.set(
                practice.exercise()
                        .get()
                        .map(Exercise::kind)
                        .filter(Exercise.Kind::suitsPuzzles)
                        .orElse(Exercise.Kind.PREDICT),
                claim,
                Exercise.Brief.PLAIN,
                document.workspace());
        ask(draft, "Add Exercise", (sheet, exercise) -> sheet.add(exercise));
    }

    private void edit() {
        practice.index()
                .ifPresent(index -> ask(
                        document.workspace().exercises().get(index),
                        "Edit Exercise",
                        (sheet, exercise) -> sheet.set(index, exercise)));
    }

    private void ask(Exercise draft, String edit, BiConsumer<List<Exercise>, Exercise> put) {
        new ExerciseDialog(draft, library.edition().get().names(), document, jobs).show(window, edit, outcome -> {
            List<Exercise> sheet = new ArrayList<>(outcome.workspace().exercises());
            put.accept(sheet, outcome.exercise());
            document.edit(edit, unused -> outcome.workspace().withExercises(sheet));
            layout.show(Panel.PRACTICE);
        });
    }

    private void move(int places) {
        change("Move Exercise", (sheet, index) -> Collections.swap(sheet, index, index + places));
    }

    private void change(String edit, ObjIntConsumer<List<Exercise>> change) {
        practice.index().ifPresent(index -> {
            List<Exercise> sheet = new ArrayList<>(document.workspace().exercises());
            change.accept(sheet, index);
            document.edit(edit, workspace -> workspace.withExercises(sheet));
        });
    }
}
