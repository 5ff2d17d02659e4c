package org.lockstep.gui.pane;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.story.Detour;
import org.lockstep.diagram.story.RunSpotlight;
import org.lockstep.diagram.story.Spotlight;
import org.lockstep.gui.checking.Answer;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.guide.Tour;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.lts.Lts;
import org.lockstep.network.Probe;
import org.lockstep.workspace.Claim;

/**
 * The step that one view follows, and the systems that it runs in. Of a large process that is an excerpt, which grows
 * where the user asks for the successors of an open state.
 */
public final class Scenery {
    private final View view;
    private final Question question;
    private final Answers answers;
    private final Tour tour;
    private final Notices notices;
    private final Jobs.Slot slot;
    private final ObjectProperty<Optional<Grown>> grown = new SimpleObjectProperty<>(Optional.empty());

    private record Grown(Lts start, Probe probe, Lts now) {}

    public Scenery(View view, Question question, Answers answers, Tour tour, Jobs jobs, Notices notices) {
        this.view = view;
        this.question = question;
        this.answers = answers;
        this.tour = tour;
        this.notices = notices;
        slot = jobs.foreground();
        question.posedProperty().addListener((observable, old, posed) -> {
            slot.abandon();
            grown.set(Optional.empty());
        });
    }

    /** Changes at each step. */
    ObservableValue<?> steps() {
        return tour.spotlight();
    }

    /** Changes when an excerpt has grown. */
    ObservableValue<?> growth() {
        return grown;
    }

    ObservableValue<Optional<Figure>> sketch() {
        return tour.sketch();
    }

    /** A spotlight counts only while it is on the systems being asked about, and in the workings only if it is on theirs. */
    Optional<Spotlight> spotlight() {
        Optional<Spotlight> step =
                step().filter(spotlight -> view == View.IMPLEMENTATION || question.claim() instanceof Claim.Refines);
        if (!view.showsSystem()
                && step.orElse(null) instanceof RunSpotlight explored
                && explored.follower().isPresent()
                && answers.chosen().get() instanceof Answer.Done done) {
            return Optional.of(
                    new Detour(explored, done.walk(), done.exploration().filter(unused -> isOfAnswer())));
        }
        return step.filter(spotlight -> view.showsSystem() || isOfAnswer());
    }

    /** Whether the systems' states have the numbers that they have in the answer. */
    boolean isOfAnswer() {
        return given().equals(answered());
    }

    /** The excerpt to show in place of a process's opening. */
    Lts excerpt(Lts opening) {
        Lts start = given().map(view::of).orElse(opening);
        return from(start).map(Grown::now).orElse(start);
    }

    /** Finds the transitions of an open state of the excerpt. */
    void expand(int state) {
        given().map(view::of).ifPresent(start -> {
            Probe probe = from(start).map(Grown::probe).orElseGet(() -> question.probe(view, start));
            slot.start(
                    job -> probe.around(state, job.monitor()),
                    now -> grown.set(Optional.of(new Grown(start, probe, now))),
                    notices::report);
        });
    }

    private Optional<Spotlight> step() {
        return tour.spotlight().getValue().filter(spotlight -> question.posed().isShownBy(spotlight.given()));
    }

    private Optional<List<Lts>> given() {
        return step().map(Spotlight::given).or(this::answered).or(question.posed()::given);
    }

    private Optional<List<Lts>> answered() {
        return answers.chosen().get() instanceof Answer.Done done
                ? Optional.of(done.exhibit().given())
                : Optional.empty();
    }

    private Optional<Grown> from(Lts start) {
        return grown.get().filter(last -> last.start().equals(start));
    }
}
