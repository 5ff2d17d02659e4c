package org.lockstep.gui.checking;

import java.util.Collections;
import java.util.List;
import org.lockstep.base.Words;
import org.lockstep.gui.jobs.Notices;

/** What Check All has found of the assertions. */
record Tally(List<Outcome> outcomes) {

    void tell(Notices notices) {
        if (outcomes.isEmpty()) {
            return;
        }
        List<Mark> marks = outcomes.stream().map(Outcome::mark).toList();
        List<Outcome> undecided = outcomes.stream()
                .filter(outcome -> !(outcome instanceof Outcome.Decided))
                .toList();
        String text = Words.count(marks.size(), "assertion") + ": " + Collections.frequency(marks, Mark.HOLDS) + " ✓, "
                + Collections.frequency(marks, Mark.FAILS) + " ✗.";
        if (undecided.isEmpty()) {
            notices.passing(Notices.Level.NOTE, text);
        } else {
            notices.passing(
                    Notices.Level.WARNING,
                    text + " " + undecided.size() + " could not be finished. "
                            + undecided.get(0).remark());
        }
    }
}
