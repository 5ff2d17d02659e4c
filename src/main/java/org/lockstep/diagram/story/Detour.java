package org.lockstep.diagram.story;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.Highlights;
import org.lockstep.diagram.figure.Meaning;
import org.lockstep.diagram.figure.StateSet;
import org.lockstep.diagram.figure.View;
import org.lockstep.lts.Lts;
import org.lockstep.refinement.Run;
import org.lockstep.refinement.inspect.Exploration;

/**
 * A run of the user's in the normal form and the product of a check. These stay where the run is on the witness, or where it left that.
 *
 * @param workings those of the check, if the run's states have the same numbers there
 */
public record Detour(RunSpotlight explored, Optional<Walk> witness, Optional<Exploration> workings)
        implements Spotlight {
    @Override
    public List<Lts> given() {
        return explored.given();
    }

    @Override
    public List<Integer> centres(View view) {
        return fork().map(place -> place.centres(view)).orElse(List.of());
    }

    @Override
    public Highlights highlights(View view, Figure figure) {
        return fork().filter(place -> place.position() == explored.run().length())
                .map(place -> place.highlights(view, figure))
                .orElseGet(() -> new Highlights(
                        workings.map(known -> reached(known, figure)).orElse(Set.of()), Set.of(), Set.of(), Set.of()));
    }

    /** The last place that the run shares with the witness. */
    private Optional<Walk.Place> fork() {
        Run own = explored.run();
        return witness.map(walk -> {
            Run other = walk.run();
            int shared = 0;
            while (shared < Math.min(own.length(), other.length())
                    && own.state(shared + 1) == other.state(shared + 1)
                    && own.lts()
                            .actionLabel(own.transition(shared))
                            .equals(other.lts().actionLabel(other.transition(shared)))) {
                shared++;
            }
            return new Walk.Place(walk, shared);
        });
    }

    /** The workings may be of minimised systems, whose states are classes of the user's. */
    private Set<String> reached(Exploration known, Figure figure) {
        StateSet now = StateSet.of(explored.follower().orElseThrow().now().stream()
                .map(known.specification()::classOf)
                .distinct()
                .sorted()
                .toList());
        int state = known.implementation().classOf(explored.run().lastState());
        return figure.nodes().stream()
                .filter(node -> node.meaning() instanceof Meaning.Pair pair
                        ? pair.state() == state && pair.specification().states().equals(now)
                        : node.meaning() instanceof Meaning.NormalNode set
                                && set.states().equals(now))
                .map(Figure.Node::id)
                .collect(Collectors.toSet());
    }
}
