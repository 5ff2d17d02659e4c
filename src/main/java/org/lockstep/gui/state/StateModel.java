package org.lockstep.gui.state;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.diagram.figure.Meaning;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.story.Walk;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.checking.Posed;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.guide.Pointer;
import org.lockstep.gui.guide.Stepper;
import org.lockstep.gui.jobs.Computed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.lts.Lts;
import org.lockstep.lts.NamedLts;
import org.lockstep.network.Probe;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.inspect.Exploration;
import org.lockstep.teaching.Facts;
import org.lockstep.teaching.Judgement;
import org.lockstep.teaching.Observations;
import org.lockstep.teaching.Outlook;
import org.lockstep.teaching.Typed;
import org.lockstep.teaching.Universe;
import org.lockstep.workspace.Claim;

/** Works out the three parts of the State panel, each only while that is shown. */
final class StateModel {
    final Computed<Facts> facts;
    final Computed<Observations> observations;
    final Computed<List<Reply>> replies;
    private final Answers answers;
    private final Stepper stepper;
    private final Pointer pointer;
    private final Question question;

    private Optional<Probed> probed = Optional.empty();

    private record Probed(Posed posed, List<Probe> probes) {}

    /** What the typed trace and set are to one system. */
    record Reply(String summary, String reasons) {
        static Reply of(Outlook after, List<String> refusal) {
            if (!after.isKnown()) {
                return new Reply(after.name() + ": not known", after.ignorance());
            }
            Judgement trace = after.asTrace();
            Judgement failure = after.asFailure(refusal);
            Judgement divergence = after.asDivergence();
            return new Reply(
                    after.name() + ": trace " + sign(trace) + "  failure " + sign(failure) + "  divergence "
                            + sign(divergence),
                    Stream.of(trace, failure, divergence)
                            .map(Judgement::why)
                            .distinct()
                            .collect(joining(" ")));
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
        probed = Optional.empty();
    }

    /** Describes the node pointed at or, failing that, the implementation's state at this step of the witness. */
    void describe() {
        Posed posed = question.posed();
        Optional<Pointer.Target> target = pointer.target().get();
        Meaning meaning = target.map(Pointer.Target::meaning).orElseGet(Meaning.Nothing::new);
        Optional<Exploration> workings = answers.exploration();
        Optional<Walk.Place> place = stepper.place().get();
        if (posed.obstacle().isPresent()) {
            facts.say(posed.obstacle().get());
            return;
        }
        View view = target.filter(node -> node.view() == View.SPECIFICATION).isPresent()
                ? View.SPECIFICATION
                : View.IMPLEMENTATION;
        List<Lts> given = place.map(Walk.Place::given).or(posed::given).orElseThrow();
        Optional<Lts> excerpt = target.flatMap(Pointer.Target::system)
                .filter(unused -> posed.system(view).isExcerpt());
        facts.compute(job -> {
            List<NamedLts> systems = posed.claim().about(given).systems();
            Universe actions = Universe.of(systems);
            if (meaning instanceof Meaning.NormalNode node && workings.isPresent()) {
                return Facts.ofNode(workings.get(), node.node(), actions);
            }
            if (meaning instanceof Meaning.Pair pair && workings.isPresent()) {
                return Facts.ofPair(
                        workings.get(), pair.pair(), pair.specification().node(), actions, job.monitor());
            }
            Lts lts = excerpt.map(posed.claim().hiding()::apply)
                    .orElse(view.of(systems).lts());
            int state = meaning instanceof Meaning.State pointed && pointed.state() < lts.stateCount()
                    ? pointed.state()
                    : place.filter(unused -> target.isEmpty())
                            .map(step -> step.walk().run().state(step.position()))
                            .orElse(lts.initial());
            return Facts.ofState(new NamedLts(posed.name(view), lts), state, actions, job.monitor());
        });
    }

    /** The one system of a property is listed against itself. */
    void list(int depth) {
        Claim claim = question.claim();
        observations.say(question.obstacle().orElse("Listing…"));
        if (question.obstacle().isEmpty()) {
            List<Probe> systems = question.probes(question.posed().given().orElseThrow());
            observations.compute(job -> {
                Assertion assertion = claim.about(systems.stream()
                        .map(probe -> probe.within(depth, job.monitor()))
                        .toList());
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
        Typed trace = read(traceText, posed);
        Typed refusal = read(refusalText, posed);
        List<Probe> systems = probes(posed);
        trace.mistake()
                .or(refusal::mistake)
                .ifPresentOrElse(
                        replies::say,
                        () -> replies.compute(job -> {
                            List<Lts> given = systems.stream()
                                    .map(probe -> probe.along(trace.names(), job.monitor()))
                                    .toList();
                            return posed.claim().about(given).systems().stream()
                                    .map(system -> Reply.of(
                                            Outlook.atStart(system, job.monitor())
                                                    .after(trace.names()),
                                            refusal.names()))
                                    .toList();
                        }));
    }

    /** They are kept while the question stays, so that each keystroke goes on from the last. */
    private List<Probe> probes(Posed posed) {
        Probed current = probed.filter(last -> last.posed().equals(posed))
                .orElseGet(() -> new Probed(posed, question.probes(posed.given().orElseThrow())));
        probed = Optional.of(current);
        return current.probes();
    }

    private static Typed read(String text, Posed posed) {
        return posed.whole().isPresent() ? Typed.actions(text, posed.visibleActions()) : Typed.anyActions(text);
    }
}
