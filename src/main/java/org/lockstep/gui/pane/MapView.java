package org.lockstep.gui.pane;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import org.lockstep.diagram.layout.Overview;
import org.lockstep.diagram.paint.OverviewPainter;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.diagram.paint.Surface;
import org.lockstep.diagram.story.Walk;
import org.lockstep.gui.canvas.GraphCanvas;
import org.lockstep.gui.canvas.Tool;
import org.lockstep.gui.jobs.Computed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Items;
import org.lockstep.lts.Lts;

/** A large system as a map, in place of the neighbourhood of the current step. A double click goes to a state there. */
final class MapView implements Tool {
    private static final double REACH_PIXELS = 12;

    private final ToggleButton toggle;
    private final GraphCanvas canvas;
    private final Computed<Overview> map;
    private final IntConsumer seek;
    private Optional<Lts> system = Optional.empty();
    private Optional<Walk.Place> step = Optional.empty();
    private OptionalInt pointed = OptionalInt.empty();

    MapView(ToggleButton toggle, ObservableValue<Palette> palette, Jobs jobs, IntConsumer seek) {
        this.toggle = toggle;
        this.seek = state -> {
            toggle.setSelected(false);
            seek.accept(state);
        };
        canvas = new GraphCanvas(palette);

        canvas.node().getStyleClass().add("map");
        canvas.node().setAccessibleText("Map of all states");
        map = new Computed<>(jobs.background());
        canvas.use(this);
        offer(Optional.empty(), Optional.empty());
        Updates.follow(() -> map.value().ifPresent(overview -> canvas.frame(overview.bounds())), map.state());
    }

    GraphCanvas canvas() {
        return canvas;
    }

    /** The one that is on the map now. */
    Optional<Lts> system() {
        return system;
    }

    /** The toggle is there for a system that is drawn only in part, if that is built and not too large. */
    void offer(Optional<Lts> partlyDrawn, Optional<Walk.Place> place) {
        Optional<Lts> mappable =
                partlyDrawn.filter(lts -> !lts.isExcerpt() && lts.stateCount() <= Overview.MOST_STATES);
        Controls.present(toggle, mappable.isPresent());
        toggle.setSelected(toggle.isSelected() && mappable.isPresent());
        Optional<Lts> next = mappable.filter(unused -> toggle.isSelected());
        canvas.node().setVisible(next.isPresent());
        step = place;
        if (!next.equals(system)) {
            system = next;
            pointed = OptionalInt.empty();
            map.say("");
            next.ifPresent(lts -> map.compute(job -> Overview.of(lts, job.monitor())));
        }
        canvas.repaint();
    }

    @Override
    public void hover(Optional<Hit> hit) {
        OptionalInt now = hit.map(this::state).orElse(OptionalInt.empty());
        if (!now.equals(pointed)) {
            pointed = now;
            canvas.repaint();
        }
    }

    @Override
    public void doubleClick(Hit hit) {
        state(hit).ifPresent(seek);
    }

    @Override
    public List<MenuItem> menu(Hit hit) {
        return Stream.concat(
                        state(hit).stream().mapToObj(state -> Items.item("Show This State", () -> seek.accept(state))),
                        Stream.of(Items.item("Fit", canvas::fit)))
                .toList();
    }

    @Override
    public void decorate(Surface surface, Palette palette) {
        OptionalInt current = step.map(
                        place -> OptionalInt.of(place.walk().run().state(place.position())))
                .orElse(OptionalInt.empty());
        map.value()
                .ifPresent(overview -> new OverviewPainter(
                                overview,
                                surface,
                                palette,
                                canvas.viewport().visible(),
                                canvas.viewport().zoom())
                        .paint(step.map(place -> place.walk().run()), current, pointed));
    }

    private OptionalInt state(Hit hit) {
        return map.value()
                .map(overview -> overview.stateAt(
                        hit.at(),
                        Math.max(
                                Overview.CELL / 3,
                                REACH_PIXELS / canvas.viewport().zoom())))
                .orElse(OptionalInt.empty());
    }
}
