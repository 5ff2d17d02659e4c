package org.lockstep.gui.practice;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Library;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.guide.Tour;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.support.Choices;
import org.lockstep.gui.support.Items;
import org.lockstep.gui.support.RowCell;
import org.lockstep.gui.support.Views;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Exercise;

/** Chooses an exercise, and holds the sheet on which it is answered. */
public final class PracticePanel {
    private final Document document;
    private final Question question;
    private final PracticeModel model;
    private final ObjectProperty<Exercise.Kind> chosen = new SimpleObjectProperty<>(Exercise.Kind.PREDICT);
    private final Choices<Exercise> choices;
    private final Region root;

    @FXML
    private HBox frame;

    @FXML
    private MenuButton exerciseKind;

    @FXML
    private Button thisPair;

    @FXML
    private Button puzzle;

    @FXML
    private Button saveExercise;

    @FXML
    private Button removeExercise;

    @FXML
    private ListView<Exercise> exercises;

    public PracticePanel(Document document, Library library, Question question, Tour tour, Prompts prompts, Jobs jobs) {
        this.document = document;
        this.question = question;
        model = new PracticeModel(document, library, question, tour, jobs);
        root = Views.load("practice", this);
        frame.getChildren().add(new AnswerSheet(model).root());
        ExerciseSource source = new ExerciseSource(document, question, prompts);
        for (Exercise.Kind kind : Exercise.Kind.values()) {
            exerciseKind.getItems().add(Items.choice(kind.title(), kind, chosen, chosen::set));
        }
        exerciseKind.textProperty().bind(chosen.map(Exercise.Kind::title));
        Views.describe(thisPair, "Start on the pair that is shown", () -> model.start(source.onThisPair(chosen.get())));
        Views.describe(puzzle, "Start on a small generated pair", () -> model.start(source.onNewPuzzle(chosen.get())));
        Views.describe(
                saveExercise, "Save this exercise on this pair in the workspace", () -> source.save(chosen.get()));
        Views.describe(
                removeExercise,
                "Remove the selected exercise",
                () -> source.remove(exercises.getSelectionModel().getSelectedItem()));
        removeExercise
                .disableProperty()
                .bind(exercises.getSelectionModel().selectedItemProperty().isNull());
        exercises.setCellFactory(
                list -> new RowCell<>(exercise -> new RowCell.Row(new Label(), exercise.title(), List.of())));
        choices = new Choices<>(exercises, model::start);
        Views.follow(
                Views.soon(this::update), document.workspaceProperty(), question.posedProperty(), model.exercise());
    }

    public Region root() {
        return root;
    }

    private void update() {
        Stream.of(thisPair, saveExercise)
                .forEach(button -> button.setDisable(!(question.claim() instanceof Claim.Refines)));
        choices.fill(
                document.workspace().exercises(), each -> model.exercise().get().equals(Optional.of(each)));
    }
}
