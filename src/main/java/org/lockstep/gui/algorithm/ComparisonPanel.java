package org.lockstep.gui.algorithm;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.lockstep.gui.checking.Posed;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.jobs.Computed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.question.QuestionItems;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Views;
import org.lockstep.refinement.SearchOrder;
import org.lockstep.refinement.inspect.Comparison;

/** The three algorithms on the current pair, side by side. */
public final class ComparisonPanel {
    /** Where each algorithm is stopped: enough to show a blow-up, and over within a second. */
    private static final int MOST_PAIRS = 1_000_000;

    private final Question question;
    private final Computed<Comparison> comparison;
    private final Region root;

    @FXML
    private RadioButton depthFirst;

    @FXML
    private RadioButton breadthFirst;

    @FXML
    private Label remark;

    @FXML
    private HBox cards;

    public ComparisonPanel(Question question, Jobs jobs) {
        this.question = question;
        comparison = new Computed<>(jobs.foreground());
        root = Views.load("comparison", this);
        new ToggleGroup().getToggles().addAll(depthFirst, breadthFirst);
        Updates.follow(this::show, comparison.state());
        Updates.follow(
                this::compare,
                question.posedProperty(),
                question.concealed(),
                breadthFirst.selectedProperty(),
                root.sceneProperty());
    }

    public Region root() {
        return root;
    }

    private void compare() {
        Optional<String> obstacle = question.obstacleToRefinement().or(question.posed()::obstacleToWhole);
        comparison.say(obstacle.orElse("Comparing…"));
        if (obstacle.isEmpty() && root.getScene() != null) {
            Posed posed = question.posed();
            SearchOrder order = breadthFirst.isSelected() ? SearchOrder.BREADTH : SearchOrder.DEPTH;
            comparison.compute(job ->
                    Comparison.of(posed.refinement(), order, job.monitor().limitStates(MOST_PAIRS)));
        }
    }

    private void show() {
        List<Comparison.Entry> entries =
                comparison.value().map(Comparison::entries).orElse(List.of());
        cards.getChildren()
                .setAll(entries.stream()
                        .map(entry -> new AlgorithmCard(entry).root())
                        .toList());
        remark.setText(entries.isEmpty() ? comparison.message() : remark(entries));
        Controls.markFault(
                remark, entries.stream().anyMatch(entry -> entry.ending() == Comparison.Ending.WRONGLY_FAILS));
    }

    private String remark(List<Comparison.Entry> entries) {
        String remarks = entries.stream()
                .filter(entry -> !entry.remark().isEmpty())
                .map(entry -> entry.ending() == Comparison.Ending.STOPPED
                        ? QuestionItems.title(entry.algorithm()) + " stopped. " + entry.remark()
                        : entry.remark())
                .collect(joining(" "));
        return remarks.isEmpty()
                ? "All three agree on " + question.claim().title() + ". Each chart has a scale of its own."
                : remarks;
    }
}
