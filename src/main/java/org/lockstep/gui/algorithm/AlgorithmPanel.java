package org.lockstep.gui.algorithm;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.jobs.Computed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.question.QuestionItems;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Grids;
import org.lockstep.gui.support.RowCell;
import org.lockstep.gui.support.Transport;
import org.lockstep.gui.support.Views;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.inspect.SearchMoment;
import org.lockstep.teaching.Pseudocode;

/** The pseudocode with its current line, and the search's variables at that moment. */
public final class AlgorithmPanel {
    private final Question question;
    private final AlgorithmModel model;
    private final Computed<SearchReport> report;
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

    public AlgorithmPanel(AlgorithmModel model, Question question, Answers answers, Prompts prompts, Jobs jobs) {
        this.model = model;
        this.question = question;
        report = new Computed<>(jobs.forPictures());
        root = Views.load("algorithm", this);
        Stream.of(working, antichain)
                .forEach(list -> list.setCellFactory(
                        unused -> new RowCell<>(pair -> new RowCell.Row(new Label(), pair, List.of()))));
        transport = new Transport(model, model.player());
        controls.getChildren().add(0, transport.root());
        Controls.describe(previousIteration, "Back one iteration (Page Up)", model::previousIteration);
        Controls.describe(nextIteration, "On one iteration (Page Down)", model::nextIteration);
        QuestionItems items = new QuestionItems(question, prompts);
        algorithm.getItems().setAll(items.algorithms());
        order.getItems().setAll(items.orders());
        root.sceneProperty()
                .addListener((observable, old, scene) -> model.player().pause());
        Updates.follow(this::showReport, report.state());
        Updates.follow(this::show, model.now(), answers.chosen(), question.posedProperty(), root.sceneProperty());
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
        model.now()
                .get()
                .ifPresentOrElse(
                        at -> report.compute(job -> SearchReport.of(at, options)), () -> report.say(model.obstacle()));
        showReport();
        showCode(Pseudocode.of(options, question.claim().model()), moment);

        Grids.fill(
                tally,
                moment.map(at -> Grids.counters("So far", options.algorithm(), at.counters()))
                        .orElse(List.of()));
    }

    private void showReport() {
        SearchReport words = report.value().orElseGet(() -> SearchReport.saying(report.message()));
        sentence.setText(words.sentence());
        working.getItems().setAll(words.working());
        workingTitle.setText("working: " + Words.number(words.working().size()));
        antichain.getItems().setAll(words.antichain());
        antichainTitle.setText(Pseudocode.store(question.posed().options().algorithm()) + ": "
                + Words.number(words.antichain().size()));
        antichain
                .getItems()
                .addAll(words.evicted().stream()
                        .map(pair -> "✗ " + pair + " evicted")
                        .toList());
        antichain.scrollTo(antichain.getItems().size() - 1);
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
