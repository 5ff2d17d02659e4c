package org.lockstep.cspm.process;

import java.util.Optional;
import java.util.function.Function;
import org.lockstep.cspm.evaluation.Proc;
import org.lockstep.network.Component;
import org.lockstep.network.Firing;
import org.lockstep.network.Node;
import org.lockstep.network.Stance;

/** A sequential process as a component, whose states are terms. */
sealed class Sequential implements Component {
    final Terms terms;
    final Proc process;
    private final int start;

    Sequential(Terms terms, Proc process) {
        this.terms = terms;
        this.process = process;
        start = terms.start(process);
    }

    @Override
    public int initial() {
        return resolve(start);
    }

    @Override
    public int[] moves(int state) {
        return terms.moves(state);
    }

    @Override
    public int resolve(int promise) {
        return terms.resolve(promise);
    }

    @Override
    public String text(int state, int longest) {
        return new TermText(terms, longest).of(state);
    }

    @Override
    public Stance stance(int state) {
        return new Whereabouts(terms).stance(state);
    }

    @Override
    public Optional<Firing> fired(int state, int label, int target) {
        return new Whereabouts(terms).fired(state, label, target);
    }

    @Override
    public boolean isComposite(int state) {
        return terms.isComposite(state);
    }

    /** One that no term contains. So it may look ahead, without coming back to a term that is being worked out. */
    static final class Outermost extends Sequential {
        private final Function<Proc, Optional<Node>> outlines;

        Outermost(Terms terms, Proc process, Function<Proc, Optional<Node>> outlines) {
            super(terms, process);
            this.outlines = outlines;
        }

        /** All that a chase takes to one stable state are one state. */
        @Override
        public int resolve(int promise) {
            return settled(super.resolve(promise));
        }

        @Override
        public Optional<Node> outline() {
            return outlines.apply(process);
        }

        private int settled(int number) {
            Term term = terms.term(number);
            return term instanceof Term.Chased chased
                    ? terms.chased(terms.chases.settled(chased.inner()))
                    : term instanceof Term.Relabelled ? term.rebuilt(this::settled, terms) : number;
        }
    }
}
