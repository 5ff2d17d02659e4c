package org.lockstep.gui.algorithm;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.util.Duration;
import org.lockstep.base.Words;
import org.lockstep.diagram.story.SearchSpotlight;
import org.lockstep.diagram.story.Spotlight;
import org.lockstep.gui.checking.Answer;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.guide.Guide;
import org.lockstep.gui.guide.Player;
import org.lockstep.gui.jobs.Feed;
import org.lockstep.refinement.inspect.Exploration;
import org.lockstep.refinement.inspect.SearchMoment;
import org.lockstep.refinement.search.SearchEvent;

/** Where in the recorded search the window is. */
public final class AlgorithmModel implements Guide.Playable {
    private static final Duration PACE = Duration.millis(1100);
    private final Question question;
    private final Answers answers;
    private final Feed<Optional<SearchSpotlight>> now = new Feed<>(Optional.empty());
    private final Feed<Optional<Spotlight>> spotlight = now.part(moment -> moment.map(Spotlight.class::cast));
    private final Player player = new Player(PACE, this::isAtEnd, () -> moveTo(index() + 1), () -> moveTo(0));

    public AlgorithmModel(Question question, Answers answers) {
        this.question = question;
        this.answers = answers;
        answers.chosen().feeds(answer -> first());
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
        goTo(index() - 1);
    }

    @Override
    public void next() {
        goTo(index() + 1);
    }

    @Override
    public void last() {
        goTo(events().size() - 1);
    }

    public void previousIteration() {
        goTo(iterationStarts().filter(start -> start < index()).max().orElse(0));
    }

    public void nextIteration() {
        goTo(iterationStarts().filter(start -> start > index()).findFirst().orElse(events().size() - 1));
    }

    ReadOnlyObjectProperty<Optional<SearchSpotlight>> now() {
        return now;
    }

    @Override
    public Player player() {
        return player;
    }

    int index() {
        return now.get().map(spotlight -> spotlight.moment().index()).orElse(0);
    }

    boolean isAtEnd() {
        return index() >= events().size() - 1;
    }

    /** Why there is no search to show. */
    String obstacle() {
        return question.obstacleToRefinement().orElseGet(() -> {
            if (!(answers.chosen().get() instanceof Answer.Done done)) {
                return "Shown once there is a verdict.";
            }
            return done.exhibit().isOnTheFly()
                    ? "A large process is searched on the fly, which keeps no steps to replay. To watch the search, make the process smaller."
                    : Answer.NO_SEARCH;
        });
    }

    String progress() {
        return now.get().isEmpty() ? "" : "Step " + Words.number(index() + 1) + " of " + Words.number(events().size());
    }

    private IntStream iterationStarts() {
        List<SearchEvent> events = events();
        return IntStream.range(0, events.size())
                .filter(i -> events.get(i).kind().startsIteration());
    }

    private List<SearchEvent> events() {
        boolean onTheFly = answers.chosen().get() instanceof Answer.Done done
                && done.exhibit().isOnTheFly();
        return answers.exploration()
                .filter(unused -> !onTheFly)
                .map(workings -> workings.recording().events())
                .orElse(List.of());
    }

    private void goTo(int index) {
        player.pause();
        moveTo(index);
    }

    private void moveTo(int index) {
        if (events().isEmpty()) {
            now.publish(Optional.empty());
        } else if (index >= 0 && index < events().size() && answers.chosen().get() instanceof Answer.Done done) {
            Exploration workings = done.exploration().orElseThrow();
            now.publish(Optional.of(
                    new SearchSpotlight(done.exhibit().given(), workings, new SearchMoment(workings, index))));
        }
    }
}
