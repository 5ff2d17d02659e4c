package org.lockstep.script;

import java.util.List;
import java.util.Map;

/**
 * One sequential process of a network, and its part in a counterexample.
 *
 * @param offers what it offers at the end
 * @param waitsFor at a deadlock or a refusal, by each event that it offers in vain, the components that refuse that
 */
public record Component(String name, List<Turn> steps, List<String> offers, Map<String, List<String>> waitsFor) {
    /** What it does in a step of the counterexample, counted from 1, before any renaming and hiding. */
    public record Turn(int step, String event) {}
}
