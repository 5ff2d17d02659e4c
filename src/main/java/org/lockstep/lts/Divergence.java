package org.lockstep.lts;

import java.util.Arrays;
import org.lockstep.base.IntList;

/** Which states can take internal steps for ever. Found on demand and remembered; not for use by two threads. */
public final class Divergence {
    private static final byte UNKNOWN = 0;
    private static final byte CONVERGES = 1;

    /** Also the mark of the states on the stack: to meet one of those again is to close a τ-cycle. */
    private static final byte DIVERGES = 2;

    private final StateGraph lts;
    private final Monitor monitor;
    private byte[] status;

    /** The depth-first path, as pairs of a state and its next transition. */
    private final IntList stack = new IntList();

    public Divergence(StateGraph lts, Monitor monitor) {
        this.lts = lts;
        this.monitor = monitor;
        status = new byte[lts.stateCount()];
    }

    public boolean diverges(int state) {
        if (status(state) == UNKNOWN) {
            explore(state);
        }
        return status[state] == DIVERGES;
    }

    private void explore(int start) {
        stack.clear();
        int state = start;
        int t = lts.begin(state);
        status[state] = DIVERGES;
        while (true) {
            if (t == lts.end(state)) {
                status[state] = CONVERGES;
                if (stack.isEmpty()) {
                    return;
                }
                t = stack.removeLast();
                state = stack.removeLast();
            } else if (!lts.isInternal(t) || status(lts.target(t)) == CONVERGES) {
                t++;
            } else if (status(lts.target(t)) == DIVERGES) {
                return;
            } else {
                monitor.checkpoint();
                stack.add(state);
                stack.add(t + 1);
                state = lts.target(t);
                t = lts.begin(state);
                status[state] = DIVERGES;
            }
        }
    }

    private byte status(int state) {
        if (state >= status.length) {
            status = Arrays.copyOf(status, IntList.grown(state));
        }
        return status[state];
    }
}
