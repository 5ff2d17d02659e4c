package org.lockstep.reduction;

import java.util.Arrays;
import org.lockstep.base.IntList;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.StateNames;
import org.lockstep.lts.TransitionList;

/**
 * Merges the states of each τ-cycle, by Tarjan's algorithm. In the result every τ-transition leads to a lower state,
 * except the τ-loop that marks a former cycle where divergence is preserved.
 */
final class TauCondensation {
    private static final int OPEN = -1;

    private final Lts lts;
    private final boolean keepsLoops;
    private final Monitor monitor;

    /** By state, the lowest visiting number that it is known to reach; 0 before its visit. */
    private final int[] low;

    private final int[] componentOf;

    /** The visited states that are in no component yet. */
    private final IntList open = new IntList();

    /** The depth-first path, as triples of a state, its visiting number and its next transition. */
    private final IntList path = new IntList();

    private final Signature signature = new Signature();
    private final IntList members = new IntList();
    private final IntList firstMember = new IntList();
    private int visited;

    TauCondensation(Lts lts, Equivalence equivalence, Monitor monitor) {
        this.lts = lts;
        this.keepsLoops = equivalence == Equivalence.DP_BRANCHING;
        this.monitor = monitor;
        low = new int[lts.stateCount()];
        componentOf = new int[lts.stateCount()];
        Arrays.fill(componentOf, OPEN);
    }

    Quotient run() {
        for (int state = 0; state < lts.stateCount(); state++) {
            if (low[state] == 0) {
                enter(state);
            }
            while (!path.isEmpty()) {
                advance();
            }
        }
        int components = firstMember.size();
        firstMember.add(members.size());
        TransitionList transitions = new TransitionList(lts.transitionCount());
        for (int component = 0; component < components; component++) {
            addTransitions(component, transitions);
        }
        Lts condensed = transitions.toLts(components, componentOf[lts.initial()], lts.alphabet(), StateNames.NUMBERS);
        return new Quotient(lts, condensed, componentOf);
    }

    private void enter(int state) {
        low[state] = ++visited;
        open.add(state);
        path.add(state);
        path.add(visited);
        path.add(lts.begin(state));
    }

    private void advance() {
        monitor.checkpoint();
        int top = path.size() - 1;
        int state = path.get(top - 2);
        for (int t = path.get(top); t < lts.end(state); t++) {
            int target = lts.target(t);
            if (lts.isInternal(t) && low[target] == 0) {
                // The same transition is looked at again afterwards, to take over the target's low.
                path.set(top, t);
                enter(target);
                return;
            }
            if (lts.isInternal(t) && componentOf[target] == OPEN) {
                low[state] = Math.min(low[state], low[target]);
            }
        }
        if (low[state] == path.get(top - 1)) {
            closeComponent(state);
        }
        path.truncate(top - 2);
    }

    private void closeComponent(int root) {
        int component = firstMember.size();
        firstMember.add(members.size());
        do {
            members.add(open.removeLast());
            componentOf[members.last()] = component;
        } while (members.last() != root);
    }

    private void addTransitions(int component, TransitionList transitions) {
        signature.clear();
        for (int i = firstMember.get(component); i < firstMember.get(component + 1); i++) {
            monitor.checkpoint();
            int state = members.get(i);
            for (int t = lts.begin(state); t < lts.end(state); t++) {
                int destination = componentOf[lts.target(t)];
                if (keepsLoops || !lts.isInternal(t) || destination != component) {
                    signature.add(lts.action(t), destination);
                }
            }
        }
        signature.addTo(transitions, component);
    }
}
