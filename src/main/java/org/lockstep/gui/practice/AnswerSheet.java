package org.lockstep.gui.practice;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.lockstep.base.Words;
import org.lockstep.course.Marker;
import org.lockstep.gui.support.Items;
import org.lockstep.gui.support.Views;
import org.lockstep.refinement.Model;
import org.lockstep.teaching.Judgement;
import org.lockstep.teaching.NormalFormExercise;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.Notation;
import org.lockstep.workspace.Response;
import org.lockstep.workspace.Workspace;

/** The task, the fields that its kind of answer needs, and the feedback. Between exercises it has the sheet's notes. */
final class AnswerSheet {
    private static final String WELCOME =
            "Choose a kind of exercise, and start it on the pair that is shown or on a new puzzle. The verdicts, the normal form and the product stay hidden until you finish. The Course menu makes a sheet of exercises.";
    private static final int LONGEST_STATE = 40;
    private static final int LONGEST_HEADING = 60;

    private final PracticeModel model;
    private final Node onwards;
    private final ObjectProperty<Response.Evidence> chosen = new SimpleObjectProperty<>(Response.Evidence.TRACE);
    private final Map<Model, CheckBox> ticks = new EnumMap<>(Model.class);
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
    private FlowPane givenSet;

    @FXML
    private FlowPane answer;

    @FXML
    private MenuButton evidence;

    @FXML
    private TextField givenTrace;

    @FXML
    private TextField givenRefusal;

    @FXML
    private Button submit;

    @FXML
    private Button hint;

    @FXML
    private Button complete;

    @FXML
    private Button solution;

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
        for (Model each : Model.COMMON) {
            CheckBox tick = new CheckBox(each.title());
            tick.setId("predict-" + each.tag());
            answer.getChildren().add(ticks.size(), tick);
            ticks.put(each, tick);
        }
        for (Response.Evidence each : Response.Evidence.values()) {
            evidence.getItems().add(Items.choice(title(each), each, chosen, chosen::set));
        }
        evidence.textProperty().bind(chosen.map(AnswerSheet::title));
        Stream.of(givenTrace, givenRefusal).forEach(field -> field.setOnAction(event -> submit()));
        Views.describe(submit, "Have the answer marked, and keep it", this::submit);
        Views.describe(hint, "Get a hint", model::hint);
        Views.describe(complete, "Fill in the rest", model::complete);
        Views.describe(
                solution,
                "Show one right answer",
                () -> model.feedback.say(
                        model.exercise().get().orElseThrow().brief().solution()));
        Views.describe(showAgain, "Bring the systems of this exercise back into the views", model::show);
        Views.describe(startAgain, "Take back your answer, and your edits of its drawings", model::startAgain);
        Views.describe(finish, "End the exercise, and show the verdicts again", model::finish);
        offerPractice();
        warnOf(List.of());
        Views.follow(this::fill, model.marker.state());
        Views.follow(
                Views.soon(this::show),
                model.exercise(),
                model.marker.state(),
                model.feedback.state(),
                chosen,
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
        Views.present(altered, !changed.isEmpty());
    }

    private void offerPractice() {
        ObjectProperty<Exercise.Kind> kind = new SimpleObjectProperty<>(Exercise.Kind.PREDICT);
        Stream.of(Exercise.Kind.values())
                .filter(Exercise.Kind::suitsPuzzles)
                .forEach(each -> exerciseKind.getItems().add(Items.choice(each.title(), each, kind, kind::set)));
        exerciseKind.textProperty().bind(kind.map(Exercise.Kind::title));
        Views.describe(thisPair, "Start on the pair that is shown", () -> model.startOnThisPair(kind.get()));
        Views.describe(puzzle, "Start on a small generated pair", () -> model.startOnPuzzle(kind.get()));
    }

    private static String title(Response.Evidence evidence) {
        return switch (evidence) {
            case TRACE -> "A trace";
            case FAILURE -> "A failure";
            case DIVERGENCE -> "A divergence";
            case NONE -> "There is none";
        };
    }

    /** With the answer that has been saved. */
    private void fill() {
        Response saved = model.exercise().get().flatMap(Exercise::response).orElse(null);
        ticks.forEach((each, tick) -> tick.setSelected(saved instanceof Response.Prediction prediction
                && prediction.holding().contains(each)));
        Response.Example example = saved instanceof Response.Example own
                ? own
                : new Response.Example(Response.Evidence.TRACE, List.of(), List.of());
        chosen.set(example.evidence());
        givenTrace.setText(Notation.writeActions(example.trace()));
        givenRefusal.setText(Notation.writeActions(example.refusal()));
        givenSet.getChildren().clear();
        for (String state : model.building().map(NormalFormExercise::states).orElse(List.of())) {
            CheckBox tick = new CheckBox(Words.shorten(state, LONGEST_STATE));
            tick.setMnemonicParsing(false);
            tick.setUserData(state);
            givenSet.getChildren().add(tick);
        }
    }

    private void submit() {
        List<CheckBox> set = givenSet.getChildren().stream()
                .map(CheckBox.class::cast)
                .filter(CheckBox::isSelected)
                .toList();
        model.exercise()
                .get()
                .filter(unused -> model.marker.value().isPresent())
                .ifPresent(current -> {
                    switch (current.kind()) {
                        case PREDICT ->
                            model.submit(new Response.Prediction(Model.COMMON.stream()
                                    .filter(each ->
                                            requireNonNull(ticks.get(each)).isSelected())
                                    .collect(Collectors.toSet())));
                        case COUNTEREXAMPLE -> model.offer(chosen.get(), givenTrace.getText(), givenRefusal.getText());
                        case REPAIR, WRITE, DRAW -> model.submit(new Response.Work());
                        case NORMAL_FORM -> {
                            if (model.building().isPresent()
                                    && model.build(set.stream()
                                            .map(tick -> (String) tick.getUserData())
                                            .toList())) {
                                set.forEach(tick -> tick.setSelected(false));
                            }
                        }
                    }
                });
        show();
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
        Stream.of(finish, startAgain).forEach(button -> Views.present(button, exercise.isPresent()));
        Views.present(showAgain, !model.isShown());
        Views.present(onwards, exercise.isEmpty());
        Views.present(free, model.index().isEmpty() && (exercise.isPresent() || !noted));
        Views.present(thisPair, model.question().claim() instanceof Claim.Refines);
        showFields(exercise.filter(unused -> model.marker.value().isPresent()));
        Optional<Judgement> mark = model.feedback.value();
        feedback.setText(mark.map(it -> (it.yes() ? "✓ Right. " : "✗ Not right. ") + it.why())
                .orElse(model.feedback.message()));
        Views.present(feedback, !feedback.getText().isEmpty());
        feedback.pseudoClassStateChanged(
                Styles.STATE_SUCCESS, mark.filter(Judgement::yes).isPresent());
        Views.markFault(feedback, mark.filter(it -> !it.yes()).isPresent());
    }

    private void showFields(Optional<Exercise> exercise) {
        Predicate<Exercise.Kind> is =
                kind -> exercise.filter(current -> current.kind() == kind).isPresent();
        Views.present(
                answer,
                exercise.isPresent()
                        && (!is.test(Exercise.Kind.NORMAL_FORM)
                                || model.building().isPresent()));
        ticks.values().forEach(tick -> Views.present(tick, is.test(Exercise.Kind.PREDICT)));
        Views.present(evidence, is.test(Exercise.Kind.COUNTEREXAMPLE));
        Views.present(givenTrace, evidence.isVisible() && chosen.get() != Response.Evidence.NONE);
        Views.present(givenRefusal, evidence.isVisible() && chosen.get() == Response.Evidence.FAILURE);
        Stream.of(givenSet, hint, complete)
                .forEach(node -> Views.present(node, model.building().isPresent()));
        Views.present(
                solution,
                exercise.filter(current -> !current.brief().solution().isBlank())
                        .isPresent());
    }
}
