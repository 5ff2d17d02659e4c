package org.lockstep.gui.status;

import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.collections.ListChangeListener;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.lockstep.base.Words;
import org.lockstep.gui.model.Answer;
import org.lockstep.gui.model.Workbench;
import org.lockstep.gui.support.Views;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.Property;
import org.lockstep.refinement.Result;
import org.lockstep.refinement.Verdict;
import org.lockstep.refinement.Violation;

/** The bottom line: the progress of whatever the user waits for, with Cancel, and the legend. */
public final class StatusLine {
    /** Work that ends sooner than this never shows its progress. */
    private static final Duration TICK = Duration.millis(150);

    private static final double SWEEP = 0.08;

    private final Workbench bench;
    private final Timeline ticker = new Timeline(new KeyFrame(TICK, tick -> showProgress()));
    private final Region root;

    @FXML
    private Label text;

    @FXML
    private ProgressBar progress;

    @FXML
    private Button cancel;

    @FXML
    private HBox legend;

    public StatusLine(Workbench bench) {
        this.bench = bench;
        root = Views.load("status", this);
        ticker.setCycleCount(Animation.INDEFINITE);
        Views.describe(cancel, "Cancel (Esc)", bench.jobs()::cancelAwaited);
        bench.jobs().awaited().addListener((ListChangeListener<Monitor>) change -> follow());
        Views.follow(this::follow, bench.checks().chosen());
        Views.follow(
                () -> legend.getChildren()
                        .setAll(Legend.entries(bench.settings().palette().get())),
                bench.settings().palette());
    }

    public Region root() {
        return root;
    }

    private void follow() {
        if (!bench.jobs().awaited().isEmpty()) {
            ticker.play();
            return;
        }
        ticker.stop();
        progress.setProgress(0);
        Views.present(progress, false);
        Views.present(cancel, false);
        text.setText(bench.checks().chosen().get() instanceof Answer.Done done ? summary(done.result()) : "");
    }

    private void showProgress() {
        bench.jobs().awaited().stream().findFirst().ifPresent(monitor -> {
            // Nothing knows how much is left, so the bar only shows that work goes on.
            progress.setProgress((progress.getProgress() + SWEEP) % 1);
            Views.present(progress, true);
            Views.present(cancel, true);
            text.setText(monitor.describe());
        });
    }

    private static String summary(Result result) {
        if (result.verdict() instanceof Verdict.Bisimilar) {
            return "Decided by minimising";
        }
        String unit =
                result.assertion() instanceof Assertion.HasProperty claim && claim.property() != Property.DETERMINISTIC
                        ? "state"
                        : "pair";
        // A missing trace ends in one more pair, with ∅, which the antichain never sees.
        boolean sink = result.counterexample()
                .filter(found -> found.violation() instanceof Violation.Trace)
                .isPresent();
        return Words.count(result.statistics().counters().antichainMisses() + (sink ? 2 : 1), unit) + " explored";
    }
}
