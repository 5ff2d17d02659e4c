package org.lockstep.cspm.process;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lockstep.base.HashSlots;
import org.lockstep.base.IntList;
import org.lockstep.cspm.evaluation.Operator;
import org.lockstep.cspm.evaluation.Priority;
import org.lockstep.cspm.evaluation.ValueSet;
import org.lockstep.network.Labels;

/** The moves of one term, from those of its parts. After ✓ every process has {@linkplain Terms#ENDED ended}. */
final class FiringRules implements Term.Visitor {
    /** Of a prefix with more events than this, the processes after them are worked out only when they are needed. */
    private static final int MOST_FOLLOWED = 32;

    private final Terms terms;
    private final IntFunction<int[]> movesOfParts;
    private final IntList found = new IntList();

    /** Told of a move. */
    private interface Rule {
        void apply(int label, int target);
    }

    FiringRules(Terms terms, IntFunction<int[]> movesOfParts) {
        this.terms = terms;
        this.movesOfParts = movesOfParts;
    }

    /** Pairs of a label and a {@linkplain Terms#resolve promise} of a term, each once. */
    int[] moves(Term term) {
        term.accept(this);
        Set<Long> seen = new HashSet<>();
        IntList moves = new IntList(found.size());
        for (int i = 0; i < found.size(); i += 2) {
            // Each promise that has been put off is a new one.
            if (found.size() == 2
                    || (found.get(i + 1) < 0 && term instanceof Term.Atom)
                    || seen.add(HashSlots.mix((long) found.get(i) << 32 | Integer.toUnsignedLong(found.get(i + 1))))) {
                moves.add(found.get(i));
                moves.add(found.get(i + 1));
            }
        }
        return moves.drain();
    }

    @Override
    public void visit(Term.Ended ended) {}

    @Override
    public void visit(Term.Atom atom) {
        ((Operator.Immediate) atom.process().operator())
                .acceptImmediate(new FirstMoves())
                .run();
    }

    @Override
    public void visit(Term.Throw handled) {
        each(handled.first(), (label, target) -> add(label, afterThrow(handled, label, target)));
    }

    @Override
    public void visit(Term.Relabelled relabelled) {
        Relabelling relabelling = relabelled.relabelling();
        each(
                relabelled.inner(),
                (label, target) -> IntStream.of(
                                Labels.isInternal(label) ? new int[] {label} : relabelling.images(label))
                        .forEach(image -> add(image, terms.relabelled(target, relabelling))));
    }

    @Override
    public void visit(Term.Choice choice) {
        List<Integer> parts = choice.parts();
        for (int i = 0; i < parts.size(); i++) {
            int moving = i;
            eachPromise(parts.get(i), (label, target) -> {
                if (Labels.isInternal(label)) {
                    List<Integer> after = new ArrayList<>(parts);
                    after.set(moving, terms.resolve(target));
                    add(label, terms.choice(after, choice.shared()));
                } else if (!isAmong(label, choice.shared())) {
                    add(label, target);
                } else if (moving == 0) {
                    together(label, parts, terms.resolve(target))
                            .forEach(after -> add(label, terms.choice(after, choice.shared())));
                }
            });
        }
    }

    @Override
    public void visit(Term.Sequence sequence) {
        each(
                sequence.first(),
                (label, target) -> add(
                        label == Labels.TICK ? Labels.TAU : label,
                        label == Labels.TICK
                                ? terms.start(sequence.second())
                                : terms.number(new Term.Sequence(target, sequence.second()))));
    }

    @Override
    public void visit(Term.Timeout timeout) {
        each(
                timeout.first(),
                (label, target) -> add(
                        label,
                        Labels.isInternal(label) ? terms.number(new Term.Timeout(target, timeout.second())) : target));
        add(Labels.TAU, terms.start(timeout.second()));
    }

    @Override
    public void visit(Term.Interrupt interrupt) {
        ValueSet shared = interrupt.shared();
        each(interrupt.first(), (label, target) -> {
            if (isAmong(label, shared)) {
                together(label, interrupt.running(), target)
                        .forEach(after ->
                                add(label, terms.number(new Term.Interrupt(after.get(0), after.get(1), shared))));
            } else {
                add(
                        label,
                        label == Labels.TICK
                                ? target
                                : terms.number(new Term.Interrupt(target, interrupt.second(), shared)));
            }
        });
        each(interrupt.second(), (label, target) -> {
            if (!isAmong(label, shared)) {
                add(
                        label,
                        Labels.isInternal(label)
                                ? terms.number(new Term.Interrupt(interrupt.first(), target, shared))
                                : target);
            }
        });
    }

    @Override
    public void visit(Term.Prioritised ranked) {
        Priority priority = ranked.priority();
        int[] moves = movesOfParts.apply(ranked.inner());
        int[] labels = IntStream.range(0, moves.length / 2)
                .map(move -> moves[2 * move])
                .distinct()
                .toArray();
        boolean urgent = IntStream.of(labels).anyMatch(label -> label < Labels.FIRST_EVENT);
        int[] ranks = IntStream.of(labels)
                .filter(label -> label >= Labels.FIRST_EVENT)
                .map(label -> priority.rank(terms.events.value(label)))
                .distinct()
                .toArray();
        eachPromise(ranked.inner(), (label, target) -> {
            int rank = label < Labels.FIRST_EVENT ? Priority.UNRANKED : priority.rank(terms.events.value(label));
            if (!priority.yields(rank)
                    || (!urgent && IntStream.of(ranks).noneMatch(other -> priority.isAbove(other, rank)))) {
                add(label, terms.prioritised(terms.resolve(target), priority));
            }
        });
    }

    /** The ways for all the parts to do an event, given where it takes the first. */
    private List<List<Integer>> together(int event, List<Integer> parts, int firstTarget) {
        List<List<Integer>> ways = List.of(new ArrayList<>(List.of(firstTarget)));
        for (int part : parts.subList(1, parts.size())) {
            List<List<Integer>> before = ways;
            List<List<Integer>> longer = new ArrayList<>();
            eachPromise(
                    part,
                    (label, target) -> (label == event ? before : List.<List<Integer>>of()).forEach(way -> {
                        terms.monitor.checkpoint();
                        longer.add(new ArrayList<>(way));
                        longer.get(longer.size() - 1).add(terms.resolve(target));
                    }));
            ways = longer;
        }
        return ways;
    }

    private boolean isAmong(int label, ValueSet events) {
        return label >= Labels.FIRST_EVENT && !events.isEmpty() && events.contains(terms.events.value(label));
    }

    private int afterThrow(Term.Throw handled, int label, int target) {
        if (label == Labels.TICK) {
            return target;
        }
        return isAmong(label, handled.events())
                ? terms.start(handled.second())
                : terms.number(new Term.Throw(target, handled.events(), handled.second()));
    }

    @Override
    public void visit(Term.Chased chased) {
        int settled = terms.chases.settled(chased.inner());
        int[] moves = terms.moves(settled);
        if (Chases.firstInternal(moves) >= 0) {
            add(Labels.TAU, terms.chased(settled));
        } else {
            each(settled, (label, target) -> add(label, terms.chased(target)));
        }
    }

    @Override
    public void visit(Term.Nested nested) {
        int[] moves = nested.network().moves(nested.state());
        for (int i = 0; i < moves.length; i += 2) {
            add(
                    moves[i],
                    moves[i] == Labels.TICK
                            ? Terms.ENDED
                            : terms.number(new Term.Nested(nested.network(), moves[i + 1])));
        }
    }

    /** An outline tries a guest's moves one by one. */
    @Override
    public void visit(Term.Guest guest) {}

    private void each(int term, Rule rule) {
        eachPromise(term, (label, promise) -> rule.apply(label, terms.resolve(promise)));
    }

    private void eachPromise(int term, Rule rule) {
        int[] moves = movesOfParts.apply(term);
        for (int i = 0; i < moves.length; i += 2) {
            rule.apply(moves[i], moves[i + 1]);
        }
    }

    private void add(int label, int target) {
        found.add(label);
        found.add(target);
    }

    /** How to add the moves of an atom. */
    private final class FirstMoves implements Operator.ImmediateVisitor<Runnable> {
        @Override
        public Runnable visit(Operator.Offers prefix) {
            return () -> {
                List<Operator.Offer> offers = prefix.offers().get();
                for (Operator.Offer offer : offers) {
                    add(
                            terms.events.number(offer.event()),
                            offers.size() > MOST_FOLLOWED
                                    ? terms.promise(offer.next())
                                    : terms.start(offer.next().get()));
                }
            };
        }

        @Override
        public Runnable visit(Operator.Stored state) {
            return () -> {
                visit(new Operator.Offers(state::offers)).run();
                visit(new Operator.Internal(state.slips())).run();
                if (state.terminates()) {
                    visit(new Operator.Skip()).run();
                }
            };
        }

        @Override
        public Runnable visit(Operator.Skip skip) {
            return () -> add(Labels.TICK, Terms.ENDED);
        }

        @Override
        public Runnable visit(Operator.Internal choice) {
            return () -> choice.choices().forEach(each -> add(Labels.TAU, terms.start(each)));
        }
    }
}
