package org.lockstep.gui.guide;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lockstep.account.Account;
import org.lockstep.account.Chronicle;
import org.lockstep.cspm.Analysis;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.story.RunSpotlight;
import org.lockstep.diagram.story.Spotlight;
import org.lockstep.diagram.story.Walk;
import org.lockstep.gui.checking.Answer;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Availability;
import org.lockstep.gui.jobs.Computed;
import org.lockstep.gui.jobs.Feed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.NamedLts;
import org.lockstep.network.Cast;
import org.lockstep.network.Provenance;
import org.lockstep.refinement.Run;

/** The current step by components, and the component that the user has chosen. Every view of a network follows these. */
public final class Accounts {
    private final Question question;
    private final Answers answers;
    private final Tour tour;
    private final Computed<Told> told;
    private final Feed<Optional<Moment>> moment = new Feed<>(Optional.empty());

    private Optional<Wanted> wanted = Optional.empty();
    private Analysis script = Analysis.NONE;

    /** The name of the chosen component, which outlasts an edit of the script. */
    private Optional<String> chosen = Optional.empty();

    /**
     * A position in an account, and the component that is chosen there.
     *
     * @param script the version that its places are in
     */
    public record Moment(Account account, int position, Occasion occasion, OptionalInt selected, Analysis script) {
        /** Whether the account knows how the components stand there. */
        public boolean isKnown() {
            return position >= account.chronicle().first();
        }

        /** The components that the views should have in sight: the chosen one, the chief culprit, or those who take the step. */
        public List<Integer> centres() {
            Optional<Integer> chief = account.blame()
                    .filter(unused -> isLast())
                    .flatMap(blame -> blame.culprits().stream().findFirst());
            return selected.stream()
                    .boxed()
                    .findFirst()
                    .or(() -> chief)
                    .map(List::of)
                    .or(() -> account.chronicle().row(position).map(Chronicle.Row::actors))
                    .orElse(List.of());
        }

        public boolean isLast() {
            return position == account.chronicle().last();
        }
    }

    /** What an account is of. */
    public enum Occasion {
        WITNESS,
        EXPLORING,
        /** There is no run, so it is of the process at its start. */
        START
    }

    /** The subject is equal for as long as the account is the same. */
    private record Wanted(Object subject, Occasion occasion, Function<Monitor, Optional<Account>> work) {}

    private record Told(Wanted wanted, Analysis script, Optional<Account> account) {}

    public Accounts(Question question, Answers answers, Tour tour, Jobs jobs) {
        this.question = question;
        this.answers = answers;
        this.tour = tour;
        told = new Computed<>(jobs.background());
        Stream.of(tour.spotlight(), question.posedProperty(), question.concealed(), question.analysis(), told.state())
                .forEach(cause -> cause.addListener((observable, old, now) -> refresh()));
        refresh();
    }

    /** Empty unless the question is about a process of the script as it is now. */
    public Feed<Optional<Moment>> moment() {
        return moment;
    }

    /** Why there is no moment, if that is because working it out has failed. */
    public String trouble() {
        return told.message();
    }

    public void select(OptionalInt component) {
        chosen = moment.get()
                .filter(unused -> component.isPresent())
                .map(now -> now.account().cast().name(component.getAsInt()));
        refresh();
    }

    private void refresh() {
        Optional<Wanted> next = question.concealed().get() ? Optional.empty() : want();
        Analysis latest = question.analysis().get();
        if (!next.map(Wanted::subject).equals(wanted.map(Wanted::subject)) || !latest.equals(script)) {
            wanted = next;
            script = latest;
            next.ifPresentOrElse(
                    each -> told.compute(
                            job -> new Told(each, latest, each.work().apply(job.monitor()))),
                    () -> told.say(""));
        }
        // While the user explores, the step before stays until the new one has been worked out.
        Optional<Told> usable = told.value()
                .filter(last -> wanted.filter(
                                now -> now.subject().equals(last.wanted().subject())
                                        || (now.occasion() == Occasion.EXPLORING
                                                && last.wanted().occasion() == Occasion.EXPLORING))
                        .isPresent());
        Optional<Moment> now = usable.flatMap(last -> last.account()
                .map(account -> new Moment(
                        account,
                        tour.spotlight().get().orElse(null) instanceof Walk.Place place
                                ? place.position()
                                : account.chronicle().last(),
                        last.wanted().occasion(),
                        find(account.cast()),
                        last.script())));

        moment.publish(now);
    }

    private OptionalInt find(Cast cast) {
        return IntStream.range(0, cast.size())
                .filter(each -> chosen.equals(Optional.of(cast.name(each))))
                .findFirst();
    }

    private Optional<Wanted> want() {
        Spotlight spotlight = tour.spotlight()
                .get()
                .filter(step -> question.posed().isShownBy(step.given()))
                .orElse(null);
        if (spotlight instanceof Walk.Place place && answers.chosen().get() instanceof Answer.Done done) {
            return ofProcess(
                    place.walk().run().lts(),
                    new Wanted(place.walk(), Occasion.WITNESS, monitor -> Account.of(done.result(), monitor)));
        }
        if (spotlight instanceof RunSpotlight explored) {
            Optional<NamedLts> specification = explored.follower()
                    .map(follower -> new NamedLts(question.posed().name(View.SPECIFICATION), follower.hidden()));
            return ofProcess(
                    explored.run().lts(),
                    new Wanted(
                            explored.run(),
                            Occasion.EXPLORING,
                            monitor -> Account.of(explored.run(), specification, monitor)));
        }
        return question.posed().system(View.IMPLEMENTATION) instanceof Availability.Ready ready
                ? ofProcess(
                        ready.lts(),
                        new Wanted(
                                ready.lts(),
                                Occasion.START,
                                monitor -> Account.of(Run.along(ready.lts()), Optional.empty(), monitor)))
                : Optional.empty();
    }

    private static Optional<Wanted> ofProcess(Lts lts, Wanted wanted) {
        return Provenance.of(lts).map(unused -> wanted);
    }
}
