package org.lockstep.reduction;

import java.util.Arrays;
import org.lockstep.base.IntList;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.StateNames;
import org.lockstep.lts.TransitionList;

/**
 * Merges equivalent states in one depth-first pass, classifying each state once its successors are classified. Without
 * cycles that is the whole minimisation, in linear time. A transition that closes a cycle leads to a state with no class
 * yet; that state counts as different from all others, so what is merged is still equivalent.
 */
final class BottomUpMerge {
    private static final int ON_STACK = -2;

    private final Lts lts;
    private final boolean branching;
    private final Monitor monitor;
    private final int[] classOf;
    private final SignatureTable classes = new SignatureTable();
    private final Signature signature = new Signature();
    private boolean metCycle;
    private int classified;

    BottomUpMerge(Lts lts, Equivalence equivalence, Monitor monitor) {
        this.lts = lts;
        this.branching = equivalence != Equivalence.STRONG;
        this.monitor = monitor;
        classOf = new int[lts.stateCount()];
        Arrays.fill(classOf, Quotient.UNREACHABLE);
    }

    Quotient run() {
        IntList stack = new IntList();
        enter(lts.initial(), stack);
        while (!stack.isEmpty()) {
            advance(stack);
        }
        TransitionList transitions = new TransitionList(classes.moveCount());
        for (int number = 0; number < classes.size(); number++) {
            addTransitions(number, transitions);
        }
        Lts merged = transitions.toLts(classes.size(), classOf[lts.initial()], lts.alphabet(), StateNames.NUMBERS);
        return new Quotient(lts, merged, classOf);
    }

    /** Whether the result may have equivalent states left. */
    boolean metCycle() {
        return metCycle;
    }

    /** The stack holds pairs of a state and its next transition. */
    private void enter(int state, IntList stack) {
        classOf[state] = ON_STACK;
        stack.add(state);
        stack.add(lts.begin(state));
    }

    private void advance(IntList stack) {
        int top = stack.size() - 1;
        int state = stack.get(top - 1);
        for (int t = stack.get(top); t < lts.end(state); t++) {
            if (classOf[lts.target(t)] == Quotient.UNREACHABLE) {
                stack.set(top, t + 1);
                enter(lts.target(t), stack);
                return;
            }
        }
        stack.truncate(top - 1);
        classOf[state] = classify(state);
        monitor.progress(++classified);
    }

    private int classify(int state) {
        signature.clear();
        // A class can only mention older ones, so only the newest successor can have all the other moves.
        int newestSuccessor = SignatureTable.NONE;
        for (int t = lts.begin(state); t < lts.end(state); t++) {
            int destination = classOf[lts.target(t)];
            if (destination == ON_STACK) {
                metCycle = true;
                destination = ~lts.target(t);
            } else if (branching && lts.isInternal(t)) {
                newestSuccessor = Math.max(newestSuccessor, destination);
            }
            signature.add(lts.action(t), destination);
        }
        return classes.classify(signature, Alphabet.TAU, newestSuccessor);
    }

    private void addTransitions(int number, TransitionList transitions) {
        monitor.checkpoint();
        for (int i = classes.begin(number); i < classes.end(number); i++) {
            int destination = Signature.destination(classes.move(i));
            transitions.add(
                    number, Signature.action(classes.move(i)), destination < 0 ? classOf[~destination] : destination);
        }
    }
}
