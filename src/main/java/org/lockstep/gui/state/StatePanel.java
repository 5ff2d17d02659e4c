package org.lockstep.gui.state;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.Words;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.guide.Pointer;
import org.lockstep.gui.guide.Stepper;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.ColumnFit;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Grids;
import org.lockstep.gui.support.Views;
import org.lockstep.teaching.Facts;
import org.lockstep.teaching.Observations;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Notation;

/** The facts of the node pointed at, the traces of both systems side by side, and a form to ask about one. */
public final class StatePanel {
    private static final int USUAL_DEPTH = 3;
    private static final int GREATEST_DEPTH = 30;

    private final Question question;
    private final StateModel model;
    private final TableColumn<Observations.Row, String> specification;
    private final TableColumn<Observations.Row, String> implementation;
    private final TableColumn<Observations.Row, String> difference;
    private final Region root;

    @FXML
    private SegmentedButton sections;

    @FXML
    private HBox columns;

    @FXML
    private Label subject;

    @FXML
    private VBox facts;

    @FXML
    private Label listing;

    @FXML
    private Spinner<Integer> depth;

    @FXML
    private TableView<Observations.Row> traces;

    @FXML
    private Label unlisted;

    @FXML
    private TextField askedTrace;

    @FXML
    private TextField askedRefusal;

    @FXML
    private VBox replies;

    public StatePanel(Question question, Answers answers, Stepper stepper, Pointer pointer, Jobs jobs) {
        this.question = question;
        model = new StateModel(question, answers, stepper, pointer, jobs);
        root = Views.load("state", this);
        takeTurnsWhenNarrow();
        depth.setValueFactory(new SpinnerValueFactory.IntegerSpinnerValueFactory(0, GREATEST_DEPTH, USUAL_DEPTH));
        ColumnFit.install(traces);
        Grids.column(traces, "Trace", row -> Words.trace(row.trace()));
        specification = Grids.column(traces, "", row -> row.specification().text());
        implementation = Grids.column(traces, "", row -> row.implementation().text());
        difference = Grids.column(traces, "", row -> row.difference().title());

        traces.setRowFactory(table -> new TraceRow());
        traces.getSelectionModel().selectedItemProperty().addListener((observable, old, row) -> {
            if (row != null) {
                askedTrace.setText(Notation.writeActions(row.trace()));
            }
        });
        question.generation().addListener((observable, old, generation) -> {
            askedTrace.clear();
            askedRefusal.clear();
        });
        Updates.follow(this::showFacts, model.facts.state());
        Updates.follow(this::showTraces, model.observations.state());
        Updates.follow(this::showReplies, model.replies.state());
        whileShown(model::describe, pointer.target(), stepper.place(), answers.chosen());
        whileShown(() -> model.list(depth.getValue()), depth.valueProperty());
        whileShown(
                () -> model.ask(askedTrace.getText(), askedRefusal.getText()),
                askedTrace.textProperty(),
                askedRefusal.textProperty());
    }

    public Region root() {
        return root;
    }

    /** Where the three columns would be cramped, buttons choose one. */
    private void takeTurnsWhenNarrow() {
        ReadOnlyBooleanProperty narrow = Controls.narrow(root, subject);
        ObjectProperty<Node> chosen =
                new SimpleObjectProperty<>(columns.getChildren().get(0));
        for (Node column : columns.getChildren()) {
            ToggleButton button = new ToggleButton(column.getAccessibleText());
            button.setOnAction(event -> {
                chosen.set(column);
                button.setSelected(true);
            });
            sections.getButtons().add(button);
            Updates.follow(
                    () -> {
                        button.setSelected(column.equals(chosen.get()));
                        Controls.present(column, !narrow.get() || button.isSelected());
                        Controls.present(sections, narrow.get());
                    },
                    narrow,
                    chosen);
        }
    }

    private void whileShown(Runnable work, ObservableValue<?>... causes) {
        Updates.follow(
                () -> (root.getScene() == null ? (Runnable) model::rest : work).run(),
                Stream.concat(
                                Stream.of(causes),
                                Stream.of(root.sceneProperty(), question.posedProperty(), question.concealed()))
                        .toArray(ObservableValue<?>[]::new));
    }

    private void showFacts() {
        subject.setText(model.facts.value().map(Facts::title).orElse(model.facts.message()));
        facts.getChildren().clear();
        for (Facts.Line line : model.facts.value().map(Facts::lines).orElse(List.of())) {
            Text heading = new Text(line.heading() + "  ");
            heading.getStyleClass().add("fact-heading");
            facts.getChildren().add(new TextFlow(heading, new Text(line.text())));
        }
    }

    private void showTraces() {
        Optional<Observations> listed = model.observations.value();
        Claim claim = question.claim();
        specification.setText(claim.systems().get(0));
        implementation.setText(claim.implementation());
        difference.setText("In " + claim.model().tag());
        Stream.of(specification, difference).forEach(column -> column.setVisible(claim instanceof Claim.Refines));
        traces.setItems(
                FXCollections.observableArrayList(listed.map(Observations::rows).orElse(List.of())));
        unlisted.setText(
                listed.isPresent()
                        ? "Too many states are reached by internal steps alone."
                        : model.observations.message());
        listing.setText(listed.filter(all -> !all.whole())
                .map(some -> "The first " + Words.count(some.rows().size(), "trace"))
                .orElse("Traces, with maximal refusals"));
    }

    private void showReplies() {
        replies.getChildren()
                .setAll(
                        model.replies.value().isEmpty()
                                ? List.of(Controls.paragraph(model.replies.message()))
                                : List.of());
        for (StateModel.Reply reply : model.replies.value().orElse(List.of())) {
            Label summary = Controls.paragraph(reply.summary());
            summary.getStyleClass().addAll("heading", "reply");
            replies.getChildren().addAll(summary, Controls.paragraph(reply.reasons()));
        }
    }

    /** Marks a row that breaks the refinement, and has the whole of it in its tooltip. */
    private static final class TraceRow extends TableRow<Observations.Row> {
        @Override
        protected void updateItem(Observations.@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            Controls.markFault(this, row != null && row.difference().breaksRefinement());
            setTooltip(
                    row == null
                            ? null
                            : new Tooltip(Words.trace(row.trace()) + "\nSpecification: "
                                    + row.specification().text() + "\nImplementation: "
                                    + row.implementation().text()));
        }
    }
}
