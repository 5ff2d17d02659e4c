package org.lockstep.gui.practice;

import static java.util.Objects.requireNonNull;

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
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import org.lockstep.base.Words;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Items;
import org.lockstep.gui.support.Views;
import org.lockstep.refinement.Model;
import org.lockstep.teaching.NormalFormExercise;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.Notation;
import org.lockstep.workspace.Response;

/** The fields and buttons that an exercise's kind of answer needs. */
final class AnswerFields {
    private static final int LONGEST_STATE = 40;

    private final PracticeModel model;
    private final Runnable submitted;
    private final ObjectProperty<Response.Evidence> chosen = new SimpleObjectProperty<>(Response.Evidence.TRACE);
    private final Map<Model, CheckBox> ticks = new EnumMap<>(Model.class);
    private final Region root;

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

    AnswerFields(PracticeModel model, Runnable submitted) {
        this.model = model;
        this.submitted = submitted;
        root = Views.load("answer-fields", this);
        for (Model each : Model.COMMON) {
            CheckBox tick = new CheckBox(each.title());
            tick.setId("predict-" + each.tag());
            answer.getChildren().add(ticks.size(), tick);
            ticks.put(each, tick);
        }
        for (Response.Evidence each : Response.Evidence.values()) {
            evidence.getItems().add(Items.choice(title(each), each, chosen, chosen::set));
        }
        evidence.textProperty().bind(chosen.map(AnswerFields::title));
        Stream.of(givenTrace, givenRefusal).forEach(field -> field.setOnAction(event -> submit()));
        Controls.describe(submit, "Have the answer marked, and keep it", this::submit);
        Controls.describe(hint, "Get a hint", model::hint);
        Controls.describe(complete, "Fill in the rest", model::complete);
        Controls.describe(
                solution,
                "Show one right answer",
                () -> model.feedback.say(
                        model.exercise().get().orElseThrow().brief().solution()));
        Updates.follow(this::fill, model.marker.state());
        Updates.follow(this::show, chosen);
    }

    Region root() {
        return root;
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
        submitted.run();
    }

    void show() {
        Optional<Exercise> exercise =
                model.exercise().get().filter(unused -> model.marker.value().isPresent());
        Predicate<Exercise.Kind> is =
                kind -> exercise.filter(current -> current.kind() == kind).isPresent();
        Controls.present(
                root,
                exercise.isPresent()
                        && (!is.test(Exercise.Kind.NORMAL_FORM)
                                || model.building().isPresent()));
        ticks.values().forEach(tick -> Controls.present(tick, is.test(Exercise.Kind.PREDICT)));
        Controls.present(evidence, is.test(Exercise.Kind.COUNTEREXAMPLE));
        Controls.present(givenTrace, evidence.isVisible() && chosen.get() != Response.Evidence.NONE);
        Controls.present(givenRefusal, evidence.isVisible() && chosen.get() == Response.Evidence.FAILURE);
        Stream.of(givenSet, hint, complete)
                .forEach(node -> Controls.present(node, model.building().isPresent()));
        Controls.present(
                solution,
                exercise.filter(current -> !current.brief().solution().isBlank())
                        .isPresent());
    }
}
