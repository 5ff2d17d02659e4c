package org.lockstep.gui.checking;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.gui.document.Availability;
import org.lockstep.gui.document.Subject;
import org.lockstep.gui.jobs.Feed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Algorithm;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Model;
import org.lockstep.workspace.Claim;

/**
 * Decides which checks run, and keeps their results. The question is answered in all its models, and the {@link Agenda} has the listed
 * assertions. No result outlives a change to its systems.
 */
public final class Scheduler {
    private final Question question;
    private final Notices notices;
    private final Lane<Goal.OfClaim, Answer> forQuestion;
    private final Agenda agenda;
    private final Jobs.Slot bothWays;
    private final Map<Model, Answer> answers = new EnumMap<>(Model.class);
    private final Feed<Ledger> ledger;
    private Inquiry inquiry;

    /** What was known when an error came into the script, for when that has been mended. */
    private Optional<Ledger> shelved = Optional.empty();

    /** For the question. Once it has been checked, a change to a large system does not check it again. */
    private Effort effort = Effort.FULL;

    /** Whether the user has asked for a check of a script that is still being read. That holds for what comes of the reading. */
    private boolean askedEarly;

    public Scheduler(Question question, Jobs jobs, Notices notices) {
        this.question = question;
        this.notices = notices;
        forQuestion = new Lane<>(
                jobs.foreground(), (goal, decider) -> decider.answer(goal), this::answered, this::unanswered);
        bothWays = jobs.foreground();
        inquiry = question.inquiry().get();
        agenda = new Agenda(inquiry, jobs, notices, this::plan);
        ledger = new Feed<>(new Ledger(inquiry, Map.of(), List.of()));
        forgetAnswers();
        plan();
        question.inquiry().feeds(this::follow);
    }

    /** Checks, without any limit, all the listed assertions that have no verdict yet. */
    public void checkAll() {
        if (isConcealed()) {
            return;
        }
        if (Availability.firstReason(inquiry.posed().systems()).isPresent()) {
            question.askAgain();
        }
        agenda.demandAll();
        plan();
    }

    /** The same for one of them. */
    public void check(Listed assertion) {
        if (!isConcealed()) {
            agenda.demand(assertion.goal());
            plan();
        }
    }

    /** The checks of the others go on. */
    public void cancel(Listed assertion) {
        forQuestion
                .current()
                .filter(goal -> agenda.isDecidedBy(assertion, goal))
                .flatMap(unused -> forQuestion.monitor())
                .ifPresent(Monitor::cancel);
        agenda.cancel(assertion.goal());
        plan();
    }

    /** Checks the refinement that is being asked both ways, and turns the question to a direction that fails. */
    public void checkEquivalence() {
        if (isConcealed() || !(inquiry.claim() instanceof Claim.Refines forwards)) {
            return;
        }
        Inquiry asked = inquiry;
        CheckOptions options = asked.posed().options().withAlgorithm(Algorithm.IMPROVED);
        bothWays.start(
                job -> {
                    Decider decider = new Decider(job, options, Effort.FULL);
                    return new BothWays(
                            forwards,
                            decider.decide(Goal.OfClaim.in(asked.edition(), forwards)),
                            decider.decide(Goal.OfClaim.in(asked.edition(), forwards.reversed())));
                },
                found -> {
                    if (asked.hasTheAnswersOf(inquiry) && forwards.equals(inquiry.claim())) {
                        found.failing().stream().findFirst().ifPresent(question::ask);
                        found.tell(notices);
                    }
                },
                notices::report);
    }

    Feed<Ledger> ledger() {
        return ledger;
    }

    private boolean isConcealed() {
        if (inquiry.concealed()) {
            notices.passing(Notices.Level.NOTE, Question.CONCEALED + " Press Finish in the Practice tab.");
        }
        return inquiry.concealed();
    }

    private void follow(Inquiry next) {
        Inquiry old = inquiry;
        inquiry = next;
        if (!next.hasTheAnswersOf(old)) {
            boolean checked = effort == Effort.WHILE_SMALL
                    || old.posed().given().isPresent()
                    || answers.values().stream().anyMatch(Answer.Done.class::isInstance);
            effort = checked && !askedEarly && next.asksTheSameAs(old) ? Effort.WHILE_SMALL : Effort.FULL;
            forgetAnswers();
            shelveOrRestore(old);
        } else if (next.claim().model() != old.claim().model()
                && answers.computeIfAbsent(next.claim().model(), unused -> forNow()) instanceof Answer.Waiting) {
            // The model that the user is looking at goes first.
            forQuestion.stop();
        }
        if (!next.edition().program().equals(old.edition().program())) {
            // The reason may name a place in the script.
            answers.replaceAll((model, answer) -> answer instanceof Answer.Missing ? forNow() : answer);
        }
        askedEarly =
                (askedEarly || next.round() != old.round()) && next.edition().isBeingParsed();
        agenda.follow(next);
        plan();
    }

    private void shelveOrRestore(Inquiry old) {
        if (inquiry.edition().analysis().error().isEmpty()) {
            shelved.filter(last -> inquiry.hasTheAnswersOf(last.inquiry()))
                    .ifPresent(last -> answers.putAll(last.answers()));
            shelved = Optional.empty();
        } else if (old.edition().program().isPresent()) {
            shelved = Optional.of(ledger.get());
        }
    }

    private void forgetAnswers() {
        forQuestion.stop();
        answers.clear();
        inquiry.claim().models().forEach(model -> answers.put(model, forNow()));
    }

    private Answer forNow() {
        return (inquiry.concealed()
                        ? Optional.of(Question.CONCEALED)
                        : Availability.firstReason(inquiry.posed().systems()))
                .<Answer>map(Answer.Missing::new)
                .orElseGet(Answer.Waiting::new);
    }

    /** Sets each lane to what is wanted and not known. Every event ends here, so their order does not matter. */
    private void plan() {
        forQuestion.pursue(unansweredGoals(), inquiry.posed().options(), effort);
        agenda.plan();
        ledger.publish(new Ledger(inquiry, explainedAnswers(), agenda.standing(forQuestion)));
    }

    /** The chosen model comes first. */
    private List<Goal.OfClaim> unansweredGoals() {
        Claim claim = inquiry.claim();
        if (inquiry.subjects().contains(new Subject.Unparsed())) {
            return List.of();
        }
        return Stream.concat(Stream.of(claim.model()), claim.models().stream())
                .distinct()
                .filter(model -> answers.get(model) instanceof Answer.Waiting)
                .map(model -> Goal.OfClaim.in(inquiry.edition(), claim.withModel(model)))
                .toList();
    }

    /** That a system could not be had says more than that the check of it ended. */
    private Map<Model, Answer> explainedAnswers() {
        Map<Model, Answer> all = new EnumMap<>(answers);
        Availability.firstReason(inquiry.posed().systems())
                .filter(reason -> !inquiry.concealed())
                .ifPresent(reason -> all.replaceAll(
                        (model, answer) -> answer instanceof Answer.Missing ? new Answer.Missing(reason) : answer));
        return all;
    }

    private void answered(Goal.OfClaim goal, Answer answer) {
        Model model = goal.claim().model();
        answers.put(model, answer);
        if (answer instanceof Answer.Done done
                && !inquiry.posed().options().algorithm().canBeWrongIn(model)) {
            agenda.learn(goal, Outcome.Decided.by(done.result()));
        }
        plan();
    }

    private void unanswered(List<Goal.OfClaim> goals, Jobs.Failure failure) {
        Answer missing = new Answer.Missing(failure.cancelled() ? "The check was cancelled." : failure.message());
        goals.forEach(goal -> answers.put(goal.claim().model(), missing));
        plan();
    }
}
