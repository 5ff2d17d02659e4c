package org.lockstep.gui.sidebar;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.lockstep.base.Words;
import org.lockstep.gui.checking.Listed;
import org.lockstep.gui.checking.Outcome;
import org.lockstep.gui.checking.Scheduler;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.RowCell;

/** The row of an assertion: its mark and its words, and then what its check cost, or how far that has come. */
record AssertionRows(Scheduler scheduler, ObservableValue<?> ticks) implements Function<Listed, RowCell.Row> {
    @Override
    public RowCell.Row apply(Listed assertion) {
        Outcome outcome = assertion.outcome();
        Label sign = new Label();
        sign.getStyleClass().add("sign");
        Controls.show(outcome.mark(), sign);
        sign.setAccessibleText(outcome.mark().phrase());
        sign.setTooltip(Controls.tooltip(outcome.remark()));
        return new RowCell.Row(
                sign,
                assertion.title().replaceFirst("^assert\\s+", "").replaceAll("\\s*\\R\\s*", " "),
                ends(assertion));
    }

    private List<Node> ends(Listed assertion) {
        Outcome outcome = assertion.outcome();
        if (outcome instanceof Outcome.Decided decided) {
            // Beside small drawings the figures would only be in the way.
            return assertion.place().isEmpty() && decided.cost().time().toSeconds() == 0
                    ? List.of()
                    : List.of(remark(cost(decided.cost())));
        }
        if (outcome instanceof Outcome.Running running) {
            Label progress = remark("");
            progress.textProperty()
                    .bind(ticks.map(tick -> running.monitor().count() == 0
                            ? "checking"
                            : Words.number(running.monitor().count()) + " so far"));
            return List.of(
                    progress, button("cancel", Feather.SQUARE, "Cancel this check", () -> scheduler.cancel(assertion)));
        }
        if (outcome instanceof Outcome.Unfinished) {
            return List.of(button(
                    "check",
                    Feather.PLAY,
                    "Check this assertion, however long it takes",
                    () -> scheduler.check(assertion)));
        }
        return outcome instanceof Outcome.Mistaken ? List.of(remark("error")) : List.of();
    }

    private static String cost(Outcome.Cost cost) {
        long millis = cost.time().toMillis();
        String time =
                millis < 1000 ? Math.max(1, millis) + " ms" : String.format(Locale.ROOT, "%.1f s", millis / 1000.0);
        return cost.states() == 0 ? time : Words.count(cost.states(), "state") + " · " + time;
    }

    private static Label remark(String text) {
        Label label = new Label(text);
        label.getStyleClass().addAll("muted", "cost");
        return label;
    }

    private static Node button(String style, Feather icon, String description, Runnable action) {
        Button button = Controls.icon(icon, description, action);
        button.getStyleClass().add(style);
        button.setFocusTraversable(false);
        return button;
    }
}
