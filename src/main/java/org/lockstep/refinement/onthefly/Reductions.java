package org.lockstep.refinement.onthefly;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.lockstep.base.Phase;
import org.lockstep.network.reduce.Compositions;
import org.lockstep.network.reduce.Reducer;
import org.lockstep.network.reduce.Reduction;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.SearchOrder;

/** The reducer's part in a {@link Contest}: it works in turns, and offers a new search whenever it has gained enough. */
final class Reductions {
    /** Building and minimising a transition costs about so many units of a search's work. */
    private static final int COST = 24;

    /** A search is begun for one bit gained, and begun again for so many more. */
    private static final double BITS_TO_RESTART = 3;

    private final Goal goal;
    private final Compositions compositions;
    private final boolean automatic;
    private final IntUnaryOperator seen;
    private Reducer reducer;

    private double gainSearched = 1 - BITS_TO_RESTART;
    private boolean compressed;
    private boolean needsSurvey;

    /** Unless the options let it reduce, it does only what the script asks for. */
    Reductions(Goal goal, CheckOptions options, Function<Model, Compositions> compositions) {
        this.goal = goal;
        automatic = options.reduces();
        this.compositions = compositions.apply(
                automatic ? goal.modelOfReduction() : goal.query().model());
        seen = automatic ? goal::seen : IntUnaryOperator.identity();
        reducer = start();
    }

    boolean isWorthATurn() {
        return reducer.isStuck() || needsSurvey;
    }

    /** Notes that the search of the reduced network has come to a state that was not worked out. */
    void noteGap() {
        needsSurvey = true;
    }

    /** Takes a turn. */
    Optional<Contender> advance(long work, SearchOrder order, Crew crew) {
        goal.monitor().begin(Phase.MINIMISING);
        if (needsSurvey) {
            needsSurvey = false;
            goal.network().survey(work / Tuning.STATE_COST);
            gainSearched = 1 - BITS_TO_RESTART;
            compressed = false;
            reducer = start();
        }
        boolean asked = false;
        if (automatic) {
            reducer.reduce(work / COST);
        } else {
            asked = reducer.compress(work / COST) && !compressed;
            compressed |= asked;
        }
        if (!asked && reducer.gain() < gainSearched + (reducer.isStuck() || gainSearched < 0 ? BITS_TO_RESTART : 1)) {
            return Optional.empty();
        }
        gainSearched = reducer.gain();
        Reduction reduction = reducer.result();
        needsSurvey = reduction.flat().hasGaps() && !goal.toleratesGaps();
        return needsSurvey ? Optional.empty() : Optional.of(Contender.reduced(goal, reduction, seen, order, crew));
    }

    private Reducer start() {
        return new Reducer(goal.network().flat(), seen, compositions, goal.monitor());
    }
}
