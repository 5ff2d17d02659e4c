package org.lockstep.cspm.process;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.lockstep.base.IntList;
import org.lockstep.cspm.evaluation.Operator;

/** The moves of one term, from those of its parts. After ✓ every process has {@linkplain Terms#ENDED ended}. */
final class FiringRules implements Term.Visitor {
    private final Terms terms;
    private final Set<Long> found = new LinkedHashSet<>();

    /** Told of a move. */
    private interface Rule {
        void apply(int label, int target);
    }

    FiringRules(Terms terms) {
        this.terms = terms;
    }

    /** Pairs of a label and a term, each once. */
    int[] moves(Term term) {
        term.accept(this);
        IntList moves = new IntList(2 * found.size());
        for (long move : found) {
            moves.add((int) (move >> 32));
            moves.add((int) move);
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
                                Events.isInternal(label) ? new int[] {label} : relabelling.images(label))
                        .forEach(image -> add(image, terms.relabelled(target, relabelling))));
    }

    @Override
    public void visit(Term.Choice choice) {
        for (int part : choice.parts()) {
            each(
                    part,
                    (label, target) -> add(
                            label,
                            Events.isInternal(label)
                                    ? terms.choice(choice.parts().stream()
                                            .map(other -> other == part ? target : other)
                                            .toList())
                                    : target));
        }
    }

    @Override
    public void visit(Term.Sequence sequence) {
        each(
                sequence.first(),
                (label, target) -> add(
                        label == Events.TICK ? Events.TAU : label,
                        label == Events.TICK
                                ? terms.start(sequence.second())
                                : terms.number(new Term.Sequence(target, sequence.second()))));
    }

    @Override
    public void visit(Term.Timeout timeout) {
        each(
                timeout.first(),
                (label, target) -> add(
                        label,
                        Events.isInternal(label) ? terms.number(new Term.Timeout(target, timeout.second())) : target));
        add(Events.TAU, terms.start(timeout.second()));
    }

    @Override
    public void visit(Term.Interrupt interrupt) {
        each(
                interrupt.first(),
                (label, target) -> add(
                        label,
                        label == Events.TICK ? target : terms.number(new Term.Interrupt(target, interrupt.second()))));
        each(
                interrupt.second(),
                (label, target) -> add(
                        label,
                        Events.isInternal(label)
                                ? terms.number(new Term.Interrupt(interrupt.first(), target))
                                : target));
    }

    private int afterThrow(Term.Throw handled, int label, int target) {
        if (label == Events.TICK) {
            return target;
        }
        return !Events.isInternal(label) && handled.events().contains(terms.events.value(label))
                ? terms.start(handled.second())
                : terms.number(new Term.Throw(target, handled.events(), handled.second()));
    }

    @Override
    public void visit(Term.Joint joint) {
        int[] state = joint.components().stream().mapToInt(Integer::intValue).toArray();
        Moves moves = new Moves();
        joint.network().moves(state, moves);
        for (int move = 0; move < moves.size(); move++) {
            int[] next = state.clone();
            moves.apply(move, next);
            add(
                    moves.label(move),
                    terms.number(new Term.Joint(
                            joint.network(), IntStream.of(next).boxed().toList())));
        }
        if (Network.hasEnded(state)) {
            add(Events.TICK, Terms.ENDED);
        }
    }

    private void each(int term, Rule rule) {
        int[] moves = terms.moves(term);
        for (int i = 0; i < moves.length; i += 2) {
            rule.apply(moves[i], moves[i + 1]);
        }
    }

    private void add(int label, int target) {
        found.add((long) label << 32 | target);
    }

    /** How to add the moves of an atom. */
    private final class FirstMoves implements Operator.ImmediateVisitor<Runnable> {
        @Override
        public Runnable visit(Operator.Offers prefix) {
            return () -> prefix.offers()
                    .forEach(offer -> add(
                            terms.events.number(offer.event()),
                            terms.start(offer.next().get())));
        }

        @Override
        public Runnable visit(Operator.Skip skip) {
            return () -> add(Events.TICK, Terms.ENDED);
        }

        @Override
        public Runnable visit(Operator.Internal choice) {
            return () -> choice.choices().forEach(each -> add(Events.TAU, terms.start(each)));
        }
    }
}
