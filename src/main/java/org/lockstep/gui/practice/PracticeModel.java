package org.lockstep.gui.practice;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.gui.model.Computed;
import org.lockstep.gui.model.Question;
import org.lockstep.gui.model.Workbench;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Assertion;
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

    private final Workbench bench;
    private final Question question;
    private final ObjectProperty<Optional<Exercise>> exercise = new SimpleObjectProperty<>(Optional.empty());
    private Optional<NormalFormExercise> building = Optional.empty();

    /** The workspace when the exercise began, to tell whether a repair has changed the specification. */
    private Workspace atStart = Workspace.EMPTY;

    PracticeModel(Workbench bench) {
        this.bench = bench;
        question = bench.question();
        feedback = new Computed<>(bench.jobs().foreground());
        question.posedProperty()
                .addListener((observable, old, posed) -> exercise.get().ifPresent(this::follow));
        bench.document().generation().addListener((observable, old, generation) -> finish());
    }

    ReadOnlyObjectProperty<Optional<Exercise>> exercise() {
        return exercise;
    }

    void start(Exercise next) {
        exercise.set(Optional.empty());
        question.concealed().set(true);
        question.ask(next.claim());
        atStart = bench.document().workspace();
        prepare(next);
        exercise.set(Optional.of(next));
    }

    void finish() {
        exercise.set(Optional.empty());
        building = Optional.empty();
        draw();
        feedback.say("");
        question.concealed().set(false);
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
                        .or(question.posed()::obstacle)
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
        trace.mistake()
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
                        && !behaviour(atStart, name)
                                .equals(behaviour(bench.document().workspace(), name)))
                .findFirst();
        List<Question.Posed> posed = goals.stream().map(question::pose).toList();
        if (changed.isPresent()) {
            feedback.set(new Judgement(
                    false,
                    changed.get() + " has been changed. Undo that: only " + claim.implementation()
                            + " is to be repaired."));
        } else {
            posed.stream()
                    .flatMap(each -> each.obstacle().stream())
                    .findFirst()
                    .ifPresentOrElse(
                            feedback::say,
                            () -> feedback.compute(job -> Marking.repair(
                                    posed.stream()
                                            .map(Question.Posed::assertion)
                                            .toList(),
                                    job.monitor())));
        }
    }

    private static Optional<Behaviour> behaviour(Workspace workspace, String name) {
        return workspace.drawing(name).map(Drawing::behaviour);
    }

    /** The exercise's own assertion, and the workspace's others about the same implementation. */
    private List<Claim> goals(Claim claim) {
        return Stream.concat(Stream.of(claim), bench.document().workspace().claims().stream())
                .filter(each -> each.implementation().equals(claim.implementation()))
                .distinct()
                .toList();
    }

    private void mark(BiFunction<Assertion.Refinement, Monitor, Judgement> marking) {
        Question.Posed posed = question.posed();
        posed.obstacle()
                .ifPresentOrElse(
                        feedback::say, () -> feedback.compute(job -> marking.apply(posed.refinement(), job.monitor())));
    }

    private void follow(Exercise current) {
        if (!(question.claim() instanceof Claim.Refines claim)) {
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
                .given()
                .filter(systems -> current.kind() == Exercise.Kind.NORMAL_FORM)
                .flatMap(systems -> NormalFormExercise.of(claim.hiding().apply(systems.get(0)), claim.model()));
        draw();
        feedback.say("");
    }

    private void draw() {
        bench.tour()
                .sketch()
                .set(building.map(NormalFormExercise::built)
                        .filter(built -> !built.states().isEmpty())
                        .map(built -> Figure.sketch(built.states(), built.transitions())));
    }
}
