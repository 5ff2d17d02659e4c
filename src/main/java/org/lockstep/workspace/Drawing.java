package org.lockstep.workspace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lockstep.geometry.Bend;
import org.lockstep.geometry.Link;
import org.lockstep.geometry.Placement;
import org.lockstep.geometry.Point;
import org.lockstep.lts.Alphabet;
import org.lockstep.refinement.Step;

/** A system that the workspace holds itself, with its picture. Every edit gives a new drawing. */
public record Drawing(Behaviour behaviour, Placement placement) implements Source {
    /** A system with more stays in a file of its own, and is not edited as text. */
    public static final int MOST_TRANSITIONS = 5000;

    public static final Drawing EMPTY = new Drawing(Behaviour.EMPTY, Placement.NONE);

    public Drawing {
        if (!placement.equals(Placement.NONE)) {
            Set<Link> links =
                    behaviour.transitions().stream().map(Drawing::link).collect(Collectors.toSet());
            placement = placement.keeping(Set.copyOf(behaviour.states())::contains, links::contains);
        }
    }

    /** The arrow that shows a transition. */
    public static Link link(Step step) {
        return Link.of(step.from(), step.to(), step.isInternal());
    }

    public List<String> states() {
        return behaviour.states();
    }

    public List<Step> transitions() {
        return behaviour.transitions();
    }

    public List<String> actions(Link link) {
        return transitions().stream()
                .filter(step -> link(step).equals(link))
                .map(Step::action)
                .distinct()
                .toList();
    }

    /** An unused name in the style of the last state's: t3 after t2. */
    public String freshState() {
        String last = states().isEmpty() ? "s0" : states().get(states().size() - 1);
        return numbered(last.matches("\\D*\\d+") ? last : "s", Set.copyOf(states()));
    }

    public Drawing withPlacement(Placement changed) {
        return new Drawing(behaviour, changed);
    }

    Drawing withBehaviour(Behaviour changed) {
        return new Drawing(changed.withDetails(behaviour.details()), placement);
    }

    public Drawing withState(String name, Point position) {
        List<String> states = Stream.concat(states().stream(), Stream.of(name)).toList();
        return new Drawing(
                new Behaviour(behaviour.initial(), states, transitions(), behaviour.details()),
                placement.withPositions(Map.of(name, position)));
    }

    public Drawing withInitial(String state) {
        return withBehaviour(new Behaviour(Optional.of(state), states(), transitions()));
    }

    /** Adds a transition for each action that the two states do not have one for yet. */
    public Drawing withTransitions(String from, List<String> actions, String to) {
        List<Step> all = new ArrayList<>(transitions());
        for (String action : actions) {
            Step step = new Step(from, Alphabet.isInternal(action) ? Alphabet.TAU_NAME : action, to);
            if (!all.contains(step)) {
                all.add(step);
            }
        }
        return withBehaviour(new Behaviour(behaviour.initial(), states(), all));
    }

    /** Gives an arrow other actions. It keeps its bend, also when it turns from visible to internal or back. */
    public Drawing relabelled(Link link, List<String> actions) {
        List<Step> kept = transitions().stream()
                .filter(step -> !link(step).equals(link) || actions.contains(step.action()))
                .toList();
        Drawing changed = withBehaviour(new Behaviour(behaviour.initial(), states(), kept))
                .withTransitions(link.from(), actions, link.to());
        Link heir = changed.actions(link).isEmpty()
                ? Link.of(link.from(), link.to(), link.kind() == Link.Kind.VISIBLE)
                : link;
        Bend bend = placement.bends().get(link);
        boolean inherits = bend != null && (heir.equals(link) || actions(heir).isEmpty());
        return inherits ? changed.withPlacement(changed.placement.withBend(heir, requireNonNull(bend))) : changed;
    }

    /** The new name must be unused. */
    public Drawing renamed(String state, String name) {
        return renamed(each -> each.equals(state) ? name : each);
    }

    /** Removes states with their transitions, and arrows. If the initial state goes, the first one left takes over. */
    public Drawing without(Set<String> states, Set<Link> links) {
        return withBehaviour(new Behaviour(
                behaviour.initial().filter(state -> !states.contains(state)),
                states().stream().filter(state -> !states.contains(state)).toList(),
                transitions().stream()
                        .filter(step -> !states.contains(step.from()) && !states.contains(step.to()))
                        .filter(step -> !links.contains(link(step)))
                        .toList()));
    }

    /** Some states and the transitions among them, as for copying. */
    public Drawing part(Set<String> states) {
        return without(
                states().stream().filter(state -> !states.contains(state)).collect(Collectors.toSet()), Set.of());
    }

    /** Adds another drawing beside this one. Its states come last, renamed where their names are taken. */
    public Drawing with(Drawing other) {
        Set<String> taken = new HashSet<>(states());
        taken.addAll(other.states());
        Map<String, String> names = new HashMap<>();
        for (String state : other.states()) {
            String name = states().contains(state) ? numbered(state, taken) : state;
            taken.add(name);
            names.put(state, name);
        }
        Drawing added = other.renamed(state -> requireNonNull(names.get(state)));
        Map<String, String> details = new HashMap<>(behaviour.details());
        details.putAll(added.behaviour.details());
        return new Drawing(
                new Behaviour(
                        behaviour.initial().or(added.behaviour::initial),
                        Stream.concat(states().stream(), added.states().stream())
                                .toList(),
                        Stream.concat(transitions().stream(), added.transitions().stream())
                                .toList(),
                        details),
                placement.with(added.placement));
    }

    private Drawing renamed(UnaryOperator<String> name) {
        return new Drawing(
                new Behaviour(
                        behaviour.initial().map(name),
                        states().stream().map(name).toList(),
                        transitions().stream()
                                .map(step -> new Step(name.apply(step.from()), step.action(), name.apply(step.to())))
                                .toList(),
                        behaviour.details().entrySet().stream()
                                .collect(Collectors.toMap(detail -> name.apply(detail.getKey()), Map.Entry::getValue))),
                placement.renamed(name));
    }

    private static String numbered(String like, Set<String> taken) {
        String stem = like.replaceFirst("\\d+\\z", "");
        int number = 0;
        while (taken.contains(stem + number)) {
            number++;
        }
        return stem + number;
    }
}
