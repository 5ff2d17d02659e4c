package org.lockstep.gui.algorithm;

import java.util.List;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.lockstep.base.Words;
import org.lockstep.diagram.story.SearchSpotlight;
import org.lockstep.gui.model.Question;
import org.lockstep.gui.model.Workbench;
import org.lockstep.gui.question.QuestionItems;
import org.lockstep.gui.support.Grids;
import org.lockstep.gui.support.Transport;
import org.lockstep.gui.support.Views;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.inspect.SearchMoment;
import org.lockstep.teaching.Pseudocode;

/** The pseudocode with its current line, and the search's variables at that moment. */
public final class AlgorithmPanel {
    private final Question question;
    private final AlgorithmModel model;
    private final Transport transport;
    private final Region root;

    @FXML
    private VBox code;

    @FXML
    private HBox controls;

    @FXML
    private Button previousIteration;

    @FXML
    private Button nextIteration;

    @FXML
    private Label progress;

    @FXML
    private MenuButton algorithm;

    @FXML
    private MenuButton order;

    @FXML
    private Label sentence;

    @FXML
    private Label workingTitle;

    @FXML
    private ListView<String> working;

    @FXML
    private Label antichainTitle;

    @FXML
    private ListView<String> antichain;

    @FXML
    private GridPane tally;

    public AlgorithmPanel(AlgorithmModel model, Workbench bench) {
        this.model = model;
        question = bench.question();
        root = Views.load("algorithm", this);
        transport = new Transport(model, model.player());
        controls.getChildren().add(0, transport.root());
        Views.describe(previousIteration, "Back one iteration (Page Up)", model::previousIteration);
        Views.describe(nextIteration, "On one iteration (Page Down)", model::nextIteration);
        QuestionItems items = new QuestionItems(bench);
        algorithm.getItems().setAll(items.algorithms());
        order.getItems().setAll(items.orders());
        root.sceneProperty()
                .addListener((observable, old, scene) -> model.player().pause());
        Views.follow(this::show, model.now(), bench.checks().chosen(), root.sceneProperty());
    }

    public Region root() {
        return root;
    }

    private void show() {
        if (root.getScene() == null) {
            return;
        }
        CheckOptions options = question.posed().options();
        Optional<SearchMoment> moment = model.now().get().map(SearchSpotlight::moment);
        algorithm.setText(QuestionItems.title(options.algorithm()));
        order.setText(QuestionItems.title(options.refinementOrder()));
        transport.show(model.index() == 0, model.isAtEnd());
        previousIteration.setDisable(model.index() == 0);
        nextIteration.setDisable(model.isAtEnd());
        progress.setText(model.progress());
        sentence.setText(model.sentence());
        showCode(Pseudocode.of(options, question.claim().model()), moment);
        working.getItems().setAll(model.working());
        workingTitle.setText("working: " + Words.number(working.getItems().size()));
        antichain.getItems().setAll(model.antichain());
        antichainTitle.setText(Pseudocode.store(options.algorithm()) + ": "
                + Words.number(antichain.getItems().size()));
        antichain
                .getItems()
                .addAll(model.evicted().stream()
                        .map(pair -> "✗ " + pair + " evicted")
                        .toList());
        antichain.scrollTo(antichain.getItems().size() - 1);
        Grids.fill(
                tally,
                moment.map(at -> Grids.counters("So far", options.algorithm(), at.counters()))
                        .orElse(List.of()));
    }

    private void showCode(Pseudocode pseudocode, Optional<SearchMoment> moment) {
        int current = moment.map(pseudocode::lineOf).orElse(-1);
        code.getChildren().clear();
        for (Pseudocode.Line line : pseudocode.lines()) {
            boolean marked = code.getChildren().size() == current;
            Label label = new Label("    ".repeat(line.depth()) + line.text(), new Label(marked ? "▶" : ""));
            label.getStyleClass().add(marked ? "current-line" : "code-line");
            label.setMaxWidth(Double.MAX_VALUE);
            code.getChildren().add(label);
        }
    }
}
