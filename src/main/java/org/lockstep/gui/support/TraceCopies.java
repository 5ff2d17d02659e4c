package org.lockstep.gui.support;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import org.lockstep.base.Words;
import org.lockstep.diagram.story.RunSpotlight;
import org.lockstep.diagram.story.Spotlight;
import org.lockstep.diagram.story.Walk;
import org.lockstep.gui.guide.Tour;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.refinement.Run;
import org.lockstep.workspace.Cspm;
import org.lockstep.workspace.Notation;

/** Puts the trace of the witness, or of what has been explored, on the clipboard. */
public final class TraceCopies {
    private TraceCopies() {}

    /** As new items for one menu. */
    public static List<MenuItem> items(Tour tour, Notices notices) {
        ObservableValue<Boolean> running =
                tour.spotlight().map(step -> run(step).isPresent());
        return List.of(
                Items.when(
                        running,
                        Items.item(
                                "_Copy Trace as Text",
                                () -> copy(tour, run -> Notation.writeActions(run.trace()), notices))),
                Items.when(
                        running, Items.item("Copy Trace as CSP_M Process", () -> copy(tour, Cspm::process, notices))));
    }

    private static Optional<Run> run(Optional<Spotlight> step) {
        return step.orElse(null) instanceof Walk.Place place
                ? Optional.of(place.walk().run())
                : step.filter(RunSpotlight.class::isInstance).map(explored -> ((RunSpotlight) explored).run());
    }

    private static void copy(Tour tour, Function<Run, String> writer, Notices notices) {
        run(tour.spotlight().get()).map(writer).ifPresent(text -> {
            Texts.copy(text);
            notices.passing(
                    Notices.Level.NOTE, text.isEmpty() ? "The trace is empty." : "Copied " + Words.shorten(text, 120));
        });
    }
}
