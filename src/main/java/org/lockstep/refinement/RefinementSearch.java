package org.lockstep.refinement;

import org.lockstep.lts.Divergence;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;

/** The product of the specification's normal form and the implementation, pruned by an antichain: Algorithms 4 to 6. */
final class RefinementSearch extends Search implements Antichain.Evictions {
    private final NormalForm normalForm;
    private final Model model;
    private final SearchObserver observer;
    private final Antichain antichain;
    private final Divergence divergence;

    /** By action of the implementation, the specification's number for it. */
    private final int[] translation;

    private final Offer offer;
    private int firstCutOff = Pairs.NONE;
    private boolean cutOffDivergence;
    private long hits;
    private long misses;
    private int antichainMax = 1;

    RefinementSearch(
            Lts specification,
            Model model,
            Lts implementation,
            Budget budget,
            SearchObserver observer,
            Monitor monitor) {
        super(implementation, budget, monitor);
        this.model = model;
        this.observer = observer;
        normalForm = new NormalForm(specification, monitor);
        antichain = new Antichain(pairs, normalForm.sets(), implementation.stateCount());
        divergence = new Divergence(implementation, monitor);
        translation = implementation.alphabet().translationTo(specification.alphabet());
        offer = new Offer(implementation, translation, specification.alphabet().size());
        antichain.insert(discover(normalForm.initial(), implementation.initial(), Pairs.NONE, Pairs.NONE), this);
    }

    NormalForm normalForm() {
        return normalForm;
    }

    /** The first pair whose specification diverged, or {@link Pairs#NONE}. */
    int firstCutOff() {
        return firstCutOff;
    }

    /** Whether the implementation diverges in a pair that was cut off. */
    boolean cutOffDivergence() {
        return cutOffDivergence;
    }

    @Override
    Finding inspect(int pair) {
        observer.popped(pair);
        int spec = pairs.node(pair);
        int impl = pairs.state(pair);
        if (allowsAnything(spec)) {
            firstCutOff = firstCutOff == Pairs.NONE ? pair : firstCutOff;
            cutOffDivergence |= divergence.diverges(impl);
            observer.cutOff(pair);
            return Finding.NOTHING;
        }
        if (model.seesDivergence() && divergence.diverges(impl)) {
            return Finding.DIVERGENCE;
        }
        if (model.seesRefusals() && implementation.isStable(impl) && !normalForm.accepts(spec, offer.of(impl))) {
            return Finding.REFUSAL;
        }
        return Finding.NOTHING;
    }

    @Override
    Finding expand(int pair, Steps steps) {
        int spec = pairs.node(pair);
        int impl = pairs.state(pair);
        if (allowsAnything(spec)) {
            return Finding.NOTHING;
        }
        for (int t = implementation.begin(impl); t < implementation.end(impl); t++) {
            if (steps.include(implementation, t)) {
                int nextSpec = normalForm.successor(spec, translation[implementation.action(t)]);
                if (nextSpec == NormalForm.SINK) {
                    observer.stepped(pair, t, nextSpec, pairs.add(nextSpec, implementation.target(t), pair, t));
                    return Finding.TRACE;
                }
                offerToAntichain(pair, t, nextSpec);
            }
        }
        return Finding.NOTHING;
    }

    @Override
    public void evicted(int pair, int by) {
        covered(pair);
        observer.evicted(pair, by);
    }

    @Override
    long effort() {
        return hits + misses + normalForm.effort() + antichain.effort();
    }

    @Override
    Counters counters() {
        return new Counters(workingMax(), hits, misses, antichainMax);
    }

    private boolean allowsAnything(int spec) {
        return model.seesDivergence() && normalForm.diverges(spec);
    }

    private void offerToAntichain(int from, int transition, int spec) {
        int impl = implementation.target(transition);
        int cover = antichain.cover(spec, impl);
        if (cover != Pairs.NONE) {
            hits++;
            observer.stepped(from, transition, spec, cover);
            return;
        }
        misses++;
        if (!antichain.hasPairWith(impl) && normalForm.states(spec).length == 1) {
            budget.earn(implementation, impl);
        }
        int pair = discover(spec, impl, from, transition);
        observer.stepped(from, transition, spec, pair);
        antichain.insert(pair, this);
        antichainMax = Math.max(antichainMax, antichain.size());
        pushed();
    }
}
