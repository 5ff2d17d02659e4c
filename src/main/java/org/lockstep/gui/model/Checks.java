package org.lockstep.gui.model;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lockstep.base.Phase;
import org.lockstep.base.Words;
import org.lockstep.diagram.story.Walk;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lookalikes;
import org.lockstep.lts.Lts;
import org.lockstep.refinement.Checker;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.inspect.Exploration;
import org.lockstep.refinement.inspect.Inspection;
import org.lockstep.workspace.Claim;

/** Keeps the answers in step with the question, in all its models. An answer is never about systems that have changed. */
public final class Checks {
    /** Systems with up to this many transitions are checked again by themselves after a change. */
    static final int LIVE_TRANSITIONS = 5000;

    private final Question question;
    private final Library library;
    private final Notices notices;
    private final Jobs.Slot slot;
    private final ObjectProperty<Map<Model, Answer>> answers = new SimpleObjectProperty<>(Map.of());
    private final ObjectProperty<Answer> chosen = new SimpleObjectProperty<>(new Answer.Waiting());

    /** The last question that a check was started for, without its systems. */
    private Optional<Question.Posed> started = Optional.empty();

    Checks(Document document, Question question, Library library, Jobs jobs, Notices notices) {
        this.question = question;
        this.library = library;
        this.notices = notices;
        slot = jobs.foreground();
        question.posedProperty().addListener((observable, old, posed) -> follow(old, posed));
        document.generation().addListener((observable, old, generation) -> {
            // A workspace that has just been opened is checked however large it is, now or once it has been read.
            if (question.posed().given().isEmpty()) {
                started = Optional.empty();
            } else if (chosen.get() instanceof Answer.Outdated) {
                run();
            }
        });
        question.concealed().addListener((observable, old, concealed) -> run());
        run();
    }

    static boolean isLive(List<Lts> systems) {
        return systems.stream().allMatch(lts -> lts.transitionCount() <= LIVE_TRANSITIONS);
    }

    public ReadOnlyObjectProperty<Map<Model, Answer>> answers() {
        return answers;
    }

    /** The answer in the model that the question names. */
    public ReadOnlyObjectProperty<Answer> chosen() {
        return chosen;
    }

    /** The workings of the chosen answer, if it has any. */
    public Optional<Exploration> exploration() {
        return chosen.get() instanceof Answer.Done done ? done.inspection().exploration() : Optional.empty();
    }

    /** Checks afresh, reading again whatever could not be read. */
    public void run() {
        started = Optional.empty();
        question.claim().systems().forEach(library::retry);
        restart(question.posed());
    }

    private void follow(Question.Posed old, Question.Posed posed) {
        boolean sameButForModel =
                inAnyModel(old).equals(inAnyModel(posed)) && old.systems().equals(posed.systems());
        if (!sameButForModel) {
            restart(posed);
            return;
        }
        publish(answers.get());
        if (chosen.get() instanceof Answer.Waiting) {
            posed.given().ifPresent(systems -> start(posed, systems));
        }
    }

    private void restart(Question.Posed posed) {
        slot.abandon();
        notices.dismissPassing();
        if (question.concealed().get()) {
            publish(posed.claim().models(), new Answer.Missing(Question.CONCEALED));
            return;
        }
        Optional<List<Lts>> systems = posed.given();
        boolean outdated =
                systems.isPresent() && !isLive(systems.get()) && started.equals(Optional.of(inAnyModel(posed)));
        Answer forNow = posed.systems().stream()
                .filter(Availability.Unavailable.class::isInstance)
                .<Answer>map(system -> new Answer.Missing(((Availability.Unavailable) system).reason()))
                .findFirst()
                .orElse(outdated ? new Answer.Outdated() : new Answer.Waiting());
        publish(posed.claim().models(), forNow);
        if (systems.isPresent() && !outdated) {
            start(posed, systems.get());
            Lookalikes.between(
                            systems.get().get(0),
                            systems.get().get(systems.get().size() - 1))
                    .ifPresent(alike -> notices.passing(Notices.Level.WARNING, alike + "."));
            List<String> unmatched = posed.claim().hiding().unmatched(systems.get());
            if (!unmatched.isEmpty()) {
                notices.passing(
                        Notices.Level.WARNING, "Hiding " + Words.list(unmatched, "and") + " matches no action.");
            }
        }
    }

    /** Checks the models that have no answer yet, the chosen one first. */
    private void start(Question.Posed posed, List<Lts> given) {
        started = Optional.of(inAnyModel(posed));
        Claim claim = posed.claim();
        List<Model> models = Stream.concat(Stream.of(claim.model()), claim.models().stream())
                .distinct()
                .filter(model -> answers.get().get(model) instanceof Answer.Waiting)
                .toList();
        slot.start(
                job -> {
                    job.monitor().begin(Phase.SEARCHING);
                    List<Lts> hidden = given.stream().map(claim.hiding()::apply).toList();
                    Checker checker = new Checker(posed.options(), job.monitor());
                    for (Model model : models) {
                        if (!isLive(given)) {
                            job.letWindowCatchUp();
                        }
                        Inspection inspection = checker.inspect(claim.withModel(model)
                                .withHiding(Hiding.NOTHING)
                                .about(hidden));
                        Optional<Walk> walk = inspection
                                .result()
                                .counterexample()
                                .map(unused -> new Walk(inspection, given, job.monitor()));
                        job.publish(() -> answer(List.of(model), new Answer.Done(inspection, given, walk)));
                    }
                    return models;
                },
                done -> {},
                failure -> answer(
                        models,
                        new Answer.Missing(failure.cancelled() ? "The check was cancelled." : failure.message())));
    }

    private void answer(List<Model> models, Answer answer) {
        Map<Model, Answer> all = new HashMap<>(answers.get());
        all.replaceAll((model, old) -> models.contains(model) && old instanceof Answer.Waiting ? answer : old);
        publish(all);
    }

    private void publish(List<Model> models, Answer answer) {
        publish(models.stream().collect(Collectors.toMap(model -> model, model -> answer)));
    }

    private void publish(Map<Model, Answer> all) {
        answers.set(all);
        chosen.set(requireNonNull(all.get(question.claim().model())));
    }

    private static Question.Posed inAnyModel(Question.Posed posed) {
        return new Question.Posed(posed.claim().withModel(Model.FAILURES_DIVERGENCES), List.of(), posed.options());
    }
}
