package org.lockstep.gui.algorithm;

import javafx.fxml.FXML;
import javafx.scene.chart.AreaChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.lockstep.gui.checking.Mark;
import org.lockstep.gui.question.QuestionItems;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Grids;
import org.lockstep.gui.support.Views;
import org.lockstep.refinement.inspect.Comparison;

/** One algorithm of a comparison: its verdict, its counters and a chart of {@code working}. */
final class AlgorithmCard {
    private final Region root;

    @FXML
    private Label name;

    @FXML
    private Label ending;

    @FXML
    private GridPane tally;

    @FXML
    private AreaChart<Number, Number> chart;

    @FXML
    private NumberAxis iterations;

    @FXML
    private NumberAxis working;

    AlgorithmCard(Comparison.Entry entry) {
        root = Views.load("card", this);
        name.setText(QuestionItems.title(entry.algorithm()));
        Controls.show(
                switch (entry.ending()) {
                    case HOLDS -> Mark.HOLDS;
                    case FAILS, WRONGLY_FAILS -> Mark.FAILS;
                    case STOPPED -> Mark.UNKNOWN;
                },
                ending);
        ending.setText(ending.getText()
                + switch (entry.ending()) {
                    case HOLDS -> " holds";
                    case FAILS -> " fails";
                    case WRONGLY_FAILS -> " fails: a wrong verdict";
                    case STOPPED -> " stopped at the limit";
                });
        Grids.fill(tally, Grids.counters("Counters", entry.algorithm(), entry.counters()));
        XYChart.Series<Number, Number> series = new XYChart.Series<>();
        entry.profile()
                .samples()
                .forEach(sample -> series.getData().add(new XYChart.Data<>(sample.iteration(), sample.working())));
        chart.getData().add(series);
        scale(iterations, entry.profile().iterations());
        scale(working, entry.counters().workingMax());
    }

    Region root() {
        return root;
    }

    /** Only the two ends are numbered, which is all that a small chart has room for. */
    private static void scale(NumberAxis axis, long most) {
        axis.setUpperBound((double) Math.max(1, most));
        axis.setTickUnit(axis.getUpperBound());
        axis.setTickLabelFormatter(new StringConverter<>() {
            @Override
            public String toString(Number value) {
                return value.longValue() < 10_000
                        ? Long.toString(value.longValue())
                        : Math.round(value.doubleValue() / 1000) + "k";
            }

            @Override
            public Number fromString(String text) {
                throw new UnsupportedOperationException("An axis never reads its labels");
            }
        });
    }
}
