package org.lockstep.cspm.process;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.lockstep.base.IntList;

/** A list of numbers for each event, worked out when it is first asked for. */
final class EventTable {
    private final IntFunction<int[]> compute;
    private int[][] known = new int[0][];

    EventTable(IntFunction<int[]> compute) {
        this.compute = compute;
    }

    int[] of(int event) {
        if (event >= known.length) {
            known = Arrays.copyOf(known, IntList.grown(event));
        }
        if (known[event] == null) {
            known[event] = compute.apply(event);
        }
        return known[event];
    }
}
