package org.lockstep.cspm.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** A datatype, or all events: some tags, each with what may follow it. It may be part of that itself. */
final class TaggedSet extends ValueSet {
    private final String name;
    private final SortedMap<Tag, Supplier<ValueSet>> rests = new TreeMap<>(Values::compare);
    private final Lazy<Double> size = new Lazy<>(
            () -> rests.values().stream().mapToDouble(rest -> rest.get().size()).sum(), () -> Double.POSITIVE_INFINITY);

    TaggedSet(String name, Map<Tag, Supplier<ValueSet>> rests) {
        this.name = name;
        this.rests.putAll(rests);
    }

    @Override
    double size() {
        return size.get();
    }

    @Override
    List<Value> list() {
        List<Value> all = new ArrayList<>();
        rests.forEach((tag, rest) -> rest.get().members().forEach(fields -> all.add(tag.dot(fields))));
        return all;
    }

    @Override
    ValueSet after(Value atom) {
        return atom instanceof Tag tag
                ? rests.getOrDefault(tag, () -> Sets.EMPTY).get()
                : Sets.EMPTY;
    }

    @Override
    List<Value> firsts() {
        return List.copyOf(rests.keySet());
    }

    @Override
    Optional<List<Tag>> tags() {
        return Optional.of(List.copyOf(rests.keySet()));
    }

    @Override
    public String toString() {
        return name;
    }
}
