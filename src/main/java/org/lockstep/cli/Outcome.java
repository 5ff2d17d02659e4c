package org.lockstep.cli;

import org.lockstep.refinement.Result;
import org.lockstep.workspace.Claim;

/** What came of one claim. */
sealed interface Outcome {
    Claim claim();

    ExitStatus status();

    /** The claim holds or fails. */
    record Decided(Claim claim, Result result) implements Outcome {
        @Override
        public ExitStatus status() {
            return result.holds() ? ExitStatus.HOLDS : ExitStatus.FAILS;
        }
    }

    /** There is no verdict, for the reason in {@code error}. */
    record Undecided(Claim claim, String error, ExitStatus status) implements Outcome {}
}
