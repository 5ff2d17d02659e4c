package org.lockstep.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.LtsBuilder;
import org.lockstep.refinement.Step;

/**
 * A system by its names, without any picture.
 *
 * @param initial empty only when there are no states
 * @param states in order; whatever the other components name is added
 * @param details by state, what its file said about it, if anything
 */
public record Behaviour(
        Optional<String> initial, List<String> states, List<Step> transitions, Map<String, String> details) {
    public static final Behaviour EMPTY = new Behaviour(Optional.empty(), List.of(), List.of());

    public Behaviour {
        Set<String> named = new LinkedHashSet<>(states);
        initial.ifPresent(named::add);
        List<Step> spelled = new ArrayList<>(transitions.size());
        for (Step step : transitions) {
            named.add(step.from());
            named.add(step.to());
            spelled.add(step.isInternal() ? new Step(step.from(), Alphabet.TAU_NAME, step.to()) : step);
        }
        states = List.copyOf(named);
        transitions = List.copyOf(spelled);
        initial = initial.isPresent() ? initial : states.stream().findFirst();
        details = details.entrySet().stream()
                .filter(detail ->
                        named.contains(detail.getKey()) && !detail.getValue().isEmpty())
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public Behaviour(Optional<String> initial, List<String> states, List<Step> transitions) {
        this(initial, states, transitions, Map.of());
    }

    public Behaviour withDetails(Map<String, String> kept) {
        return new Behaviour(initial, states, transitions, kept);
    }

    public static Behaviour of(Lts lts) {
        List<String> states =
                IntStream.range(0, lts.stateCount()).mapToObj(lts::stateName).toList();
        List<Step> transitions = new ArrayList<>();
        Map<String, String> details = new HashMap<>();
        for (int state = 0; state < lts.stateCount(); state++) {
            details.put(states.get(state), lts.stateDetail(state));
            for (int t = lts.begin(state); t < lts.end(state); t++) {
                transitions.add(new Step(states.get(state), lts.actionName(t), states.get(lts.target(t))));
            }
        }
        return new Behaviour(Optional.of(states.get(lts.initial())), states, transitions, details);
    }

    /** Empty when there are no states. */
    public Optional<Lts> toLts() {
        return initial.map(start -> {
            LtsBuilder builder = new LtsBuilder(start);
            states.forEach(builder::addState);
            details.forEach(builder::describe);
            transitions.forEach(step -> builder.add(step.from(), step.action(), step.to()));
            return builder.build();
        });
    }
}
