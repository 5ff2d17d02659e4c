package org.lockstep.gui.status;

import java.util.Comparator;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.controlsfx.control.StatusBar;
import org.lockstep.base.Words;
import org.lockstep.gui.checking.Answer;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.guide.Perspective;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.support.Ribbon;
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
    /** In letters: the margins, and those with the progress bar and its button. */
    private static final double MARGINS = 4;

    private static final double WITH_PROGRESS = 20;

    private final Answers answers;
    private final Jobs jobs;
    private final Timeline ticker = new Timeline(new KeyFrame(TICK, tick -> showProgress()));
    private final StatusBar root = new StatusBar();
    private final Button cancel = new Button("Cancel");
    private final Ribbon legend = new Ribbon();

    public StatusLine(Answers answers, Perspective perspective, Settings settings, Jobs jobs) {
        this.answers = answers;
        this.jobs = jobs;
        root.setId("status");
        root.setFocusTraversable(false);
        root.getRightItems().addAll(cancel, legend);
        cancel.setId("cancel");
        cancel.setMinWidth(Region.USE_PREF_SIZE);
        legend.getStyleClass().add("legend");
        legend.setAccessibleText("Legend");
        Views.follow(this::fitLegend, root.textProperty(), root.widthProperty(), cancel.fontProperty());
        ticker.setCycleCount(Animation.INDEFINITE);
        Views.describe(cancel, "Cancel (Esc)", jobs::cancelAwaited);
        jobs.awaited().addListener((ListChangeListener<Monitor>) change -> follow());
        Views.follow(this::follow, answers.chosen());
        Views.follow(
                () -> legend.getChildren()
                        .setAll(
                                perspective.shown().get() == Perspective.Kind.STATES
                                        ? Legend.entries(settings.palette().get())
                                        : Legend.ofComponents(settings.palette().get())),
                settings.palette(),
                perspective.shown());
    }

    public Region root() {
        return root;
    }

    private void follow() {
        if (!jobs.awaited().isEmpty()) {
            ticker.play();
            return;
        }
        ticker.stop();
        root.setProgress(0);
        Views.present(cancel, false);
        root.setText(answers.chosen().get() instanceof Answer.Done done ? summary(done) : "");
    }

    private void showProgress() {
        // A job that only waits for another's system has counted nothing, and has nothing to tell.
        jobs.awaited().stream()
                .min(Comparator.comparing(monitor -> monitor.count() == 0))
                .ifPresent(monitor -> {
                    // Nothing knows how much is left, so the bar only shows that work goes on.
                    root.setProgress(root.getProgress() + SWEEP > 1 ? SWEEP : root.getProgress() + SWEEP);
                    Views.present(cancel, true);
                    root.setText(monitor.describe());
                });
    }

    /** The figures of a long search need the legend's room. */
    private void fitLegend() {
        legend.setMaxWidth(Math.max(
                0,
                root.getWidth()
                        - Views.width(root.getText(), cancel)
                        - cancel.getFont().getSize() * (cancel.isManaged() ? WITH_PROGRESS : MARGINS)));
    }

    private static String summary(Answer.Done done) {
        Result result = done.result();
        if (done.exhibit().isOnTheFly()) {
            long states = result.statistics().counters().states();
            return states == 0
                    ? "Decided without a search"
                    : Words.count(states, "state") + " searched on the fly, after any reduction";
        }
        if (result.verdict() instanceof Verdict.Bisimilar) {
            return "Decided by minimising";
        }
        String unit =
                result.assertion() instanceof Assertion.HasProperty claim && claim.property() != Property.DETERMINISTIC
                        ? "state"
                        : "pair";
        int beyond = result.counterexample()
                .map(found -> found.violation().accept(new PairsBeyond()))
                .orElse(0);
        return Words.count(result.statistics().counters().antichainMisses() + 1 + beyond, unit) + " explored";
    }

    /** How many pairs at the end of a counterexample the antichain never sees. */
    private static final class PairsBeyond implements Violation.Visitor<Integer> {
        /** A missing trace ends in a pair with ∅. */
        @Override
        public Integer trace(Violation.Trace trace) {
            return 1;
        }

        @Override
        public Integer revival(Violation.Revival revival) {
            return 1;
        }

        @Override
        public Integer refusal(Violation.Refusal refusal) {
            return 0;
        }

        @Override
        public Integer divergence(Violation.Diverges diverges) {
            return 0;
        }

        @Override
        public Integer deadlock(Violation.Deadlock deadlock) {
            return 0;
        }

        @Override
        public Integer nondeterminism(Violation.Nondeterminism choice) {
            return 0;
        }
    }
}
