package org.lockstep.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.lockstep.base.IntList;
import org.lockstep.lts.Monitor;

/**
 * A run of a flat network from its first state, by what each component does.
 *
 * @param loop internal moves that lead back to where the stem ends; empty unless the route is a divergence
 */
public record Route(List<Stride> stem, List<Stride> loop, Ending ending) {
    /** What matters about the last state. */
    public enum Ending {
        ANYWHERE,
        /** That it is stable, and offers no more than it does. */
        STABLE,
        LOOP
    }

    /** One move: its label, and the components that take part. */
    public record Stride(int label, List<Share> shares) {
        /** The move of a machine by a rule to a vector. */
        public static Stride of(Machine machine, int number, int[] target) {
            Rule rule = machine.rules().get(number);
            List<Share> shares = new ArrayList<>(rule.size());
            for (int party = 0; party < rule.size(); party++) {
                shares.add(new Share(
                        rule.component(party), rule.event(party), machine.state(target, 0, rule.component(party))));
            }
            return new Stride(rule.label(), shares);
        }
    }

    /** A component's own event, and the state that it leads to. */
    public record Share(int component, int event, int target) {}

    /** The states that a route has passed in an unfolding, and the labels of its moves there. */
    public record Taken(IntList states, IntList labels) {}

    /**
     * Takes the moves in an unfolding of the network. Each must be a move there, whose label
     * {@code seen} turns into the stride's.
     */
    public Taken replay(Unfolding unfolding, IntUnaryOperator seen, Monitor monitor) {
        Machine machine = unfolding.machine();
        Moves moves = machine.newMoves();
        int[] vector = machine.initial();
        IntList states = new IntList();
        IntList labels = new IntList();
        states.add(unfolding.initial());
        for (Stride stride : Stream.concat(stem.stream(), loop.stream()).toList()) {
            monitor.progress(states.size());
            machine.list(vector, moves);
            stride.shares().forEach(share -> machine.setState(vector, share.component(), share.target()));
            int best = -1;
            for (int move = 0; move < moves.size(); move++) {
                int label = machine.label(moves.rule(move));
                boolean fits = Labels.plain(seen.applyAsInt(label)) == Labels.plain(stride.label());
                if (fits
                        && (best < 0 || label == stride.label() || Labels.isInternal(label))
                        && moves.leadsTo(move, vector)) {
                    best = move;
                }
            }
            if (best < 0) {
                throw new IllegalStateException(
                        "Step " + states.size() + " of a counterexample is no move of the network");
            }
            labels.add(machine.label(moves.rule(best)));
            states.add(unfolding.note(states.last(), moves.rule(best), vector));
        }
        return new Taken(states, labels);
    }
}
