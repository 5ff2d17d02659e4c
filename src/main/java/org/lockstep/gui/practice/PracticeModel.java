package org.lockstep.gui.practice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.gui.checking.Posed;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Availability;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Edition;
import org.lockstep.gui.document.Library;
import org.lockstep.gui.guide.Tour;
import org.lockstep.gui.jobs.Computed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Model;
import org.lockstep.teaching.Judgement;
import org.lockstep.teaching.Marking;
import org.lockstep.teaching.NormalFormExercise;
import org.lockstep.teaching.Typed;
import org.lockstep.workspace.Behaviour;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.Workspace;

/** The exercise that is under way, and the marking of its answers. It follows the question to another pair or model. */
final class PracticeModel {
    final Computed<Judgement> feedback;
    private final Document document;
    private final Library library;
    private final Tour tour;
    private final Question question;
    private final ObjectProperty<Optional<Exercise>> exercise = new SimpleObjectProperty<>(Optional.empty());
    private Optional<NormalFormExercise> building = Optional.empty();

    /** The workspace when the exercise began, to tell whether a repair has changed the specification. */
    private Workspace atStart = Workspace.EMPTY;

    /** An exercise ends with the workspace that it began in. */
    private int generation;

    PracticeModel(Document document, Library library, Question question, Tour tour, Jobs jobs) {
        this.document = document;
        this.library = library;
        this.tour = tour;
        this.question = question;
        feedback = new Computed<>(jobs.foreground());
        question.posedProperty().addListener((observable, old, posed) -> follow());
        document.generation().addListener((observable, old, opened) -> follow());
    }

    ReadOnlyObjectProperty<Optional<Exercise>> exercise() {
        return exercise;
    }

    void start(Exercise next) {
        exercise.set(Optional.empty());
        question.conceal();
        question.ask(next.claim());
        atStart = document.workspace();
        generation = document.generation().get();
        prepare(next);
        exercise.set(Optional.of(next));
    }

    void finish() {
        exercise.set(Optional.empty());
        building = Optional.empty();
        draw();
        feedback.say("");
        question.reveal();
    }

    /** What the student is asked now. */
    String task(Exercise current) {
        Claim.Refines claim = current.claim();
        return switch (current.kind()) {
            case PREDICT ->
                "Tick each model in which " + claim.implementation() + " refines " + claim.specification() + ".";
            case COUNTEREXAMPLE ->
                "Name something that " + claim.implementation() + " shows and " + claim.specification()
                        + " does not allow in " + claim.model().title() + ".";
            case NORMAL_FORM ->
                building.map(NormalFormExercise::question)
                        .or(question.posed()::obstacleToWhole)
                        .orElse("This normal form is too large to build by hand.");
            case REPAIR ->
                "Edit " + claim.implementation()
                        + (goals(claim).size() == 1 ? " until this holds: " : " until these hold: ")
                        + String.join(
                                "; ", goals(claim).stream().map(Claim::title).toList()) + ".";
        };
    }

    boolean isBuilding() {
        return building.filter(form -> !form.isComplete()).isPresent();
    }

    void predict(Set<Model> holding) {
        mark((assertion, monitor) -> Marking.prediction(assertion, holding, monitor));
    }

    void offer(Marking.Evidence evidence, String traceText, String refusalText) {
        List<String> actions = question.posed().visibleActions();
        Typed trace = Typed.actions(evidence == Marking.Evidence.NONE ? "" : traceText, actions);
        Typed refusal = Typed.actions(evidence == Marking.Evidence.FAILURE ? refusalText : "", actions);
        question.posed()
                .obstacleToWhole()
                .or(trace::mistake)
                .or(refusal::mistake)
                .ifPresentOrElse(
                        feedback::say,
                        () -> mark((assertion, monitor) ->
                                Marking.counterexample(assertion, evidence, trace.names(), refusal.names(), monitor)));
    }

    /** Returns whether the set was right. */
    boolean build(String set) {
        Judgement judgement = building.orElseThrow().answer(set);
        draw();
        feedback.set(judgement);
        return judgement.yes();
    }

    void hint() {
        feedback.say(building.orElseThrow().hint());
    }

    void complete() {
        building.orElseThrow().complete();
        draw();
        feedback.say("The rest is filled in.");
    }

    void submitRepair() {
        Claim.Refines claim = exercise.get().orElseThrow().claim();
        List<Claim> goals = goals(claim);
        Optional<String> changed = goals.stream()
                .flatMap(goal -> goal.systems().stream())
                .filter(name -> !name.equals(claim.implementation())
                        && !behaviour(atStart, name).equals(behaviour(document.workspace(), name)))
                .findFirst();
        Edition edition = library.edition().get();
        if (changed.isPresent()) {
            feedback.set(new Judgement(
                    false,
                    changed.get() + " has been changed. Undo that: only " + claim.implementation()
                            + " is to be repaired."));
        } else {
            question.posed()
                    .obstacleToWhole()
                    .ifPresentOrElse(
                            feedback::say, () -> feedback.compute(job -> markRepair(goals, edition, job.monitor())));
        }
    }

    private static Judgement markRepair(List<Claim> goals, Edition edition, Monitor monitor) {
        List<Assertion> assertions = new ArrayList<>();
        for (Claim goal : goals) {
            List<Availability> systems = edition.subjects(goal).stream()
                    .map(subject -> subject.await(monitor))
                    .toList();
            Optional<String> obstacle = new Posed(goal, systems, CheckOptions.DEFAULT).obstacleToWhole();
            if (obstacle.isPresent()) {
                return new Judgement(false, obstacle.get());
            }
            assertions.add(goal.about(Availability.all(systems).orElseThrow()));
        }
        return Marking.repair(assertions, monitor);
    }

    private static Optional<Behaviour> behaviour(Workspace workspace, String name) {
        return workspace.drawing(name).map(Drawing::behaviour);
    }

    /** The exercise's own assertion, and the workspace's others about the same implementation. */
    private List<Claim> goals(Claim claim) {
        return Stream.concat(Stream.of(claim), document.workspace().claims().stream())
                .filter(each -> each.implementation().equals(claim.implementation()))
                .distinct()
                .toList();
    }

    private void mark(BiFunction<Assertion.Refinement, Monitor, Judgement> marking) {
        Posed posed = question.posed();
        posed.obstacleToWhole()
                .ifPresentOrElse(
                        feedback::say, () -> feedback.compute(job -> marking.apply(posed.refinement(), job.monitor())));
    }

    private void follow() {
        exercise.get().ifPresent(this::follow);
    }

    private void follow(Exercise current) {
        if (generation != document.generation().get() || !(question.claim() instanceof Claim.Refines claim)) {
            finish();
        } else if (claim.equals(current.claim())) {
            prepare(current);
        } else {
            start(new Exercise(current.kind(), claim, ""));
        }
    }

    private void prepare(Exercise current) {
        Claim claim = current.claim();
        building = question.posed()
                .whole()
                .filter(systems -> current.kind() == Exercise.Kind.NORMAL_FORM)
                .flatMap(systems -> NormalFormExercise.of(claim.hiding().apply(systems.get(0)), claim.model()));
        draw();
        feedback.say("");
    }

    private void draw() {
        tour.sketch()
                .set(building.map(NormalFormExercise::built)
                        .filter(built -> !built.states().isEmpty())
                        .map(built -> Figure.sketch(built.states(), built.transitions())));
    }
}
