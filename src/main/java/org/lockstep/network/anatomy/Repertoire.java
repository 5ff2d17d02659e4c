package org.lockstep.network.anatomy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lockstep.network.Labels;
import org.lockstep.network.Seat;
import org.lockstep.network.Workshop;

/**
 * What one component can do in its network. The network has followed only moves that have partners. This also follows
 * a channel that has none, since the cause of a deadlock is often that a partner gets to an event too late.
 */
final class Repertoire {
    private static final int MOST_STATES = 4000;
    private static final int MOST_STATES_BEYOND = 64;
    private static final int[] NO_MOVES = {};

    final Seat seat;

    private final Workshop workshop;
    private final EventNames names;

    /** The labels that some rule has it do. */
    private final Set<Integer> used;

    private final Set<Integer> labels;

    /** The component's own numbers of the expanded states that the network has found. */
    private final List<Integer> found = new ArrayList<>();

    private boolean complete;

    Repertoire(Seat seat, Set<Integer> used, Workshop workshop, EventNames names) {
        this.seat = seat;
        this.used = used;
        this.workshop = workshop;
        this.names = names;
        labels = new LinkedHashSet<>();
        complete = seat.stateCount() <= MOST_STATES;
        for (int state = 0; state < Math.min(seat.stateCount(), MOST_STATES); state++) {
            complete &= seat.isExpanded(state);
            if (seat.isExpanded(state) && seat.condition(state) == Seat.Condition.RUNNING) {
                found.add(seat.origin(state));
            }
        }
        used.stream().filter(Repertoire::isEvent).sorted().forEach(labels::add);
        explore();
    }

    /** Its events, hidden ones included. */
    Set<Integer> labels() {
        return labels;
    }

    /** Whether the network can take it to no state with another event. */
    boolean isComplete() {
        return complete;
    }

    List<Integer> found() {
        return found;
    }

    /** Takes in the events of a state that may be beyond those that were looked at. */
    void include(int[] moves) {
        eventsOf(moves).forEach(labels::add);
    }

    /** Pairs of a label and a promise; empty if they cannot be had. */
    Optional<int[]> moves(int origin) {
        return workshop.attempt(() -> seat.component().moves(origin));
    }

    Optional<Integer> resolve(int promise) {
        return workshop.attempt(() -> seat.component().resolve(promise));
    }

    /** The indices of the moves to follow. An input's values that no partner sends are left out. */
    IntStream followed(int[] moves) {
        Set<String> served = eventsOf(moves).allMatch(used::contains)
                ? Set.of()
                : eventsOf(moves)
                        .filter(used::contains)
                        .mapToObj(names::channel)
                        .collect(Collectors.toSet());
        return IntStream.iterate(0, i -> i < moves.length, i -> i + 2)
                .filter(i -> moves[i] < Labels.FIRST_EVENT
                        || used.contains(moves[i])
                        || !served.contains(names.channel(moves[i])));
    }

    static IntStream labelsOf(int[] moves) {
        return IntStream.range(0, moves.length / 2).map(move -> moves[2 * move]);
    }

    private static IntStream eventsOf(int[] moves) {
        return labelsOf(moves).filter(Repertoire::isEvent);
    }

    private static boolean isEvent(int label) {
        return Labels.unhidden(label) >= Labels.FIRST_EVENT;
    }

    private void explore() {
        List<Integer> order = new ArrayList<>(found);
        Set<Integer> seen = new HashSet<>(found);
        for (int next = 0; next < order.size(); next++) {
            boolean known = next < found.size();
            int[] moves = known
                    ? seat.component().moves(order.get(next))
                    : moves(order.get(next)).orElse(NO_MOVES);
            include(moves);
            followed(moves)
                    .filter(i -> moves[i] != Labels.TICK
                            && !(known && (moves[i] < Labels.FIRST_EVENT || used.contains(moves[i]))))
                    .limit(Math.max(0, found.size() + MOST_STATES_BEYOND - order.size()))
                    .forEach(i -> resolve(moves[i + 1]).filter(seen::add).ifPresent(order::add));
        }
    }
}
