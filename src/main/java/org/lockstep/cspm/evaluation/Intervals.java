package org.lockstep.cspm.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.LongStream;

/** A set of integers that is too large to list. */
final class Intervals extends ValueSet {
    private static final long ABOVE_ALL = Integer.MAX_VALUE + 1L;

    /** Ascending: the first member of each run, and the first number after it. */
    private final long[] bounds;

    private Intervals(long[] bounds) {
        this.bounds = bounds;
    }

    /** The numbers from one to another, listed if they are few enough. */
    static ValueSet range(int from, long to) {
        return to < from ? Sets.EMPTY : of(new long[] {from, to + 1});
    }

    static boolean holdsIntegers(ValueSet set) {
        return set instanceof Intervals
                || (set instanceof ListedSet
                        && set.isListable()
                        && set.members().stream().allMatch(Value.Int.class::isInstance));
    }

    /** Both sets {@linkplain #holdsIntegers hold integers}. */
    static ValueSet combine(SetAlgebra.Operation operation, ValueSet first, ValueSet second) {
        LongStream.Builder bounds = LongStream.builder();
        boolean inside = false;
        for (long bound :
                LongStream.concat(bounds(first), bounds(second)).sorted().toArray()) {
            Value number = new Value.Int((int) bound);
            if (inside != (bound < ABOVE_ALL && operation.keeps(first.contains(number), second.contains(number)))) {
                bounds.add(bound);
                inside = !inside;
            }
        }
        return of(bounds.build().toArray());
    }

    private static ValueSet of(long[] bounds) {
        return Sets.listed(new Intervals(bounds));
    }

    private static LongStream bounds(ValueSet set) {
        return set instanceof Intervals intervals
                ? LongStream.of(intervals.bounds)
                : set.members().stream()
                        .mapToLong(Values::integer)
                        .flatMap(number -> LongStream.of(number, number + 1));
    }

    @Override
    double size() {
        double size = 0;
        for (int i = 0; i < bounds.length; i += 2) {
            size += (double) (bounds[i + 1] - bounds[i]);
        }
        return size;
    }

    @Override
    List<Value> list() {
        List<Value> all = new ArrayList<>((int) size());
        for (int i = 0; i < bounds.length; i += 2) {
            for (long number = bounds[i]; number < bounds[i + 1]; number++) {
                all.add(new Value.Int((int) number));
            }
        }
        return all;
    }

    @Override
    ValueSet after(Value atom) {
        if (!(atom instanceof Value.Int number)) {
            return Sets.EMPTY;
        }
        int found = Arrays.binarySearch(bounds, number.value());
        int passed = found >= 0 ? found + 1 : ~found;
        return passed % 2 == 1 ? Sets.END : Sets.EMPTY;
    }

    @Override
    Optional<String> normalise() {
        return Optional.of(toString());
    }

    @Override
    public String toString() {
        if (bounds[0] == Integer.MIN_VALUE && bounds[1] == ABOVE_ALL) {
            return "Int";
        }
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (int i = 0; i < bounds.length; i += 2) {
            text.add(bounds[i] + ".." + (bounds[i + 1] == ABOVE_ALL ? "" : bounds[i + 1] - 1));
        }
        return text.toString();
    }
}
