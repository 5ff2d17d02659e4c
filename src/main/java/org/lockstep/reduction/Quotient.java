package org.lockstep.reduction;

import org.jspecify.annotations.Nullable;
import org.lockstep.lts.Lts;

/** A system whose states are classes of another's states. */
public final class Quotient {
    /** The class of a state that cannot be reached. */
    static final int UNREACHABLE = -1;

    private final Lts original;
    private final Lts lts;
    private final int @Nullable [] classOf;

    Quotient(Lts original, Lts lts, int @Nullable [] classOf) {
        this.original = original;
        this.lts = lts;
        this.classOf = classOf;
    }

    /** The quotient that merges nothing. */
    public static Quotient identity(Lts lts) {
        return new Quotient(lts, lts, null);
    }

    public Lts original() {
        return original;
    }

    public Lts lts() {
        return lts;
    }

    public boolean isIdentity() {
        return classOf == null;
    }

    /** The state of {@link #lts} that stands for a state of the original, or {@link #UNREACHABLE}. */
    public int classOf(int state) {
        return classOf == null ? state : classOf[state];
    }
}
