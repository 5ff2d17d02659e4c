package org.lockstep.gui.algorithm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.lockstep.base.Words;
import org.lockstep.diagram.story.SearchSpotlight;
import org.lockstep.diagram.story.Spotlight;
import org.lockstep.gui.model.Answer;
import org.lockstep.gui.model.Guide;
import org.lockstep.gui.model.Player;
import org.lockstep.gui.model.Workbench;
import org.lockstep.refinement.SearchOrder;
import org.lockstep.refinement.inspect.Exploration;
import org.lockstep.refinement.inspect.SearchMoment;
import org.lockstep.refinement.search.SearchEvent;
import org.lockstep.teaching.Commentary;

/** Where in the recorded search the window is. */
public final class AlgorithmModel implements Guide.Playable {
    private static final Duration PACE = Duration.millis(1100);

    private final Workbench bench;
    private final ObjectProperty<Optional<SearchSpotlight>> now = new SimpleObjectProperty<>(Optional.empty());
    private final Player player = new Player(PACE, this::isAtEnd, () -> moveTo(index() + 1), () -> moveTo(0));

    public AlgorithmModel(Workbench bench) {
        this.bench = bench;
        bench.checks().chosen().addListener((observable, old, answer) -> first());
    }

    @Override
    public ObservableValue<Optional<Spotlight>> spotlight() {
        return now.map(moment -> moment.map(Spotlight.class::cast));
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

    /** What just happened and why or, with no search to show, why there is none. */
    String sentence() {
        return now.get()
                .map(at -> commentary(at).sentence()
                        + (isAtEnd() && !at.exploration().recording().hasAllEvents()
                                ? " The search went on, but only its first " + Words.count(events().size(), "step")
                                        + " are kept."
                                : ""))
                .orElseGet(() -> bench.question()
                        .obstacleToRefinement()
                        .orElse(
                                bench.checks().chosen().get() instanceof Answer.Done
                                        ? "The systems are bisimilar, so no search was needed. To see one, choose Options ▸ Minimise ▸ Never."
                                        : "Shown once there is a verdict."));
    }

    String progress() {
        return now.get().isEmpty() ? "" : "Step " + Words.number(index() + 1) + " of " + Words.number(events().size());
    }

    /** The pair that is taken next comes first. */
    List<String> working() {
        List<String> names = new ArrayList<>(names(SearchMoment::working));
        if (bench.question().posed().options().refinementOrder() == SearchOrder.DEPTH) {
            Collections.reverse(names);
        }
        return names;
    }

    List<String> antichain() {
        return names(SearchMoment::antichain);
    }

    List<String> evicted() {
        return names(SearchMoment::evicted);
    }

    private List<String> names(Function<SearchMoment, List<Integer>> pairs) {
        return now.get()
                .map(at -> pairs.apply(at.moment()).stream()
                        .map(commentary(at)::pair)
                        .toList())
                .orElse(List.of());
    }

    private Commentary commentary(SearchSpotlight at) {
        return new Commentary(
                at.exploration(), bench.question().posed().options().algorithm(), at.moment());
    }

    private IntStream iterationStarts() {
        List<SearchEvent> events = events();
        return IntStream.range(0, events.size())
                .filter(i -> events.get(i).kind().startsIteration());
    }

    private List<SearchEvent> events() {
        return bench.checks()
                .exploration()
                .map(workings -> workings.recording().events())
                .orElse(List.of());
    }

    private void goTo(int index) {
        player.pause();
        moveTo(index);
    }

    private void moveTo(int index) {
        if (events().isEmpty()) {
            now.set(Optional.empty());
        } else if (index >= 0
                && index < events().size()
                && bench.checks().chosen().get() instanceof Answer.Done done) {
            Exploration workings = done.inspection().exploration().orElseThrow();
            now.set(Optional.of(new SearchSpotlight(done.given(), workings, new SearchMoment(workings, index))));
        }
    }
}
