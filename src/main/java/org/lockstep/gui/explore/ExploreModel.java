package org.lockstep.gui.explore;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.story.RunSpotlight;
import org.lockstep.diagram.story.Spotlight;
import org.lockstep.diagram.story.Walk;
import org.lockstep.gui.checking.Posed;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.guide.Guide;
import org.lockstep.gui.jobs.Computed;
import org.lockstep.gui.jobs.Feed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.lts.NamedLts;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.Run;
import org.lockstep.teaching.Simulation;
import org.lockstep.workspace.Claim;

/** A run that the user clicks together. Going back keeps the steps ahead, until another one is taken. */
public final class ExploreModel implements Guide {
    private final Question question;
    private final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.LOCKSTEP);
    private final Computed<Reached> reached;
    private final Feed<Optional<Spotlight>> spotlight;
    private int[] path = new int[0];
    private int position;
    private boolean wanted;

    /** Who runs. */
    enum Mode {
        LOCKSTEP("Both in lockstep"),
        IMPLEMENTATION("The implementation alone"),
        SPECIFICATION("The specification alone");

        final String title;

        Mode(String title) {
            this.title = title;
        }
    }

    /** Where the run is, and the whole of it with the steps ahead. */
    record Reached(Simulation simulation, Run whole, RunSpotlight spotlight) {}

    public ExploreModel(Question question, Jobs jobs) {
        this.question = question;
        reached = new Computed<>(jobs.background());
        spotlight = reached.state().part(state -> state.value().map(Reached::spotlight));
        question.posedProperty().addListener((observable, old, posed) -> {
            if (!old.systems().equals(posed.systems())) {
                path = new int[0];
                position = 0;
            }
            reached.say("");
            refresh();
        });
        question.concealed().addListener((observable, old, concealed) -> refresh());
    }

    /** Nothing is worked out before the panel has first been shown. */
    void wake() {
        wanted = true;
        refresh();
    }

    /** Takes over a witness at one of its steps. */
    public void branchOff(Walk.Place place) {
        mode.set(Mode.LOCKSTEP);
        Run run = place.walk().run();
        path = IntStream.range(0, run.length()).map(run::transition).toArray();
        goTo(place.position());
    }

    @Override
    public Feed<Optional<Spotlight>> spotlight() {
        return spotlight;
    }

    @Override
    public void first() {
        goTo(0);
    }

    @Override
    public void previous() {
        goTo(position - 1);
    }

    @Override
    public void next() {
        goTo(position + 1);
    }

    @Override
    public void last() {
        goTo(path.length);
    }

    Computed<Reached> reached() {
        return reached;
    }

    ReadOnlyObjectProperty<Mode> mode() {
        return mode;
    }

    void use(Mode next) {
        if ((next == Mode.SPECIFICATION) != (mode.get() == Mode.SPECIFICATION)) {
            path = new int[0];
            position = 0;
            reached.say("");
        }
        mode.set(next);
        refresh();
    }

    void goTo(int step) {
        position = Math.max(0, Math.min(step, path.length));
        refresh();
    }

    /** Takes a transition from the end of a run that is on screen. */
    void take(Run from, int transition) {
        path = IntStream.concat(IntStream.range(0, from.length()).map(from::transition), IntStream.of(transition))
                .toArray();
        last();
    }

    private void refresh() {
        Posed posed = question.posed();
        Optional<String> obstacle = posed.obstacle();
        if (!wanted || obstacle.isPresent()) {
            reached.say(obstacle.orElse(""));
            return;
        }
        boolean refinement = posed.claim() instanceof Claim.Refines;
        View home = refinement && mode.get() == Mode.SPECIFICATION ? View.SPECIFICATION : View.IMPLEMENTATION;
        boolean followed = refinement
                && mode.get() == Mode.LOCKSTEP
                && !question.concealed().get();
        int[] whole = path;
        int[] taken = Arrays.copyOf(path, position);
        reached.compute(job -> {
            Assertion assertion = posed.assertion();
            NamedLts system = home == View.SPECIFICATION
                    ? ((Assertion.Refinement) assertion).specification()
                    : assertion.implementation();
            Run run = Run.along(system.lts(), taken);
            Optional<Assertion.Refinement> pair =
                    followed ? Optional.of((Assertion.Refinement) assertion) : Optional.empty();
            Simulation simulation = pair.map(both -> Simulation.inLockstep(both, run, job.monitor()))
                    .orElseGet(() -> Simulation.alone(system, run, job.monitor()));
            Optional<RunSpotlight.Follower> follower = pair.map(both ->
                    new RunSpotlight.Follower(both.specification().lts(), simulation.before(), simulation.now()));
            return new Reached(
                    simulation,
                    Run.along(system.lts(), whole),
                    new RunSpotlight(posed.given().orElseThrow(), home, run, follower));
        });
    }
}
