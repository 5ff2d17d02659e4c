package org.lockstep.cspm.process;

import org.lockstep.base.IntList;
import org.lockstep.base.IntMap;
import org.lockstep.base.Words;
import org.lockstep.lts.GaveUp;
import org.lockstep.network.Labels;

/** Follows the internal steps of terms under {@code chase}, and remembers where they lead. */
final class Chases {
    private static final int LONGEST_CHASE = 1_000_000;

    private final Terms terms;
    private final IntMap settled = new IntMap();

    /** Once one chase has proved endless, the many like it that looking ahead meets are not followed as far. */
    private int longestChase = LONGEST_CHASE;

    Chases(Terms terms) {
        this.terms = terms;
    }

    /** Where always taking the first internal step leads: to a stable term, or to one on a cycle. */
    int settled(int start) {
        IntList passed = new IntList(2);
        IntMap seen = new IntMap();
        int term = start;
        while (settled.get(term) == IntMap.ABSENT && seen.get(term) == IntMap.ABSENT) {
            seen.put(term, 0);
            passed.add(term);
            if (passed.size() > longestChase || !terms.monitor.allows(passed.size())) {
                longestChase = LONGEST_CHASE / 100;
                throw GaveUp.growing("chase has followed " + Words.count(passed.size(), "internal step")
                        + " in a row, which may go on for ever: it has reached "
                        + new TermText(terms, TermText.SHORT).of(term) + ".");
            }
            int[] own = terms.moves(term);
            int first = firstInternal(own);
            term = first < 0 ? term : terms.resolve(own[first + 1]);
        }
        int end = settled.get(term) == IntMap.ABSENT ? term : settled.get(term);
        while (!passed.isEmpty()) {
            settled.put(passed.removeLast(), end);
        }
        return end;
    }

    /** The index of the first internal move, or -1. */
    static int firstInternal(int[] moves) {
        for (int i = 0; i < moves.length; i += 2) {
            if (Labels.isInternal(moves[i])) {
                return i;
            }
        }
        return -1;
    }
}
