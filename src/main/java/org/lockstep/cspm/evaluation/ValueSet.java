package org.lockstep.cspm.evaluation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.Words;

/**
 * A set, which may be infinite. Besides asking for members, one can walk through its dotted values atom by atom, which is
 * how an input finds what a channel can carry without listing the rest of it.
 */
public abstract sealed class ValueSet implements Value permits Sets.Listed, Sets.Unlisted, Sets.Product, Sets.Tagged {
    /** A larger set is treated as infinite. */
    static final int MOST_MEMBERS = 2_000_000;

    private @Nullable List<Value> members;
    private int hash;

    /** It may be infinite. */
    abstract double size();

    /** The members in ascending order. The set is listable. */
    abstract List<Value> list();

    /** What follows {@code atom} in the members that start with it. */
    abstract ValueSet after(Value atom);

    /** The atoms that members start with, ascending. */
    abstract List<Value> firsts();

    /** How many whole values each member is dotted together from. */
    int width() {
        return 1;
    }

    /** Whether a walk may end here. */
    boolean isEnd() {
        return false;
    }

    boolean isEmpty() {
        return false;
    }

    public boolean contains(Value value) {
        return afterAll(value).isEnd();
    }

    final ValueSet afterAll(Value prefix) {
        ValueSet rest = this;
        for (Value atom : prefix.atoms()) {
            rest = rest.after(atom);
        }
        return rest;
    }

    final boolean isListable() {
        return members != null || size() <= MOST_MEMBERS;
    }

    final List<Value> members() {
        if (members == null) {
            if (!isListable()) {
                throw new Fault("this needs every member of " + this + ", which is infinite or has more than "
                        + Words.number(MOST_MEMBERS) + "; use a smaller set");
            }
            members = list();
        }
        return members;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof ValueSet set
                        && hashCode() == set.hashCode()
                        && isListable()
                        && set.isListable()
                        && members().equals(set.members()));
    }

    @Override
    public final int hashCode() {
        if (hash == 0) {
            hash = isListable() ? members().hashCode() : System.identityHashCode(this);
        }
        return hash;
    }

    @Override
    public String toString() {
        return "a set";
    }
}
