package org.lockstep.cspm.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.Words;

/** A sequence: some members, and perhaps a rest that is worked out when it is needed. It may be infinite. */
final class Seq implements Value {
    static final Seq EMPTY = new Seq(List.of());

    /** They need not have been evaluated. */
    private List<Value> front;

    private @Nullable Lazy<Seq> rest;
    private int hash;

    Seq(List<Value> members) {
        front = members;
    }

    private Seq(List<Value> front, @Nullable Lazy<Seq> rest) {
        this.front = front;
        this.rest = rest;
    }

    static Seq of(List<Value> front, Supplier<Seq> rest) {
        return new Seq(front, new Lazy<>(rest, () -> {
            throw new Fault("this sequence is defined in terms of itself");
        }));
    }

    static Seq ofText(String text) {
        return new Seq(text.codePoints().<Value>mapToObj(Value.Char::new).toList());
    }

    /** Whether it is known to its end. */
    boolean isComplete() {
        return rest == null;
    }

    /** The members that it is known to start with, as they are. */
    List<Value> front() {
        return front;
    }

    boolean isEmpty() {
        // Brent's way to find a cycle: a mark that moves on after 1, 2, 4, … steps.
        Lazy<Seq> mark = rest;
        for (int steps = 1; front.isEmpty() && rest != null; steps++) {
            Seq next = rest.get();
            if (next.front.isEmpty() && next.rest != null && next.rest.equals(mark)) {
                throw new Fault("this sequence is defined in terms of itself");
            }
            front = next.front;
            rest = next.rest;
            mark = Integer.bitCount(steps) == 1 ? rest : mark;
        }
        return front.isEmpty();
    }

    /** The first so many members as they are, or all if there are fewer. */
    List<Value> take(int count) {
        if (count <= front.size() || rest == null) {
            return count >= front.size() ? front : front.subList(0, count);
        }
        List<Value> taken = new ArrayList<>();
        for (Seq part = this;
                taken.size() < count && !part.isEmpty();
                part = part.rest == null ? EMPTY : new Seq(List.of(), part.rest)) {
            taken.addAll(part.front.subList(0, Math.min(part.front.size(), count - taken.size())));
        }
        return taken;
    }

    /** It has at least so many members. */
    Seq drop(int count) {
        Seq part = this;
        for (int left = count; left > 0 && !part.isEmpty(); ) {
            int dropped = Math.min(left, part.front.size());
            part = new Seq(part.front.subList(dropped, part.front.size()), part.rest);
            left -= dropped;
        }
        return part;
    }

    /** All of them, as they are. */
    List<Value> members() {
        if (rest != null) {
            List<Value> all = take(ValueSet.MOST_MEMBERS + 1);
            if (all.size() > ValueSet.MOST_MEMBERS) {
                throw new Fault("this needs the whole of a sequence that is infinite, or has more than "
                        + Words.count(ValueSet.MOST_MEMBERS, "element"));
            }
            front = all;
            rest = null;
        }
        return front;
    }

    /** All of them, each evaluated. */
    List<Value> items() {
        return Values.allForced(settled());
    }

    /** This, and then another that is not asked for before its turn. */
    Seq then(Supplier<Seq> next) {
        Lazy<Seq> own = rest;
        return of(front, own == null ? next : () -> own.get().then(next));
    }

    Seq then(Seq next) {
        if (rest != null || next.rest != null) {
            return then(() -> next);
        }
        Arithmetic.requireListable((long) front.size() + next.front.size());
        List<Value> all = new ArrayList<>(front.size() + next.front.size());
        all.addAll(front);
        all.addAll(next.front);
        return new Seq(all);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Seq like && hashCode() == like.hashCode() && Values.areSame(front, like.front);
    }

    @Override
    public int hashCode() {
        hash = hash == 0 ? Values.hash(settled()) : hash;
        return hash;
    }

    private List<Value> settled() {
        front = Values.allSettled(members());
        return front;
    }
}
