package org.lockstep.diagram.story;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.Highlights;
import org.lockstep.diagram.figure.StateSet;
import org.lockstep.diagram.figure.SystemFigures;
import org.lockstep.diagram.figure.View;
import org.lockstep.lts.Lts;
import org.lockstep.refinement.Run;

/**
 * The end of a run that the user has made in one of the two systems.
 *
 * @param follower the specification, if it follows the run
 */
public record RunSpotlight(List<Lts> given, View home, Run run, Optional<Follower> follower) implements Spotlight {
    /** A specification after hiding, with its states before the run's last step and after it, ascending. */
    public record Follower(Lts hidden, List<Integer> before, List<Integer> now) {}

    @Override
    public List<Integer> centres(View view) {
        if (view == home) {
            return List.of(run.state(Math.max(0, run.length() - 1)), run.lastState());
        }
        return follower.filter(spec -> view == View.SPECIFICATION)
                .map(spec -> (spec.now().isEmpty() ? spec.before() : spec.now())
                        .stream().limit(Following.MOST_CENTRES).toList())
                .orElse(List.of());
    }

    @Override
    public Highlights highlights(View view, Figure figure) {
        if (view == home) {
            Lts lts = home.of(given);
            int last = run.length() - 1;
            return new Highlights(
                    Set.of(lts.stateName(run.lastState())),
                    last < 0 ? Set.of() : Set.of(SystemFigures.link(lts, run.state(last), run.transition(last))),
                    Set.of(),
                    Set.of());
        }
        if (follower.isEmpty() || view != View.SPECIFICATION) {
            return Highlights.NONE;
        }
        StateSet before = StateSet.of(follower.get().before());
        StateSet now = StateSet.of(follower.get().now());
        return new Following(
                        given.get(0),
                        follower.get().hidden(),
                        before::contains,
                        Following.actionBefore(run, run.length()),
                        now::contains,
                        follower.get().now().isEmpty())
                .highlights(figure);
    }
}
