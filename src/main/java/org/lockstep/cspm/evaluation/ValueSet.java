package org.lockstep.cspm.evaluation;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.Words;

/**
 * A set, which may be infinite. Besides asking for members, one can walk through its dotted values atom by atom, which is
 * how an input finds what a channel can carry without listing the rest of it.
 */
public abstract sealed class ValueSet implements Value
        permits ListedSet, UnlistedSet, ProductSet, TaggedSet, Tuples, Intervals, SetAlgebra.Combined {
    /** A larger set is treated as infinite. */
    static final int MOST_MEMBERS = 2_000_000;

    private @Nullable List<Value> members;
    private int hash;

    /** Whether it is known to hold only whole events. */
    boolean holdsEvents;

    private @Nullable Lazy<Optional<String>> normalForm;

    /** It may be infinite. */
    abstract double size();

    /** The members in ascending order. The set is listable. */
    List<Value> list() {
        throw new IllegalStateException(this + " cannot be listed");
    }

    /** What follows {@code atom} in the members that start with it. */
    abstract ValueSet after(Value atom);

    /** The atoms that members start with, ascending. */
    List<Value> firsts() {
        return members();
    }

    /** The tags that members start with, ascending, and perhaps others; nothing if a member may start otherwise. */
    Optional<List<Tag>> tags() {
        return Optional.empty();
    }

    /** Works out the {@link #normalForm}. */
    Optional<String> normalise() {
        return tags().flatMap(tags -> Spelling.byTags(this, tags));
    }

    /** For a set that cannot be listed, a text that depends only on its members, if one can be found. */
    final Optional<String> normalForm() {
        if (normalForm == null) {
            normalForm = new Lazy<>(this::normalise, Optional::empty);
        }
        return normalForm.get();
    }

    /** Whether {@link #equals} is sure to recognise the same set made in another way. */
    final boolean isKnown() {
        return isListable() || normalForm().isPresent();
    }

    /** How many whole values each member is dotted together from. */
    int width() {
        return 1;
    }

    /** Whether a walk may end here. */
    boolean isEnd() {
        return false;
    }

    /** Whether it is seen to be, without listing it. */
    public boolean isEmpty() {
        return false;
    }

    public boolean contains(Value value) {
        return afterAll(value).isEnd();
    }

    final ValueSet afterAll(Value prefix) {
        if (!(prefix instanceof Value.Dots dots)) {
            return after(prefix);
        }
        ValueSet rest = this;
        for (int i = 0; i < dots.atoms().size(); i++) {
            rest = rest.after(dots.atoms().get(i));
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
                        && isListable() == set.isListable()
                        && (isListable()
                                ? members().equals(set.members())
                                : isKnown() && normalForm().equals(set.normalForm())));
    }

    @Override
    public final int hashCode() {
        if (hash == 0) {
            hash = isListable()
                    ? members().hashCode()
                    : normalForm().map(String::hashCode).orElseGet(() -> System.identityHashCode(this));
        }
        return hash;
    }

    @Override
    public String toString() {
        return "a set";
    }
}
