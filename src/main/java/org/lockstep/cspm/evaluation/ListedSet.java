package org.lockstep.cspm.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A set that holds its members. */
final class ListedSet extends ValueSet {
    private final List<Value> ascending;
    private final Map<Value, ValueSet> rests = new LinkedHashMap<>(2);
    private @Nullable List<Value> firsts;

    ListedSet(List<Value> ascending) {
        this.ascending = ascending;
    }

    @Override
    double size() {
        return ascending.size();
    }

    @Override
    List<Value> list() {
        return ascending;
    }

    @Override
    public boolean contains(Value value) {
        return Collections.binarySearch(ascending, value, Values::compare) >= 0;
    }

    @Override
    ValueSet after(Value atom) {
        return rests().getOrDefault(atom, Sets.EMPTY);
    }

    @Override
    List<Value> firsts() {
        if (firsts == null) {
            firsts = List.copyOf(rests().keySet());
        }
        return firsts;
    }

    @Override
    int width() {
        return isEmpty() ? 1 : Tag.countValues(ascending.get(0).atoms());
    }

    @Override
    Optional<List<Tag>> tags() {
        List<Value> firsts = firsts();
        return !isEnd() && firsts.stream().allMatch(Tag.class::isInstance)
                ? Optional.of(firsts.stream().map(Tag.class::cast).toList())
                : Optional.empty();
    }

    @Override
    boolean isEnd() {
        return !isEmpty() && ascending.get(0).atoms().isEmpty();
    }

    @Override
    public boolean isEmpty() {
        return ascending.isEmpty();
    }

    private Map<Value, ValueSet> rests() {
        if (rests.isEmpty() && !isEnd()) {
            Map<Value, List<Value>> groups = new LinkedHashMap<>();
            for (Value member : ascending) {
                List<Value> atoms = member.atoms();
                groups.computeIfAbsent(atoms.get(0), unused -> new ArrayList<>(1))
                        .add(Value.dotted(atoms.subList(1, atoms.size())));
            }
            groups.forEach((first, rest) ->
                    rests.put(first, rest.equals(Sets.END.members()) ? Sets.END : new ListedSet(rest)));
        }
        return rests;
    }
}
