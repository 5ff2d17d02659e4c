package org.lockstep.refinement;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.lockstep.base.Phase;
import org.lockstep.lts.Lts;
import org.lockstep.reduction.Quotient;

/**
 * What a check cost. The counters are those of the search that gave the verdict.
 *
 * @param searched each system of the assertion as it was searched, the specification first
 * @param times how long each phase took, for the phases that ran
 */
public record Statistics(Counters counters, List<Size> searched, Map<Phase, Duration> times) {
    /** The size of a system as given, and after any minimisation. */
    public record Size(String name, int states, int transitions, int searchedStates, int searchedTransitions) {
        static Size of(String name, Quotient quotient) {
            Lts given = quotient.original();
            Lts searched = quotient.lts();
            return new Size(
                    name,
                    given.stateCount(),
                    given.transitionCount(),
                    searched.stateCount(),
                    searched.transitionCount());
        }
    }
}
