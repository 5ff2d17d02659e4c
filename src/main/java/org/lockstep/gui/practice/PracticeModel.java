package org.lockstep.gui.practice;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lockstep.course.Handout;
import org.lockstep.course.Marker;
import org.lockstep.course.Work;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.guide.Tour;
import org.lockstep.gui.jobs.Computed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.layout.Layout;
import org.lockstep.gui.layout.Part;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Property;
import org.lockstep.teaching.Judgement;
import org.lockstep.teaching.NormalFormExercise;
import org.lockstep.teaching.Typed;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.Response;

/** The exercise that is under way, and the marking of its answers. It stays the same whatever else the user looks at. */
public final class PracticeModel {
    final Computed<Judgement> feedback;

    /** For the exercise that is under way. */
    final Computed<Marker> marker;

    private final Document document;
    private final Question question;
    private final Tour tour;
    private final Layout layout;
    private final PuzzleSystems puzzle;
    private final ObjectProperty<Optional<Exercise>> exercise = new SimpleObjectProperty<>(Optional.empty());
    private Optional<NormalFormExercise> building = Optional.empty();

    /** Its place on the sheet, unless it is only for practice. */
    private final ObjectProperty<OptionalInt> index = new SimpleObjectProperty<>(OptionalInt.empty());

    public PracticeModel(Document document, Question question, Tour tour, Layout layout, Jobs jobs) {
        this.document = document;
        this.question = question;
        this.tour = tour;
        this.layout = layout;
        feedback = new Computed<>(jobs.foreground());
        marker = new Computed<>(jobs.foreground());
        puzzle = new PuzzleSystems(document);
        marker.state().addListener((observable, old, state) -> prepare());
        document.generation().addListener((observable, old, opened) -> end());
        document.workspaceProperty().addListener((observable, old, workspace) -> {
            if (feedback.value().isPresent()
                    && exercise.get()
                            .filter(current -> current.kind().isAnsweredBySystem())
                            .isPresent()) {
                // The mark was that of an earlier answer.
                feedback.say("");
            }
            follow();
        });
    }

    public ReadOnlyObjectProperty<Optional<Exercise>> exercise() {
        return exercise;
    }

    public OptionalInt index() {
        return index.get();
    }

    public ReadOnlyObjectProperty<OptionalInt> place() {
        return index;
    }

    Document document() {
        return document;
    }

    Question question() {
        return question;
    }

    void start(int place) {
        end();
        puzzle.remove();
        begin(OptionalInt.of(place), document.workspace().exercises().get(place));
    }

    void startOnThisPair(Exercise.Kind kind) {
        if (question.claim() instanceof Claim.Refines claim) {
            begin(OptionalInt.empty(), Exercise.set(kind, claim, Exercise.Brief.PLAIN, document.workspace()));
        }
    }

    void startOnPuzzle(Exercise.Kind kind) {
        Claim.Refines claim = puzzle.add(kind, question.claim().model().common());
        begin(OptionalInt.empty(), Exercise.set(kind, claim, Exercise.Brief.PLAIN, document.workspace()));
    }

    void finish() {
        end();
        puzzle.remove();
    }

    /** Brings the systems of the exercise back into the views. */
    void show() {
        exercise.get().ifPresent(current -> {
            question.ask(shown(current));
            if (current.kind() == Exercise.Kind.NORMAL_FORM) {
                layout.show(Part.NORMAL_FORM);
            }
            if (current.kind() == Exercise.Kind.DRAW
                    ? document.workspace().isProcess(current.claim().specification())
                    : current.kind().isAnsweredBySystem()
                            && document.workspace().isProcess(current.claim().implementation())) {
                layout.show(Part.SCRIPT);
            }
        });
    }

    boolean isShown() {
        return exercise.get()
                .map(current -> shown(current).systems().equals(question.claim().systems()))
                .orElse(true);
    }

    Optional<NormalFormExercise> building() {
        return building.filter(form -> !form.isComplete());
    }

    void submit(Response response) {
        keep(response);
        Work work = Work.own(document.workspace());
        marker.value().ifPresent(own -> feedback.compute(job -> own.mark(Optional.of(response), work, job.monitor())));
    }

    void offer(Response.Evidence evidence, String traceText, String refusalText) {
        List<String> actions = marker.value().orElseThrow().actions();
        Typed trace = Typed.actions(evidence == Response.Evidence.NONE ? "" : traceText, actions);
        Typed refusal = Typed.actions(evidence == Response.Evidence.FAILURE ? refusalText : "", actions);
        trace.mistake()
                .or(refusal::mistake)
                .ifPresentOrElse(
                        feedback::say, () -> submit(new Response.Example(evidence, trace.names(), refusal.names())));
    }

    /** Returns whether the set was right. */
    boolean build(List<String> set) {
        NormalFormExercise form = building.orElseThrow();
        Judgement judgement = form.answer(set);
        keep(new Response.Sets(form.answers()));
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
        feedback.say("The rest is filled in. That does not count as your answer.");
    }

    /** Takes back the answer, and the edits of any drawing that the exercise was given. */
    void startAgain() {
        exercise.get().ifPresent(current -> {
            Exercise blank = current.answered(Optional.empty());
            OptionalInt place = index.get();
            // The answer to another exercise is not this one's to take back.
            Set<String> others = document.workspace().exercises().stream()
                    .filter(each -> !each.equals(current) && each.kind().isAnsweredBySystem())
                    .map(each -> each.claim().implementation())
                    .collect(Collectors.toSet());
            document.edit(
                    "Start Again",
                    workspace -> Handout.withSystemsOf(
                            blank,
                            place.isPresent() ? workspace.withExercise(place.getAsInt(), blank) : workspace,
                            blank.given().names().stream()
                                    .filter(name -> !others.contains(name))
                                    .toList()));
            begin(place, blank);
        });
    }

    /** The picture of a process would give its drawing away. */
    private static Claim shown(Exercise exercise) {
        Claim claim = exercise.claim();
        return exercise.kind() == Exercise.Kind.DRAW || !exercise.hasSpecification()
                ? new Claim.Has(claim.implementation(), Property.DEADLOCK_FREE, Model.FAILURES, claim.hiding())
                : claim;
    }

    private void begin(OptionalInt place, Exercise next) {
        exercise.set(Optional.empty());
        marker.say("");
        index.set(place);
        exercise.set(Optional.of(next));
        question.conceal();
        show();
        marker.compute(job -> new Marker(next, job.monitor()));
    }

    private void end() {
        index.set(OptionalInt.empty());
        exercise.set(Optional.empty());
        marker.say("");
        prepare();
        question.reveal();
    }

    private void keep(Response response) {
        Exercise answered = exercise.get().orElseThrow().answered(Optional.of(response));
        exercise.set(Optional.of(answered));
        index.get().ifPresent(place -> document.edit("Answer", workspace -> workspace.withExercise(place, answered)));
    }

    /** The sheet may be edited, or an answer undone. */
    private void follow() {
        if (index.get().isEmpty() || exercise.get().isEmpty()) {
            return;
        }
        List<Exercise> sheet = document.workspace().exercises();
        Exercise current = exercise.get().get();
        if (index.get().getAsInt() < sheet.size()
                && sheet.get(index.get().getAsInt()).equals(current)) {
            return;
        }
        OptionalInt place = IntStream.range(0, sheet.size())
                .filter(each -> sheet.get(each).answered(current.response()).equals(current))
                .findFirst();
        if (place.isEmpty()) {
            end();
        } else {
            index.set(place);
            exercise.set(Optional.of(sheet.get(place.getAsInt())));
            prepare();
        }
    }

    private void prepare() {
        building = exercise.get()
                .filter(current -> current.kind() == Exercise.Kind.NORMAL_FORM)
                .flatMap(current -> marker.value())
                .map(Marker::normalForm);
        if (building.isPresent()
                && exercise.get().flatMap(Exercise::response).orElse(null) instanceof Response.Sets saved) {
            building.get().replay(saved.sets());
        }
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
