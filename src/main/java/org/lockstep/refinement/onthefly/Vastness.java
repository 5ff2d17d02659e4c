package org.lockstep.refinement.onthefly;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.lockstep.network.Machine;
import org.lockstep.network.Moves;
import org.lockstep.network.Route;
import org.lockstep.network.Rule;

/** Proves cheaply that a network is too large to search: k moves of different components lead to 2^k states. */
final class Vastness {
    private Vastness() {}

    /** Whether the moves of a state show that there are more than so many states. */
    static boolean at(Machine machine, int[] vector, long states) {
        if (1L << Math.min(machine.componentCount(), Long.SIZE - 2) <= states) {
            return false;
        }
        Moves moves = machine.newMoves();
        machine.list(vector, moves);
        BitSet busy = new BitSet();
        long reached = 1;
        for (int move = 0; move < moves.size() && reached <= states; move++) {
            Rule rule = machine.rules().get(moves.rule(move));
            int[] parties = IntStream.range(0, rule.size()).map(rule::component).toArray();
            if (!moves.leadsTo(move, vector) && IntStream.of(parties).noneMatch(busy::get)) {
                IntStream.of(parties).forEach(busy::set);
                reached *= 2;
            }
        }
        return reached > states;
    }

    /** The same for any state of a route. */
    static boolean along(Machine machine, Route route, long states) {
        int[] vector = machine.initial();
        for (Route.Stride stride : route.stem()) {
            if (at(machine, vector, states)) {
                return true;
            }
            stride.shares().forEach(share -> machine.setState(vector, share.component(), share.target()));
        }
        return false;
    }
}
