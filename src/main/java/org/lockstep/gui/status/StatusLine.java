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
import org.lockstep.gui.checking.Answer;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.guide.Perspective;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Ribbon;
import org.lockstep.lts.Monitor;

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
        Updates.follow(this::fitLegend, root.textProperty(), root.widthProperty(), cancel.fontProperty());
        ticker.setCycleCount(Animation.INDEFINITE);
        Controls.describe(cancel, "Cancel (Esc)", jobs::cancelAwaited);
        jobs.awaited().addListener((ListChangeListener<Monitor>) change -> follow());
        Updates.follow(this::follow, answers.chosen());
        Updates.follow(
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
        Controls.present(cancel, false);
        root.setText(answers.chosen().get() instanceof Answer.Done done ? Workload.of(done) : "");
    }

    private void showProgress() {
        // A job that only waits for another's system has counted nothing, and has nothing to tell.
        jobs.awaited().stream()
                .min(Comparator.comparing(monitor -> monitor.count() == 0))
                .ifPresent(monitor -> {
                    // Nothing knows how much is left, so the bar only shows that work goes on.
                    root.setProgress(root.getProgress() + SWEEP > 1 ? SWEEP : root.getProgress() + SWEEP);
                    Controls.present(cancel, true);
                    root.setText(monitor.describe());
                });
    }

    /** The figures of a long search need the legend's room. */
    private void fitLegend() {
        legend.setMaxWidth(Math.max(
                0,
                root.getWidth()
                        - Controls.width(root.getText(), cancel)
                        - cancel.getFont().getSize() * (cancel.isManaged() ? WITH_PROGRESS : MARGINS)));
    }
}
