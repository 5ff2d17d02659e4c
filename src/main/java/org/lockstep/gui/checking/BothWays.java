package org.lockstep.gui.checking;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.workspace.Claim;

/** The outcomes of a refinement and of its reverse. */
record BothWays(Claim.Refines claim, Outcome forwards, Outcome backwards) {
    List<Claim> failing() {
        List<Claim> failing = new ArrayList<>();
        if (forwards.mark() == Mark.FAILS) {
            failing.add(claim);
        }
        if (backwards.mark() == Mark.FAILS) {
            failing.add(claim.reversed());
        }
        return failing;
    }

    void tell(Notices notices) {
        Stream.of(forwards, backwards)
                .filter(outcome -> !(outcome instanceof Outcome.Decided))
                .findFirst()
                .ifPresentOrElse(
                        outcome -> notices.passing(Notices.Level.ERROR, outcome.remark()),
                        () -> notices.passing(Notices.Level.NOTE, sentence()));
    }

    private String sentence() {
        String both = claim.specification() + " and " + claim.implementation();
        List<Claim> failing = failing();
        if (failing.isEmpty()) {
            return "✓ " + both + " are equivalent in " + claim.model().title() + ": each refines the other.";
        }
        return "✗ " + both + " are not equivalent in " + claim.model().title() + ": "
                + (failing.size() == 2
                        ? "neither refines the other."
                        : failing.get(0).title() + " fails; the reverse holds.");
    }
}
