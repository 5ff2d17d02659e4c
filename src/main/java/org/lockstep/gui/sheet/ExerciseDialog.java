package org.lockstep.gui.sheet;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.stage.Window;
import org.lockstep.base.Words;
import org.lockstep.course.Scaffold;
import org.lockstep.course.Vetting;
import org.lockstep.format.FileProblem;
import org.lockstep.format.Text;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Items;
import org.lockstep.gui.support.Modal;
import org.lockstep.gui.support.Views;
import org.lockstep.lts.Hiding;
import org.lockstep.refinement.Model;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.Workspace;

/** Sets an exercise on the systems as they are now. It closes only on one that can be marked. */
final class ExerciseDialog {
    private static final int MOST_STATES = 100_000;

    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final Document document;
    private final Jobs.Slot slot;
    private final Hiding hiding;
    private final ObjectProperty<Exercise.Kind> kind;
    private final ObjectProperty<Model> model;

    @FXML
    private MenuButton taskKind;

    @FXML
    private Label firstLabel;

    @FXML
    private ComboBox<String> firstSystem;

    @FXML
    private Label secondLabel;

    @FXML
    private ComboBox<String> secondSystem;

    @FXML
    private MenuButton taskModel;

    @FXML
    private TextArea instructions;

    @FXML
    private TextArea modelAnswer;

    @FXML
    private TextField points;

    @FXML
    private CheckBox varied;

    @FXML
    private Label complaint;

    /** The workspace has a place for the answer, and not yet the exercise. */
    record Outcome(Workspace workspace, Exercise exercise) {}

    ExerciseDialog(Exercise draft, List<String> names, Document document, Jobs jobs) {
        this.document = document;
        slot = jobs.foreground();
        hiding = draft.claim().hiding();
        kind = new SimpleObjectProperty<>(draft.kind());
        model = new SimpleObjectProperty<>(draft.claim().model());
        dialog.getDialogPane().setContent(Views.load("exercise", this));
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        Stream.of(Exercise.Kind.values())
                .forEach(each -> taskKind.getItems().add(Items.choice(each.title(), each, kind, kind::set)));
        Stream.of(Model.values())
                .forEach(each -> taskModel.getItems().add(Items.choice(each.title(), each, model, model::set)));
        taskKind.textProperty().bind(kind.map(Exercise.Kind::title));
        taskModel.textProperty().bind(model.map(Model::title));
        Stream.of(firstSystem, secondSystem).forEach(box -> box.getItems().setAll(names));
        firstSystem.setValue(draft.hasSpecification() ? draft.claim().specification() : "");
        secondSystem.setValue(draft.claim().implementation());
        instructions.setText(draft.brief().instructions());
        modelAnswer.setText(draft.brief().solution());
        points.setText(draft.brief().points().toPlainString());
        varied.setSelected(draft.brief().varied());
        kind.addListener((observable, old, now) -> suggestSystems(draft, old, now));
        Updates.follow(this::relabel, kind);
    }

    void show(Window owner, String title, Consumer<Outcome> accepted) {
        Modal.over(owner, dialog);
        dialog.setTitle(title);
        dialog.getDialogPane().lookupButton(ButtonType.OK).addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            accept(accepted);
        });
        dialog.setOnHiding(hiding -> slot.abandon());
        dialog.show();
    }

    private void suggestSystems(Exercise draft, Exercise.Kind old, Exercise.Kind now) {
        secondSystem.setValue(
                now == draft.kind() || now.suitsPuzzles()
                        ? draft.claim().implementation()
                        : (now == Exercise.Kind.WRITE ? "ANSWER" : "Answer ")
                                + (document.workspace().exercises().size() + 1));
        String first = firstSystem.getEditor().getText();
        if (now == Exercise.Kind.WRITE && document.workspace().isProcess(first)) {
            firstSystem.setValue("");
        } else if (old == Exercise.Kind.WRITE && first.isEmpty()) {
            firstSystem.setValue(draft.claim().specification());
        }
    }

    private void relabel() {
        boolean writes = kind.get() == Exercise.Kind.WRITE;
        boolean draws = kind.get() == Exercise.Kind.DRAW;
        firstLabel.setText(writes ? "Equivalent to" : draws ? "Process" : "Specification");
        secondLabel.setText(writes ? "Process to write" : draws ? "Drawing to make" : "Implementation");
        firstSystem.setAccessibleText(firstLabel.getText());
        secondSystem.setAccessibleText(secondLabel.getText());
        firstSystem.setPromptText(writes ? "No picture: only the script's assertions about it" : "");
        taskModel.setDisable(draws || kind.get() == Exercise.Kind.PREDICT);
        varied.setDisable(!kind.get().suitsPuzzles());
        complaint.getStyleClass().remove("danger");
        complaint.setText("The exercise keeps a copy of its systems as they are now."
                + (kind.get().isAnsweredBySystem()
                        ? " The answer must also meet "
                                + (writes
                                        ? "every assertion that depends on it."
                                        : "the workspace's other assertions about it.")
                        : ""));
    }

    private void accept(Consumer<Outcome> accepted) {
        String second = Text.canonical(secondSystem.getEditor().getText().strip());
        String typed = Text.canonical(firstSystem.getEditor().getText().strip());
        String first = typed.isEmpty() && kind.get() == Exercise.Kind.WRITE ? second : typed;
        if (first.isEmpty() || second.isEmpty()) {
            complain("Name both systems.");
            return;
        }
        if (!points.getText().strip().matches("\\d{1,6}([.,]\\d{1,3})?")) {
            complain("Give the points as a number, such as 2 or 0.5.");
            return;
        }
        Exercise.Kind task = kind.get();
        Claim.Refines claim = new Claim.Refines(first, model.get(), second, hiding);
        Exercise.Brief brief = new Exercise.Brief(
                instructions.getText().strip(),
                new BigDecimal(points.getText().strip().replace(',', '.')),
                modelAnswer.getText().strip(),
                varied.isSelected() && task.suitsPuzzles(),
                "");
        Workspace before = document.workspace();
        slot.start(
                job -> {
                    Workspace workspace = Scaffold.forAnswer(before, task, claim);
                    Exercise exercise = Exercise.set(task, claim, brief, workspace);
                    Optional<String> objection =
                            Vetting.objectionToSetting(exercise, job.monitor().limitStates(MOST_STATES));
                    if (objection.isPresent()) {
                        throw new FileProblem("This cannot be set", objection.get());
                    }
                    return new Outcome(workspace, exercise);
                },
                outcome -> {
                    dialog.close();
                    accepted.accept(outcome);
                },
                failure -> complain(failure.message()));
    }

    private void complain(String text) {
        complaint.setText(Words.shorten(text, 240));
        complaint.getStyleClass().remove("danger");
        complaint.getStyleClass().add("danger");
        dialog.getDialogPane().getScene().getWindow().sizeToScene();
    }
}
