package org.lockstep.gui.practice;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.lockstep.base.Words;
import org.lockstep.course.Marker;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Items;
import org.lockstep.gui.support.Views;
import org.lockstep.teaching.Judgement;
import org.lockstep.teaching.NormalFormExercise;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.Workspace;

/** The task, above the fields for its answer and the feedback. Between exercises it has the sheet's notes. */
final class AnswerSheet {
    private static final String WELCOME =
            "Choose a kind of exercise, and start it on the pair that is shown or on a new puzzle. The verdicts, the normal form and the product stay hidden until you finish. The Course menu makes a sheet of exercises.";

    private static final int LONGEST_HEADING = 60;

    private final PracticeModel model;
    private final Node onwards;
    private final AnswerFields fields;
    private final Region root;

    @FXML
    private VBox page;

    @FXML
    private Label exerciseTitle;

    @FXML
    private Button showAgain;

    @FXML
    private Button startAgain;

    @FXML
    private Button finish;

    @FXML
    private Label task;

    @FXML
    private Label altered;

    @FXML
    private Label feedback;

    @FXML
    private Node free;

    @FXML
    private MenuButton exerciseKind;

    @FXML
    private Button thisPair;

    @FXML
    private Button puzzle;

    AnswerSheet(PracticeModel model, Node onwards) {
        this.model = model;
        this.onwards = onwards;
        root = Views.load("answer", this);
        page.getChildren().add(onwards);
        fields = new AnswerFields(model, this::show);
        page.getChildren().add(page.getChildren().indexOf(feedback), fields.root());
        Controls.describe(showAgain, "Bring the systems of this exercise back into the views", model::show);
        Controls.describe(startAgain, "Take back your answer, and your edits of its drawings", model::startAgain);
        Controls.describe(finish, "End the exercise, and show the verdicts again", model::finish);
        offerPractice();
        warnOf(List.of());

        Updates.follow(
                Updates.soon(this::show),
                model.exercise(),
                model.marker.state(),
                model.feedback.state(),
                model.question().posedProperty(),
                model.document().workspaceProperty());
    }

    Region root() {
        return root;
    }

    void warnOf(List<String> changed) {
        altered.setText(
                Words.list(changed, "and") + (changed.size() == 1 ? " has" : " have")
                        + " been changed here. Your answer is marked against the exercise's own. Undo takes that back, and for a drawing so does Start Again.");
        Controls.present(altered, !changed.isEmpty());
        show();
    }

    private void offerPractice() {
        ObjectProperty<Exercise.Kind> kind = new SimpleObjectProperty<>(Exercise.Kind.PREDICT);
        Stream.of(Exercise.Kind.values())
                .filter(Exercise.Kind::suitsPuzzles)
                .forEach(each -> exerciseKind.getItems().add(Items.choice(each.title(), each, kind, kind::set)));
        exerciseKind.textProperty().bind(kind.map(Exercise.Kind::title));
        Controls.describe(thisPair, "Start on the pair that is shown", () -> model.startOnThisPair(kind.get()));
        Controls.describe(puzzle, "Start on a small generated pair", () -> model.startOnPuzzle(kind.get()));
    }

    private void show() {
        Optional<Exercise> exercise = model.exercise().get();
        Workspace workspace = model.document().workspace();
        boolean noted = !workspace.exercises().isEmpty() && !workspace.notes().isBlank();
        // A short first paragraph is a heading.
        Optional<String> heading = workspace
                .notes()
                .lines()
                .findFirst()
                .filter(line -> noted
                        && line.length() <= LONGEST_HEADING
                        && workspace.notes().startsWith(line + "\n\n"));
        exerciseTitle.setText(exercise.map(current -> current.title()
                        + (model.index().isEmpty() ? "" : " (" + current.brief().pointsInWords() + ")"))
                .orElse(
                        workspace.exercises().isEmpty()
                                ? "Practise on any pair"
                                : heading.orElse("Choose an exercise")));
        task.setText(exercise.map(current -> (current.brief().instructions() + "\n"
                                + model.building()
                                        .map(NormalFormExercise::question)
                                        .or(() -> model.marker.value().map(Marker::task))
                                        .orElse(model.marker.message()))
                        .strip())
                .orElse(
                        noted
                                ? workspace
                                        .notes()
                                        .lines()
                                        .skip(heading.isPresent() ? 1 : 0)
                                        .collect(Collectors.joining("\n"))
                                        .strip()
                                : workspace.exercises().isEmpty()
                                        ? WELCOME
                                        : "Your answers are saved with the workspace."));
        Controls.present(finish, exercise.isPresent());
        // A script may hold other answers, so it is never put back.
        Controls.present(
                startAgain,
                exercise.filter(current -> altered.isVisible()
                                || !current.kind().isAnsweredBySystem()
                                || !workspace.isProcess(current.claim().implementation()))
                        .isPresent());
        Controls.present(showAgain, !model.isShown());
        Controls.present(onwards, exercise.isEmpty());
        Controls.present(free, model.index().isEmpty() && (exercise.isPresent() || !noted));
        Controls.present(thisPair, model.question().claim() instanceof Claim.Refines);
        fields.show();
        Optional<Judgement> mark = model.feedback.value();
        feedback.setText(mark.map(it -> (it.yes() ? "✓ Right. " : "✗ Not right. ") + it.why())
                .orElse(model.feedback.message()));
        Controls.present(feedback, !feedback.getText().isEmpty());
        feedback.pseudoClassStateChanged(
                Styles.STATE_SUCCESS, mark.filter(Judgement::yes).isPresent());
        Controls.markFault(feedback, mark.filter(it -> !it.yes()).isPresent());
    }
}
