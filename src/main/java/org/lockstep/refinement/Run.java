package org.lockstep.refinement;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lockstep.base.IntList;
import org.lockstep.base.Words;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.search.Pairs;

/** A run through a system. Position 0 is its start, and position n the state after n transitions. */
public final class Run {
    private final Lts lts;
    private final int start;
    private final int[] transitions;

    public Run(Lts lts, int start, int[] transitions) {
        this.lts = lts;
        this.start = start;
        this.transitions = transitions;
    }

    /** The run from the initial state along the given transitions, each of which must leave where the last one arrived. */
    public static Run along(Lts lts, int... transitions) {
        Run run = new Run(lts, lts.initial(), transitions.clone());
        for (int i = 0; i < transitions.length; i++) {
            if (transitions[i] < lts.begin(run.state(i)) || transitions[i] >= lts.end(run.state(i))) {
                throw new IllegalArgumentException("Step " + i + " does not leave " + lts.stateName(run.state(i)));
            }
        }
        return run;
    }

    /** A run with the fewest steps from the initial state to {@code goal}; empty if there is none. */
    public static Optional<Run> shortestTo(Lts lts, int goal, Monitor monitor) {
        Pairs reached = new Pairs(0);
        BitSet seen = new BitSet();
        reached.add(0, lts.initial(), Pairs.NONE, Pairs.NONE);
        seen.set(lts.initial());
        for (int next = 0; next < reached.size(); next++) {
            monitor.checkpoint();
            int state = reached.state(next);
            if (state == goal) {
                return Optional.of(reached.pathTo(next, lts));
            }
            for (int t = lts.begin(state); t < lts.end(state); t++) {
                if (!seen.get(lts.target(t))) {
                    seen.set(lts.target(t));
                    reached.add(0, lts.target(t), next, t);
                }
            }
        }
        return Optional.empty();
    }

    public Lts lts() {
        return lts;
    }

    public int length() {
        return transitions.length;
    }

    /** The transition that leaves {@code position}. */
    public int transition(int position) {
        return transitions[position];
    }

    public int state(int position) {
        return position == 0 ? start : lts.target(transitions[position - 1]);
    }

    public int lastState() {
        return state(length());
    }

    public List<Step> steps() {
        return Words.lazyList(
                length(),
                i -> new Step(lts.stateName(state(i)), lts.actionName(transitions[i]), lts.stateName(state(i + 1))));
    }

    /** The visible actions. */
    public List<String> trace() {
        IntList visible = new IntList(length());
        for (int transition : transitions) {
            if (!lts.isInternal(transition)) {
                visible.add(transition);
            }
        }
        return Words.lazyList(visible.size(), i -> lts.actionName(visible.get(i)));
    }

    /** The part from one position to a later one. */
    public Run between(int from, int to) {
        return new Run(lts, state(from), Arrays.copyOfRange(transitions, from, to));
    }

    /** This run, and then one that starts where this ends. */
    public Run then(Run next) {
        int[] joined = Arrays.copyOf(transitions, length() + next.length());
        System.arraycopy(next.transitions, 0, joined, length(), next.length());
        return new Run(lts, start, joined);
    }
}
