package org.lockstep.network.anatomy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.lockstep.base.Words;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Labels;

/** Works out the {@link Standstill} of one state of a network. */
final class Standstills {
    private static final int MOST_DEAD_OBSTACLES = 200;

    private final Readiness now;
    private final EventNames names;

    /** For each offer, the mildest refusal that it meets, and the first label that it becomes at the top. */
    private final Map<Need.Own, Refusal> refusals = new LinkedHashMap<>();

    private final Map<Need.Own, Integer> outer = new HashMap<>();

    Standstills(Readiness now, EventNames names) {
        this.now = now;
        this.names = names;
    }

    Standstill of(List<Junctions.Junction> junctions, List<Repertoire> repertoires, Monitor monitor) {
        Map<String, Standstill.Obstacle> obstacles = new LinkedHashMap<>();
        Set<String> hidden = new HashSet<>();
        int dead = 0;
        for (Junctions.Junction junction : junctions) {
            monitor.checkpoint();
            List<Integer> willing = noteOffers(junction);
            Refusal refusal = now.of(junction.need());
            if (Labels.isInternal(junction.label())) {
                Optional.of(junction.label())
                        .filter(unused -> !refusal.isForEver())
                        .map(names::of)
                        .ifPresent(hidden::add);
            } else if (!refusal.isForEver() || dead++ < MOST_DEAD_OBSTACLES) {
                obstacles.merge(
                        names.of(junction.label()),
                        new Standstill.Obstacle(willing, refusal, aliases(junction)),
                        Standstills::milder);
            }
        }
        Set<String> ready = obstacles.keySet().stream()
                .filter(event -> requireNonNull(obstacles.get(event)).refusal().kind() == Refusal.Kind.NONE)
                .collect(Collectors.toSet());
        obstacles.keySet().removeAll(ready);
        return new Standstill(
                waits(), obstacles, ready, hidden, repertoires.stream().allMatch(Repertoire::isComplete));
    }

    /** Returns the components that make them. */
    private List<Integer> noteOffers(Junctions.Junction junction) {
        Set<Integer> willing = new TreeSet<>();
        now.eachOffer(junction.need(), (own, refusal) -> {
            willing.add(own.component());
            outer.putIfAbsent(own, junction.label());
            refusals.merge(own, refusal, (one, other) -> Refusal.ofAny(List.of(one, other)));
        });
        return List.copyOf(willing);
    }

    private Map<Integer, String> aliases(Junctions.Junction junction) {
        Map<Integer, String> aliases = new TreeMap<>();
        Set<Need> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Need> waiting = new ArrayDeque<>(List.of(junction.need()));
        while (!waiting.isEmpty()) {
            Need need = waiting.pop();
            if (need instanceof Need.Own own && own.label() != junction.label()) {
                aliases.putIfAbsent(own.component(), names.of(own.label()));
            }
            Readiness.parts(need).stream().filter(seen::add).forEach(waiting::push);
        }
        return aliases;
    }

    private List<Standstill.Wait> waits() {
        return refusals.entrySet().stream()
                .filter(each -> each.getValue().kind() != Refusal.Kind.NONE)
                .map(each -> new Standstill.Wait(
                        each.getKey().component(),
                        names.of(each.getKey().label()),
                        renamed(each.getKey()),
                        each.getValue()))
                .sorted(Comparator.comparingInt(Standstill.Wait::component)
                        .thenComparing(Standstill.Wait::event, Words.NATURAL))
                .toList();
    }

    private Optional<String> renamed(Need.Own offer) {
        return Optional.ofNullable(outer.get(offer))
                .map(Labels::unhidden)
                .filter(label -> label >= Labels.FIRST_EVENT && label != offer.label())
                .map(names::of);
    }

    private static Standstill.Obstacle milder(Standstill.Obstacle one, Standstill.Obstacle other) {
        return one.refusal().kind().compareTo(other.refusal().kind()) <= 0 ? one : other;
    }
}
