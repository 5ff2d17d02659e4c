package org.lockstep.gui.state;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.diagram.figure.Meaning;
import org.lockstep.diagram.figure.View;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.checking.Posed;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.guide.Pointer;
import org.lockstep.gui.guide.Stepper;
import org.lockstep.gui.jobs.Computed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.lts.NamedLts;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.inspect.Exploration;
import org.lockstep.teaching.Facts;
import org.lockstep.teaching.Judgement;
import org.lockstep.teaching.Observations;
import org.lockstep.teaching.Outlook;
import org.lockstep.teaching.Typed;

/** Works out the three parts of the State panel, each only while that is shown. */
final class StateModel {
    final Computed<Facts> facts;
    final Computed<Observations> observations;
    final Computed<List<Reply>> replies;
    private final Answers answers;
    private final Stepper stepper;
    private final Pointer pointer;
    private final Question question;

    /** What the typed trace and set are to one system. */
    record Reply(String system, Judgement trace, Judgement failure, Judgement divergence) {
        String summary() {
            return system + ": trace " + sign(trace) + "  failure " + sign(failure) + "  divergence "
                    + sign(divergence);
        }

        String reasons() {
            return Stream.of(trace, failure, divergence)
                    .map(Judgement::why)
                    .distinct()
                    .collect(joining(" "));
        }

        private static String sign(Judgement judgement) {
            return judgement.yes() ? "✓" : "✗";
        }
    }

    StateModel(Question question, Answers answers, Stepper stepper, Pointer pointer, Jobs jobs) {
        this.answers = answers;
        this.stepper = stepper;
        this.pointer = pointer;
        this.question = question;
        facts = new Computed<>(jobs.forPictures());
        observations = new Computed<>(jobs.background());
        replies = new Computed<>(jobs.background());
    }

    void rest() {
        Stream.of(facts, observations, replies).forEach(part -> part.say(""));
    }

    /** Describes the node pointed at or, failing that, the implementation's state at this step of the witness. */
    void describe() {
        Posed posed = question.posed();
        Optional<Pointer.Target> target = pointer.target().get();
        Meaning meaning = target.map(Pointer.Target::meaning).orElseGet(Meaning.Nothing::new);
        Optional<Exploration> workings = answers.exploration();
        Optional<Integer> onWitness =
                stepper.place().get().map(place -> place.walk().run().state(place.position()));
        if (posed.obstacle().isPresent()) {
            facts.say(posed.obstacle().get());
            return;
        }
        facts.compute(job -> {
            List<NamedLts> systems = posed.assertion().systems();
            List<String> actions = Observations.actions(systems);
            if (meaning instanceof Meaning.NormalNode node && workings.isPresent()) {
                return Facts.ofNode(workings.get(), node.node(), actions);
            }
            if (meaning instanceof Meaning.Pair pair && workings.isPresent()) {
                return Facts.ofPair(
                        workings.get(), pair.pair(), pair.specification().node(), actions, job.monitor());
            }
            NamedLts system = systems.get(
                    target.filter(node -> node.view() == View.SPECIFICATION).isPresent() ? 0 : systems.size() - 1);
            int state = meaning instanceof Meaning.State pointed
                            && pointed.state() < system.lts().stateCount()
                    ? pointed.state()
                    : onWitness
                            .filter(unused -> target.isEmpty())
                            .orElse(system.lts().initial());
            return Facts.ofState(system, state, actions, job.monitor());
        });
    }

    /** The one system of a property is listed against itself. */
    void list(int depth) {
        Posed posed = question.posed();
        observations.say(question.obstacle().orElse("Listing…"));
        if (question.obstacle().isEmpty()) {
            observations.compute(job -> {
                Assertion assertion = posed.assertion();
                return Observations.of(
                        new Assertion.Refinement(
                                assertion.systems().get(0), assertion.model(), assertion.implementation()),
                        depth,
                        job.monitor());
            });
        }
    }

    void ask(String traceText, String refusalText) {
        Posed posed = question.posed();
        if (question.obstacle().isPresent()) {
            replies.say(question.obstacle().get());
            return;
        }
        List<String> actions = posed.visibleActions();
        Typed trace = Typed.actions(traceText, actions);
        Typed refusal = Typed.actions(refusalText, actions);
        trace.mistake()
                .or(refusal::mistake)
                .ifPresentOrElse(
                        replies::say,
                        () -> replies.compute(job -> {
                            List<Reply> all = new ArrayList<>();
                            for (NamedLts system : posed.assertion().systems()) {
                                Outlook after =
                                        Outlook.atStart(system, job.monitor()).after(trace.names());
                                all.add(new Reply(
                                        system.name(),
                                        after.asTrace(),
                                        after.asFailure(refusal.names()),
                                        after.asDivergence()));
                            }
                            return all;
                        }));
    }
}
