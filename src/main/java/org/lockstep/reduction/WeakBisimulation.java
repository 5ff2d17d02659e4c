package org.lockstep.reduction;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lockstep.base.IntList;
import org.lockstep.base.IntMap;
import org.lockstep.lts.Alphabet;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.lts.StateNames;
import org.lockstep.lts.TransitionList;

/**
 * Minimises modulo weak bisimulation that respects divergence. It closes a system under internal steps and minimises that
 * strongly, which is quadratic, so it is for systems that branching bisimulation has made small.
 */
public final class WeakBisimulation {
    private WeakBisimulation() {}

    /** Empty if the closure has more than {@code mostTransitions}. The system's only τ-cycles are loops. */
    public static Optional<Lts> minimise(Lts lts, long mostTransitions, Monitor monitor) {
        return saturated(lts, mostTransitions, monitor)
                .map(closed -> merged(lts, Minimiser.minimise(closed, Equivalence.STRONG, monitor)));
    }

    /** A state with a τ-loop gets a loop of one more action, which all that reach it unseen can then do. */
    private static Optional<Lts> saturated(Lts lts, long mostTransitions, Monitor monitor) {
        int[][] closures = new int[lts.stateCount()][];
        long size = 0;
        for (int state = 0; state < closures.length && size <= mostTransitions; state++) {
            closures[state] = closure(lts, state);
            size += closures[state].length;
        }
        int diverging = lts.alphabet().size();
        TransitionList transitions = new TransitionList(lts.transitionCount());
        for (int state = 0; state < closures.length && size <= mostTransitions; state++) {
            monitor.checkpoint();
            Signature weak = new Signature();
            for (int before : closures[state]) {
                weak.add(Alphabet.TAU, before);
                for (int t = lts.begin(before); t < lts.end(before) && size <= mostTransitions; t++) {
                    if (!lts.isInternal(t) || lts.target(t) == before) {
                        int action = lts.isInternal(t) ? diverging : lts.action(t);
                        IntStream.of(closures[lts.target(t)]).forEach(after -> weak.add(action, after));
                        size += closures[lts.target(t)].length;
                    }
                }
            }
            weak.addTo(transitions, state);
        }
        return size > mostTransitions
                ? Optional.empty()
                : Optional.of(transitions.toLts(
                        closures.length, lts.initial(), Alphabet.numbered(diverging + 1), StateNames.NUMBERS));
    }

    private static int[] closure(Lts lts, int start) {
        IntMap seen = new IntMap();
        IntList reached = new IntList(2);
        seen.put(start, 0);
        reached.add(start);
        for (int next = 0; next < reached.size(); next++) {
            for (int t = lts.begin(reached.get(next)); t < lts.end(reached.get(next)); t++) {
                if (lts.isInternal(t) && seen.get(lts.target(t)) == IntMap.ABSENT) {
                    seen.put(lts.target(t), 0);
                    reached.add(lts.target(t));
                }
            }
        }
        return reached.drain();
    }

    private static Lts merged(Lts lts, Quotient classes) {
        Signature[] moves = new Signature[classes.lts().stateCount()];
        Arrays.setAll(moves, unused -> new Signature());
        for (int state = 0; state < lts.stateCount(); state++) {
            for (int t = lts.begin(state); t < lts.end(state); t++) {
                int target = lts.target(t);
                if (!lts.isInternal(t) || target == state || classes.classOf(target) != classes.classOf(state)) {
                    moves[classes.classOf(state)].add(lts.action(t), classes.classOf(target));
                }
            }
        }
        TransitionList transitions = new TransitionList(lts.transitionCount());
        for (int state = 0; state < moves.length; state++) {
            moves[state].addTo(transitions, state);
        }
        return transitions.toLts(moves.length, classes.classOf(lts.initial()), lts.alphabet(), StateNames.NUMBERS);
    }
}
