package org.lockstep.cspm.rules;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lockstep.cspm.evaluation.Operator;
import org.lockstep.cspm.evaluation.Priority;
import org.lockstep.cspm.evaluation.Value;
import org.lockstep.cspm.evaluation.ValueSet;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Termination;

/** All the moves of a process, each with the rule and the premises that give it. For one thread. */
final class Semantics {
    private final Map<Form, List<Move>> known = new HashMap<>();
    private final Termination termination;
    private final Monitor monitor;

    Semantics(Termination termination, Monitor monitor) {
        this.termination = termination;
        this.monitor = monitor;
    }

    List<Move> moves(Form form) {
        List<Move> moves = known.get(form);
        if (moves == null) {
            monitor.checkpoint();
            moves = form.equals(Form.ENDED)
                    ? List.of()
                    : form.operator().accept(new Firing(form)).toList();
            known.put(form, moves);
        }
        return moves;
    }

    /** The sides of a parallel that must all do an event. Empty if any one may, alone. */
    static Optional<List<Integer>> sharers(Operator.Parallel parallel, Act act) {
        IntStream all = IntStream.range(0, parallel.parts().size());
        if (parallel instanceof Operator.Alphabetised each && act.isVisible()) {
            return Optional.of(all.filter(side -> act.isIn(each.alphabets().get(side)))
                    .boxed()
                    .toList());
        }
        return parallel instanceof Operator.Shared shared && act.isIn(shared.events())
                ? Optional.of(all.boxed().toList())
                : Optional.empty();
    }

    static boolean isLinked(Operator.Parallel parallel, int side, Act act) {
        return parallel instanceof Operator.Linked pair
                && act.isVisible()
                && (side == 0
                        ? pair.links().containsKey(act.event().orElseThrow())
                        : pair.links().values().stream()
                                .anyMatch(partners ->
                                        partners.contains(act.event().orElseThrow())));
    }

    Optional<Move> outranking(Form inner, Priority priority, Act act) {
        int rank = act.isVisible() ? priority.rank(act.event().orElseThrow()) : Priority.UNRANKED;
        return moves(inner).stream()
                .filter(other -> priority.yields(rank)
                        && (!other.act().isVisible()
                                || priority.isAbove(
                                        priority.rank(other.act().event().orElseThrow()), rank)))
                .findFirst();
    }

    private final class Firing implements Operator.Visitor<Stream<Move>>, Operator.ImmediateVisitor<Stream<Move>> {
        private final Form form;
        private final List<Form> parts;

        Firing(Form form) {
            this.form = form;
            parts = form.parts();
        }

        @Override
        public Stream<Move> visit(Operator.Immediate immediate) {
            return immediate.acceptImmediate(this);
        }

        @Override
        public Stream<Move> visit(Operator.Offers prefix) {
            return prefix.offers().get().stream()
                    .map(offer -> axiom(
                            Rule.PREFIX,
                            Act.of(offer.event()),
                            Form.of(offer.next().get())));
        }

        @Override
        public Stream<Move> visit(Operator.Skip skip) {
            return Stream.of(axiom(Rule.SKIP, Act.TICK, Form.ENDED));
        }

        @Override
        public Stream<Move> visit(Operator.Internal choice) {
            return choice.choices().stream().map(each -> axiom(Rule.INTERNAL, Act.TAU, Form.of(each)));
        }

        @Override
        public Stream<Move> visit(Operator.Stored state) {
            return Stream.of(
                            visit(new Operator.Offers(state::offers)),
                            visit(new Operator.Internal(state.slips())),
                            visit(new Operator.Skip()).filter(unused -> state.terminates()))
                    .flatMap(moves -> moves)
                    .map(move -> axiom(Rule.STORED, move.act(), move.to()));
        }

        @Override
        public Stream<Move> visit(Operator.Same same) {
            return of(0).map(move -> by(Rule.NAME, move, move.to()));
        }

        @Override
        public Stream<Move> visit(Operator.External choice) {
            return Stream.concat(
                    inStep(choice.shared()),
                    sides().flatMap(side -> of(side).filter(move -> !move.act().isIn(choice.shared()))
                            .map(move -> move.act().isInternal()
                                    ? within(Rule.EXTERNAL_OPEN, side, move)
                                    : by(Rule.EXTERNAL, move, move.to()))));
        }

        @Override
        public Stream<Move> visit(Operator.Sequence sequence) {
            return of(0).map(move -> move.act().equals(Act.TICK)
                    ? new Move(Rule.HANDOVER, form, Act.TAU, Form.of(sequence.second()), List.of(move), () -> "")
                    : within(Rule.SEQUENCE, 0, move));
        }

        @Override
        public Stream<Move> visit(Operator.Timeout timeout) {
            return Stream.concat(
                    of(0).map(move -> move.act().isInternal()
                            ? within(Rule.IN_TIME, 0, move)
                            : by(Rule.IN_TIME, move, move.to())),
                    Stream.of(axiom(Rule.TIMEOUT, Act.TAU, Form.of(timeout.second()))));
        }

        @Override
        public Stream<Move> visit(Operator.Interrupt interrupt) {
            return Stream.concat(
                    inStep(interrupt.shared()),
                    sides().flatMap(side -> of(side).filter(move -> !move.act().isIn(interrupt.shared()))
                            .map(move -> side == 0 || move.act().isInternal()
                                    ? within(Rule.UNINTERRUPTED, side, move)
                                    : by(Rule.INTERRUPT, move, move.to()))));
        }

        @Override
        public Stream<Move> visit(Operator.Throw handled) {
            return of(0).map(move -> given(
                    move.act().isIn(handled.events())
                            ? by(Rule.THROW, move, Form.of(handled.second()))
                            : within(Rule.UNTHROWN, 0, move),
                    handled.events()));
        }

        @Override
        public Stream<Move> visit(Operator.Relabel relabel) {
            if (relabel instanceof Operator.Hide hide) {
                return of(0).map(move -> given(
                        move.act().isIn(hide.events())
                                ? relabelled(Rule.HIDE, move, move.act().hidden())
                                : within(Rule.UNHIDDEN, 0, move),
                        hide.events()));
            }
            Map<Value, List<Value>> images = ((Operator.Rename) relabel).images();
            return of(0).flatMap(move -> move.act()
                    .event()
                    .filter(unused -> move.act().isVisible())
                    .map(images::get)
                    .map(all -> all.stream().map(image -> relabelled(Rule.RENAME, move, Act.of(image))))
                    .orElseGet(() -> Stream.of(within(Rule.RENAME, 0, move))));
        }

        @Override
        public Stream<Move> visit(Operator.Compress compress) {
            return of(0).map(move -> within(Rule.WRAPPED, 0, move));
        }

        @Override
        public Stream<Move> visit(Operator.Chase chase) {
            return of(0).map(move -> within(Rule.WRAPPED, 0, move));
        }

        @Override
        public Stream<Move> visit(Operator.Prioritise ranked) {
            return of(0).filter(move -> outranking(parts.get(0), ranked.priority(), move.act())
                            .isEmpty())
                    .map(move -> within(Rule.PRIORITY, 0, move));
        }

        @Override
        public Stream<Move> visit(Operator.Parallel parallel) {
            Stream<Move> steps = sides().flatMap(side -> of(side).filter(
                            move -> !move.act().equals(Act.TICK))
                    .flatMap(move -> {
                        if (isLinked(parallel, side, move.act())) {
                            return side == 0 ? links((Operator.Linked) parallel, move) : Stream.empty();
                        }
                        Stream<Move> found = sharers(parallel, move.act())
                                .map(all -> all.indexOf(side) == 0
                                        ? together(all.size() == 1 ? Rule.ALONE : Rule.TOGETHER, all, move.act(), move)
                                        : Stream.<Move>empty())
                                .orElseGet(() -> Stream.of(within(Rule.ALONE, side, move)));
                        return parallel instanceof Operator.Shared shared
                                        && !shared.events().isEmpty()
                                ? found.map(each -> given(each, shared.events()))
                                : found;
                    }));
            return Stream.concat(steps, endings());
        }

        /** With time, a side that could end lets that pass until all can. */
        private Stream<Move> endings() {
            if (parts.stream().allMatch(Form.ENDED::equals)) {
                return Stream.of(axiom(Rule.ALL_END, Act.TICK, Form.ENDED));
            }
            if (termination != Termination.ONE_BY_ONE) {
                return of(0).filter(move -> move.act().equals(Act.TICK))
                        .flatMap(move -> together(Rule.ALL_END, sides().toList(), Act.TICK, move))
                        .map(move -> new Move(Rule.ALL_END, form, Act.TICK, Form.ENDED, move.premises(), () -> ""));
            }
            return sides().flatMap(side -> of(side).filter(move -> move.act().equals(Act.TICK))
                    .map(move -> new Move(
                            Rule.SIDE_ENDS,
                            form,
                            Act.HIDDEN_TICK,
                            form.with(side, Form.ENDED),
                            List.of(move),
                            () -> "")));
        }

        private Stream<Move> links(Operator.Linked pair, Move first) {
            return requireNonNull(pair.links().get(first.act().event().orElseThrow())).stream()
                    .flatMap(partner -> of(1).filter(second -> second.act().equals(Act.of(partner))))
                    .map(second -> new Move(
                            Rule.LINK,
                            form,
                            first.act().hidden(),
                            form.with(List.of(first.to(), second.to())),
                            List.of(first, second),
                            () -> ""));
        }

        private Stream<Move> inStep(ValueSet shared) {
            return of(0).filter(move -> move.act().isIn(shared))
                    .flatMap(move -> together(Rule.IN_STEP, sides().toList(), move.act(), move));
        }

        /** Each way for some sides to do an event, given the move of the first. */
        private Stream<Move> together(Rule rule, List<Integer> sides, Act act, Move first) {
            List<List<Move>> options = sides.stream()
                    .map(side -> side.equals(sides.get(0))
                            ? List.of(first)
                            : of(side).filter(move -> move.act().equals(act)).toList())
                    .toList();
            return Lists.cartesianProduct(options).stream().map(premises -> {
                monitor.checkpoint();
                List<Form> after = new ArrayList<>(parts);
                IntStream.range(0, sides.size())
                        .forEach(each ->
                                after.set(sides.get(each), premises.get(each).to()));
                return new Move(rule, form, act, form.with(after), premises, () -> "");
            });
        }

        private Stream<Integer> sides() {
            return IntStream.range(0, parts.size()).boxed();
        }

        private Stream<Move> of(int side) {
            return moves(parts.get(side)).stream();
        }

        private Move axiom(Rule rule, Act act, Form to) {
            return new Move(rule, form, act, to, List.of(), () -> "");
        }

        private Move by(Rule rule, Move premise, Form to) {
            return new Move(rule, form, premise.act(), to, List.of(premise), () -> "");
        }

        /** The operator stays around a side that moves, until that terminates. */
        private Move within(Rule rule, int side, Move premise) {
            return by(rule, premise, premise.act().equals(Act.TICK) ? Form.ENDED : form.with(side, premise.to()));
        }

        private Move relabelled(Rule rule, Move premise, Act act) {
            return new Move(rule, form, act, form.with(0, premise.to()), List.of(premise), () -> "");
        }

        private Move given(Move move, ValueSet events) {
            Act act = move.premises().get(0).act();
            return new Move(
                    move.rule(),
                    form,
                    move.act(),
                    move.to(),
                    move.premises(),
                    () -> act.isVisible() ? act.membership(events) : "");
        }
    }
}
