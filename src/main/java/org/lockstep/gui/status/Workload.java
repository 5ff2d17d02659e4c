package org.lockstep.gui.status;

import org.lockstep.base.Words;
import org.lockstep.gui.checking.Answer;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.Property;
import org.lockstep.refinement.Result;
import org.lockstep.refinement.Verdict;
import org.lockstep.refinement.Violation;

/** How much a check had to explore, in words. */
final class Workload {
    private Workload() {}

    static String of(Answer.Done done) {
        Result result = done.result();
        if (done.exhibit().isOnTheFly()) {
            long states = result.statistics().counters().states();
            return states == 0
                    ? "Decided without a search"
                    : Words.count(states, "state") + " searched on the fly, after any reduction";
        }
        if (result.verdict() instanceof Verdict.Bisimilar) {
            return "Decided by minimising";
        }
        String unit =
                result.assertion() instanceof Assertion.HasProperty claim && claim.property() != Property.DETERMINISTIC
                        ? "state"
                        : "pair";
        int beyond = result.counterexample()
                .map(found -> found.violation().accept(new PairsBeyond()))
                .orElse(0);
        return Words.count(result.statistics().counters().antichainMisses() + 1 + beyond, unit) + " explored";
    }

    /** How many pairs at the end of a counterexample the antichain never sees. */
    private static final class PairsBeyond implements Violation.Visitor<Integer> {
        /** A missing trace ends in a pair with ∅. */
        @Override
        public Integer trace(Violation.Trace trace) {
            return 1;
        }

        @Override
        public Integer revival(Violation.Revival revival) {
            return 1;
        }

        @Override
        public Integer refusal(Violation.Refusal refusal) {
            return 0;
        }

        @Override
        public Integer divergence(Violation.Diverges diverges) {
            return 0;
        }

        @Override
        public Integer deadlock(Violation.Deadlock deadlock) {
            return 0;
        }

        @Override
        public Integer nondeterminism(Violation.Nondeterminism choice) {
            return 0;
        }
    }
}
