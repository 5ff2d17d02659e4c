package org.lockstep.diagram.figure;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable set of state numbers. */
public final class StateSet {
    private final int[] ascending;

    public StateSet(int[] ascending) {
        this.ascending = ascending;
    }

    public static StateSet of(List<Integer> ascending) {
        return new StateSet(ascending.stream().mapToInt(Integer::intValue).toArray());
    }

    public boolean contains(int state) {
        return Arrays.binarySearch(ascending, state) >= 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StateSet set && Arrays.equals(ascending, set.ascending);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ascending);
    }
}
