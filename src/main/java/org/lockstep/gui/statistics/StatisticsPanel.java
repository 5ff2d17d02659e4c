package org.lockstep.gui.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.lockstep.base.Words;
import org.lockstep.gui.checking.Answer;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Grids;
import org.lockstep.gui.support.Views;
import org.lockstep.lts.Lts;
import org.lockstep.refinement.Algorithm;
import org.lockstep.refinement.Counters;
import org.lockstep.refinement.Statistics;
import org.lockstep.workspace.Exhibit;

/** The counters, sizes and times of the current check. */
public final class StatisticsPanel {
    private final Region root;

    @FXML
    private Label placeholder;

    @FXML
    private Node figures;

    @FXML
    private Label remark;

    @FXML
    private GridPane counters;

    @FXML
    private GridPane sizes;

    @FXML
    private GridPane times;

    public StatisticsPanel(Answers answers, Question question) {
        root = Views.load("statistics", this);
        Updates.follow(
                () -> show(answers.chosen().get(), question.posed().options().algorithm()), answers.chosen());
    }

    public Region root() {
        return root;
    }

    private void show(Answer answer, Algorithm algorithm) {
        Controls.present(placeholder, !(answer instanceof Answer.Done));
        Controls.present(figures, answer instanceof Answer.Done);
        Controls.present(
                remark, answer instanceof Answer.Done done && done.exhibit().isOnTheFly());
        if (answer instanceof Answer.Done done) {
            Statistics statistics = done.result().statistics();
            boolean onTheFly = done.exhibit().isOnTheFly();
            Grids.fill(
                    counters,
                    onTheFly
                            ? searched(statistics.counters())
                            : Grids.counters("Search", algorithm, statistics.counters()));
            Grids.fill(sizes, onTheFly ? sizes(done.exhibit()) : sizes(statistics.searched()));
            Grids.fill(
                    times,
                    Stream.concat(
                                    Stream.of(List.of("Phase", "Time")),
                                    statistics.times().entrySet().stream()
                                            .map(time -> List.of(
                                                    time.getKey().title(),
                                                    String.format(
                                                            Locale.ROOT,
                                                            "%,.1f ms",
                                                            time.getValue().toNanos() / 1e6))))
                            .toList());
        }
    }

    private static List<List<String>> searched(Counters counters) {
        return List.of(
                List.of("Search on the fly", "Count"),
                List.of("States", Words.number(counters.states())),
                List.of("Transitions", Words.number(counters.transitions())));
    }

    private static List<List<String>> sizes(Exhibit exhibit) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("System", "States", "Transitions")));
        for (int i = 0; i < exhibit.given().size(); i++) {
            Lts lts = exhibit.given().get(i);
            String name = Words.shorten(exhibit.claim().systems().get(i), 28);
            rows.add(
                    lts.isExcerpt()
                            ? List.of(name, "unknown", "unknown")
                            : List.of(name, Words.number(lts.stateCount()), Words.number(lts.transitionCount())));
        }
        return rows;
    }

    private static List<List<String>> sizes(List<Statistics.Size> systems) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("System", "States", "Transitions")));
        for (Statistics.Size size : systems) {
            rows.add(List.of(
                    Words.shorten(size.name(), 28), Words.number(size.states()), Words.number(size.transitions())));
            if (size.searchedStates() != size.states() || size.searchedTransitions() != size.transitions()) {
                rows.add(List.of(
                        "    minimised",
                        Words.number(size.searchedStates()),
                        Words.number(size.searchedTransitions())));
            }
        }
        return rows;
    }
}
