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
        List<Outcome> unfinished =
                outcomes.stream().filter(Outcome.Unfinished.class::isInstance).toList();
        int unavailable = Collections.frequency(marks, Mark.UNKNOWN) - unfinished.size();
        String text = Words.count(marks.size(), "assertion") + ": "
                + Collections.frequency(marks, Mark.HOLDS) + " ✓, " + Collections.frequency(marks, Mark.FAILS) + " ✗"
                + (unavailable == 0
                        ? "."
                        : ", and " + unavailable + " about a system that is empty or cannot be read.");
        if (unfinished.isEmpty()) {
            notices.passing(Notices.Level.NOTE, text);
        } else {
            notices.passing(
                    Notices.Level.WARNING,
                    text + " " + unfinished.size() + " could not be finished. "
                            + unfinished.get(0).remark());
        }
    }
}
