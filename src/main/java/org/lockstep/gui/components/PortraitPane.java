package org.lockstep.gui.components;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;
import org.lockstep.account.Chronicle;
import org.lockstep.base.Words;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.Highlights;
import org.lockstep.diagram.figure.SystemFigures;
import org.lockstep.diagram.figure.Wording;
import org.lockstep.diagram.layout.AutomaticLayout;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.layout.Room;
import org.lockstep.geometry.Link;
import org.lockstep.gui.canvas.GraphCanvas;
import org.lockstep.gui.canvas.Halos;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.guide.Accounts;
import org.lockstep.gui.jobs.Computed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Seat;
import org.lockstep.network.anatomy.Anatomy;
import org.lockstep.network.anatomy.Portrait;
import org.lockstep.network.anatomy.Pose;

/** One component's own transition system, with its state at the current step lit. */
final class PortraitPane {
    private static final double LEGIBLE = 0.62;

    final GraphCanvas canvas;
    final Frame frame;

    private final Computed<Drawn> drawn;
    private Optional<Sitter> sitter = Optional.empty();
    private Optional<Accounts.Moment> moment = Optional.empty();

    /** A component of a system, and its pose at the step. */
    private record Sitter(Lts system, int component, Pose pose) {}

    private record Drawn(Sitter sitter, Portrait portrait, Diagram diagram) {
        /** A whole picture does for every pose. */
        boolean shows(Sitter other) {
            return sitter.equals(other)
                    || (sitter.system().equals(other.system())
                            && sitter.component() == other.component()
                            && diagram.figure().notice().isEmpty());
        }
    }

    PortraitPane(Settings settings, Jobs jobs, Runnable close) {
        canvas = new GraphCanvas(settings.palette());
        frame = new Frame("component", canvas.node());
        frame.add(Feather.CROSSHAIR, "Fit the whole picture", canvas::fit);
        frame.add(Feather.X, "Close the component's picture", close);
        drawn = new Computed<>(jobs.forPictures());
        canvas.use(new Picker(canvas, node -> {}));
        Updates.follow(this::update, drawn.state());
    }

    void show(Accounts.Moment now, int component) {
        Chronicle chronicle = now.account().chronicle();
        Sitter next = new Sitter(
                chronicle.run().lts(),
                component,
                chronicle.pose(Math.max(chronicle.first(), now.position()), component));
        boolean other = !sitter.equals(Optional.of(next));
        if (sitter.filter(last -> last.component() == component).isEmpty()) {
            canvas.viewport().release();
        }
        sitter = Optional.of(next);
        moment = Optional.of(now);
        if (other) {
            // What is drawn already is kept, and anything on its way is dropped.
            drawn.value()
                    .filter(last -> last.shows(next))
                    .ifPresentOrElse(drawn::set, () -> drawn.compute(job -> draw(next, job.monitor())));
        }
        update();
    }

    /** Changes when a picture has been drawn. */
    ObservableValue<?> arrivals() {
        return drawn.state();
    }

    /** Whether the picture is there, and can be read whole in so much room. */
    boolean fits(double width, double height) {
        double least = LEGIBLE * canvas.viewport().magnification();
        return sitter.flatMap(now -> drawn.value().filter(last -> last.shows(now)))
                .map(last -> last.diagram().bounds())
                .filter(box -> least * box.width() <= width && least * box.height() <= height)
                .isPresent();
    }

    /** Lets go of the system. */
    void rest() {
        sitter = Optional.empty();
        moment = Optional.empty();
        drawn.say("");
    }

    private void update() {
        Optional<Drawn> current = sitter.flatMap(now -> drawn.value().filter(last -> last.shows(now)));
        frame.outdate(current.isEmpty());
        String name = sitter.flatMap(
                        now -> moment.map(step -> step.account().cast().name(now.component())))
                .orElse("");
        String notice = current.map(last -> last.diagram().figure().notice())
                .filter(text -> !text.isEmpty())
                .or(() -> current.map(
                        last -> "its own " + Words.count(last.portrait().lts().stateCount(), "state")))
                .orElse("");
        frame.say(
                Words.shorten(name, 40),
                notice
                        + sitter.filter(now -> now.pose().condition() == Seat.Condition.OFF)
                                .map(now -> " · not running")
                                .orElse(""),
                drawn.message());
        current.ifPresent(last -> {
            Highlights highlights = highlights(last.portrait(), sitter.orElseThrow(), moment.orElseThrow());
            canvas.show(last.diagram(), last.diagram(), highlights, Halos.NONE);
            highlights.current().stream()
                    .filter(unused -> !canvas.viewport().isHeld())
                    .forEach(canvas::reveal);
        });
    }

    private static Highlights highlights(Portrait portrait, Sitter now, Accounts.Moment moment) {
        Chronicle chronicle = moment.account().chronicle();
        Function<Pose, Optional<String>> id = pose -> portrait.state(pose).stream()
                .mapToObj(portrait.lts()::stateName)
                .findFirst();
        Optional<String> current = id.apply(now.pose()).filter(unused -> moment.isKnown());
        Set<Link> taken = chronicle
                .row(moment.position())
                .filter(row -> row.actors().contains(now.component()))
                .flatMap(row -> id.apply(chronicle.pose(row.position() - 1, now.component()))
                        .flatMap(from -> current.map(to -> Link.of(
                                from,
                                to,
                                Alphabet.isInternal(Chronicle.part(row, now.component())
                                        .act()
                                        .event())))))
                .stream()
                .collect(Collectors.toSet());
        return new Highlights(current.stream().collect(Collectors.toSet()), taken, Set.of(), Set.of());
    }

    private static Drawn draw(Sitter sitter, Monitor monitor) {
        Portrait portrait = Anatomy.study(
                        sitter.system(), monitor, anatomy -> anatomy.portrait(sitter.component(), sitter.pose()))
                .orElseThrow();
        Figure figure = new SystemFigures(portrait.lts(), portrait.lts(), Wording.SHORT, monitor)
                .around(portrait.state(sitter.pose()).stream().boxed().toList(), List.of());
        return new Drawn(sitter, portrait, AutomaticLayout.of(figure, Room.PANE, monitor));
    }
}
