package org.lockstep.gui.checking;

import java.util.HashMap;
import java.util.Map;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.gui.document.Edition;
import org.lockstep.gui.jobs.Feed;
import org.lockstep.workspace.Claim;

/** How the listed assertions stand: the workspace's, and the script's. */
public final class Verdicts {
    private final Feed<Map<Claim, Mark>> marks;
    private final Feed<Map<Span, Outcome>> ofScript;

    public Verdicts(Scheduler scheduler) {
        marks = scheduler.ledger().part(Verdicts::marksIn);
        ofScript = scheduler.ledger().part(Verdicts::scriptIn);
    }

    /** The marks beside the workspace's assertions. */
    public ReadOnlyObjectProperty<Map<Claim, Mark>> marks() {
        return marks;
    }

    /** Each assertion of the script, by where it stands. */
    public ReadOnlyObjectProperty<Map<Span, Outcome>> ofScript() {
        return ofScript;
    }

    private static Map<Claim, Mark> marksIn(Ledger ledger) {
        Edition edition = ledger.inquiry().edition();
        Map<Claim, Mark> marks = new HashMap<>();
        for (Claim claim : edition.workspace().claims()) {
            // One without an outcome may be large, and so in no lane.
            marks.put(
                    claim,
                    ledger.outcome(Goal.OfClaim.in(edition, claim)) instanceof Outcome.Decided decided
                            ? decided.mark()
                            : Mark.UNKNOWN);
        }
        return marks;
    }

    private static Map<Span, Outcome> scriptIn(Ledger ledger) {
        Map<Span, Outcome> outcomes = new HashMap<>();
        for (Goal.OfScript goal : Goal.OfScript.allIn(ledger.inquiry().edition())) {
            outcomes.put(goal.assertion().span(), ledger.outcome(goal));
        }
        return outcomes;
    }
}
