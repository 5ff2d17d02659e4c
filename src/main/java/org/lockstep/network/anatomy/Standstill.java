package org.lockstep.network.anatomy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What cannot happen in one state of a network, and why.
 *
 * @param waits each offer of a component that has no partner now
 * @param obstacles by name, visible events of the whole that are not on offer. Some that can never happen are left out
 * @param ready the visible events for which all who are needed are ready. Only a priority can keep them from happening
 * @param hidden the events that can happen only unseen
 * @param exhaustive whether every event that can ever happen is known
 */
public record Standstill(
        List<Wait> waits, Map<String, Obstacle> obstacles, Set<String> ready, Set<String> hidden, boolean exhaustive) {
    /** An event as the component offers it, and as the whole knows it if it is {@code renamed}. */
    public record Wait(int component, String event, Optional<String> renamed, Refusal refusal) {}

    /** Those who are ready for an event, and those who are not.
     *
     * @param aliases by component, what it calls the event before a renaming
     */
    public record Obstacle(List<Integer> willing, Refusal refusal, Map<Integer, String> aliases) {}
}
