package org.lockstep.cspm.evaluation;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The ways to make a set. */
final class Sets {
    static final ValueSet EMPTY = new ListedSet(List.of());

    /** The type of a channel without data. */
    static final ValueSet END = new ListedSet(List.of(Values.NOTHING));

    private static final int MOST_EVENTS_LISTED = 4096;

    private Sets() {}

    static ValueSet of(Collection<Value> values) {
        List<Value> sorted = new ArrayList<>(values);
        sorted.sort(Values::compare);
        List<Value> distinct = new ArrayList<>(sorted.size());
        for (Value value : sorted) {
            if (distinct.isEmpty() || !distinct.get(distinct.size() - 1).equals(value)) {
                distinct.add(value);
            }
        }
        return new ListedSet(distinct);
    }

    static ValueSet product(ValueSet head, ValueSet tail) {
        return head.isEmpty() || tail.isEmpty()
                ? EMPTY
                : head.isEnd() ? tail : tail.isEnd() ? head : new ProductSet(head, tail);
    }

    /** In a type, sets that are dotted or in a tuple stand for the set of all such values. */
    static ValueSet asType(Value type) {
        if (type instanceof Value.Dots dots) {
            ValueSet product = END;
            for (Value atom : dots.atoms()) {
                product = product(product, atom instanceof Tag ? of(List.of(atom)) : asType(atom));
            }
            return product;
        }
        return type instanceof Tuple tuple
                ? new Tuples(tuple.items().stream().map(Sets::asType).toList())
                : Values.set(type);
    }

    /** The union of the sets that the items of {@code {| |}} stand for. Whole channels with many events are not listed. */
    static ValueSet productions(List<ValueSet> sets) {
        Map<Tag, Supplier<ValueSet>> channels = new LinkedHashMap<>();
        for (ValueSet set : sets) {
            if (set instanceof ProductSet product
                    && product.firsts().get(0) instanceof Tag tag
                    && tag.isChannel()
                    && product.head.members().equals(List.of(tag))) {
                channels.put(tag, tag::fields);
            } else if (set instanceof ListedSet listed
                    && listed.size() == 1
                    && listed.members().get(0) instanceof Tag tag
                    && tag.isChannel()) {
                channels.put(tag, tag::fields);
            }
        }
        double size = sets.stream().mapToDouble(ValueSet::size).sum();
        if (channels.size() < sets.size() || size <= MOST_EVENTS_LISTED || Double.isInfinite(size)) {
            return listed(SetAlgebra.union(sets));
        }
        ValueSet events = new TaggedSet(
                channels.keySet().stream().map(Tag::toString).collect(joining(", ", "{| ", " |}")), channels);
        events.holdsEvents = true;
        return events;
    }

    /** The same set, holding its members if it can. */
    static ValueSet listed(ValueSet set) {
        return set.isListable() ? new ListedSet(set.members()) : set;
    }

    /** The set must be listable. */
    static ValueSet filter(ValueSet set, Predicate<Value> kept) {
        return new ListedSet(set.members().stream().filter(kept).toList());
    }
}
