package org.lockstep.refinement.onthefly;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lockstep.lts.Alphabet;
import org.lockstep.network.Machine;
import org.lockstep.network.Moves;
import org.lockstep.network.Route;
import org.lockstep.network.reduce.StubbornSets;
import org.lockstep.refinement.search.SearchEnd;

/** Judges pairs and finds their successors. Each thread has one. It changes nothing that the threads share. */
final class Expander {
    private final Machine machine;
    private final Expectation expectation;
    private final RuleActions actions;
    private final StubbornSets.@Nullable Chooser chooser;
    private final Hunt hunt;
    private final boolean seesRevivals;
    private final Moves all;
    private Moves moves;

    /** By action, one more than the last pair found to offer it. */
    private int[] marks = {};

    /** What is done with a pair. */
    enum Pass {
        /** It is judged, and its internal moves are followed. */
        INTERNAL,
        /** Its visible moves are followed. */
        VISIBLE,
        ALL
    }

    Expander(Hunt hunt, RuleActions actions) {
        this.hunt = hunt;
        machine = hunt.machine();
        all = machine.newMoves();
        seesRevivals = hunt.expectation().seesRevivals();
        expectation = hunt.expectation();
        this.actions = actions;
        chooser = hunt.stubborn().map(sets -> sets.newChooser(machine)).orElse(null);
        moves = machine.newMoves();
    }

    /** The pairs {@code [from, to)} of a shard, which have been prepared. */
    void expand(Shard shard, int number, int from, int to, Pass pass, Outbox outbox) {
        if (marks.length < actions.limit() || to - from > actions.limit()) {
            // The collector moves the threads' buffers side by side, where they share cache lines. A new one lies
            // apart.
            marks = new int[2 * actions.limit()];
            moves = machine.newMoves();
        }
        long before = outbox.transitions;
        for (int index = from; index < to; index++) {
            expand(shard.page(index), shard.at(index), shard.node(index), PairStore.pair(number, index), pass, outbox);
        }
        outbox.work += (long) (to - from) * (2 + machine.componentCount() / 4)
                + (outbox.transitions - before) * (2 + machine.width()) / 4;
    }

    private void expand(int[] page, int at, int node, int pair, Pass pass, Outbox outbox) {
        Demands demands = expectation.demands(node);
        moves.clear();
        if (pass != Pass.VISIBLE || chooser != null) {
            machine.addInternalMoves(page, at, moves);
        }
        boolean judged = pass != Pass.VISIBLE && moves.size() == 0 && demands.judgesStableStates();
        if (pass != Pass.INTERNAL || judged || chooser != null) {
            machine.addVisibleMoves(page, at, moves);
        }
        if (judged && !isEnough(demands, pair + 1)) {
            outbox.reportWrong(SearchEnd.REFUSAL, pair);
            return;
        }
        if (chooser != null) {
            outbox.work += chooser.narrow(page, at, moves) + (long) moves.size() * machine.width();
        }
        follow(seesRevivals && pass != Pass.INTERNAL ? ofSteps(page, at, node) : demands, node, pair, pass, outbox);
    }

    private Demands ofSteps(int[] page, int at, int node) {
        all.clear();
        machine.addInternalMoves(page, at, all);
        machine.addVisibleMoves(page, at, all);
        return hunt.demandsOn(all, node);
    }

    private void follow(Demands demands, int node, int pair, Pass pass, Outbox outbox) {
        for (int move = 0; move < moves.size(); move++) {
            int action = actions.of(moves.rule(move));
            if (pass == (action == Alphabet.TAU ? Pass.VISIBLE : Pass.INTERNAL)) {
                continue;
            }
            outbox.transitions++;
            int next = action == Alphabet.TAU
                    ? node
                    : action == RuleActions.UNKNOWN ? Demands.FORBIDDEN : demands.successor(action);
            if (next >= 0) {
                outbox.metSuspect |= actions.isSuspect(moves.rule(move));
                outbox.post(moves.vectors(), moves.at(move), pair, next);
            } else {
                note(move, next, pair, outbox);
            }
        }
    }

    private void note(int move, int next, int pair, Outbox outbox) {
        if (actions.of(moves.rule(move)) == RuleActions.UNKNOWN) {
            outbox.reportWrong(SearchEnd.UNDECIDED, pair);
        } else if (next == Demands.FORBIDDEN && outbox.forbidden == null) {
            outbox.forbidden = spot(SearchEnd.TRACE, move, pair);
        } else if (next == Demands.CUT_OFF && outbox.cutOff == null) {
            outbox.cutOff = spot(SearchEnd.NOTHING, move, pair);
        }
    }

    private Outbox.Spot spot(SearchEnd end, int move, int pair) {
        return new Outbox.Spot(end, pair, Optional.of(Route.Stride.of(machine, moves.rule(move), moves.target(move))));
    }

    /** A state whose moves are not all known passes here, and ends the search when they are followed. */
    private boolean isEnough(Demands demands, int mark) {
        for (int move = 0; move < moves.size(); move++) {
            int action = actions.of(moves.rule(move));
            if (action == RuleActions.UNKNOWN) {
                return true;
            }
            marks[action] = mark;
        }
        return demands.isMetBy(marks, mark, moves.size());
    }
}
