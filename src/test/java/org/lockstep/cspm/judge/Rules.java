package org.lockstep.cspm.judge;

import static org.lockstep.cspm.judge.State.TAU;
import static org.lockstep.cspm.judge.State.TICK;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.lockstep.cspm.judge.State.Move;

/** The firing rules of Roscoe's books, one method for each operator. Every ✓ leads to Ω. */
final class Rules {
    final State omega = new State(moves -> {});
    final State stop = new State(moves -> {});
    final State skip = new State(moves -> moves.add(new Move(TICK, omega)));

    private final Map<List<?>, State> known = new HashMap<>();

    /** Two events that happen together, and what is seen of them. */
    record Meeting(String left, String right, String seen) {}

    /** What each side of a parallel may do alone, and what they do together. */
    record Agreement(Set<String> left, Set<String> right, List<Meeting> meetings) {}

    private State state(List<?> key, Consumer<List<Move>> rule) {
        return known.computeIfAbsent(key, unused -> new State(rule));
    }

    /** The same move, within an operator that stays until its operand terminates. */
    private static Move within(Move move, UnaryOperator<State> operator) {
        return move.isTick() ? move : new Move(move.action(), operator.apply(move.target()));
    }

    State div() {
        return state(List.of("div"), moves -> moves.add(new Move(TAU, div())));
    }

    State run(Set<String> events) {
        return state(List.of("run", events), moves -> events.forEach(event -> moves.add(new Move(event, run(events)))));
    }

    State chaos(Set<String> events) {
        return state(List.of("chaos", events), moves -> {
            moves.add(new Move(TAU, stop));
            events.forEach(event -> moves.add(new Move(event, chaos(events))));
        });
    }

    State offer(List<Move> offered) {
        return state(List.of("->", offered), moves -> moves.addAll(offered));
    }

    /** A name is unwound by a τ. */
    State call(String name, List<Integer> arguments, Supplier<State> body) {
        return state(List.of("call", name, arguments), moves -> moves.add(new Move(TAU, body.get())));
    }

    State internal(List<State> branches) {
        return offer(branches.stream().map(branch -> new Move(TAU, branch)).toList());
    }

    State external(State p, State q) {
        return state(List.of("[]", p, q), moves -> {
            p.moves().forEach(move -> moves.add(move.isTau() ? within(move, next -> external(next, q)) : move));
            q.moves().forEach(move -> moves.add(move.isTau() ? within(move, next -> external(p, next)) : move));
        });
    }

    State sequence(State p, State q) {
        return state(
                List.of(";", p, q),
                moves -> p.moves()
                        .forEach(move ->
                                moves.add(move.isTick() ? new Move(TAU, q) : within(move, next -> sequence(next, q)))));
    }

    State timeout(State p, State q) {
        return state(List.of("[>", p, q), moves -> {
            p.moves().forEach(move -> moves.add(move.isTau() ? within(move, next -> timeout(next, q)) : move));
            moves.add(new Move(TAU, q));
        });
    }

    State interrupt(State p, State q) {
        return state(List.of("/\\", p, q), moves -> {
            p.moves().forEach(move -> moves.add(within(move, next -> interrupt(next, q))));
            q.moves().forEach(move -> moves.add(move.isTau() ? within(move, next -> interrupt(p, next)) : move));
        });
    }

    State thrown(State p, Set<String> events, State q) {
        return state(List.of("|>", p, events, q), moves -> {
            for (Move move : p.moves()) {
                moves.add(within(move, next -> events.contains(move.action()) ? q : thrown(next, events, q)));
            }
        });
    }

    State hidden(State p, Set<String> events) {
        return renamed(p, events.stream().map(event -> Map.entry(event, TAU)).toList());
    }

    State renamed(State p, List<Map.Entry<String, String>> pairs) {
        return state(List.of("[[", p, pairs), moves -> {
            for (Move move : p.moves()) {
                Move plain = within(move, next -> renamed(next, pairs));
                List<Move> images = pairs.stream()
                        .filter(pair -> pair.getKey().equals(move.action()))
                        .map(pair -> new Move(pair.getValue(), plain.target()))
                        .toList();
                moves.addAll(images.isEmpty() ? List.of(plain) : images);
            }
        });
    }

    State parallel(State p, Agreement agreement, State q) {
        return state(List.of("||", p, agreement, q), moves -> {
            if (p == omega && q == omega) {
                moves.add(new Move(TICK, omega));
            }
            alone(p, agreement.left(), next -> parallel(next, agreement, q), moves);
            alone(q, agreement.right(), next -> parallel(p, agreement, next), moves);
            for (Meeting meeting : agreement.meetings()) {
                for (State left : after(p, meeting.left())) {
                    for (State right : after(q, meeting.right())) {
                        moves.add(new Move(meeting.seen(), parallel(left, agreement, right)));
                    }
                }
            }
        });
    }

    private static void alone(State side, Set<String> free, UnaryOperator<State> whole, List<Move> moves) {
        for (Move move : side.moves()) {
            if (move.isTau() || move.isTick()) {
                moves.add(new Move(TAU, whole.apply(move.target())));
            } else if (free.contains(move.action())) {
                moves.add(within(move, whole));
            }
        }
    }

    private static List<State> after(State state, String event) {
        return state.moves().stream()
                .filter(move -> move.action().equals(event))
                .map(Move::target)
                .toList();
    }
}
