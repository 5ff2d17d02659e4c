package org.lockstep.cspm.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Union, intersection, difference and inclusion, also of sets that cannot be listed. */
final class SetAlgebra {
    private SetAlgebra() {}

    /** A way to make one set of two. */
    enum Operation {
        UNION("union"),
        INTERSECTION("inter"),
        DIFFERENCE("diff");

        /** What a script calls it. */
        final String function;

        Operation(String function) {
            this.function = function;
        }

        boolean keeps(boolean inFirst, boolean inSecond) {
            return switch (this) {
                case UNION -> inFirst || inSecond;
                case INTERSECTION -> inFirst && inSecond;
                case DIFFERENCE -> inFirst && !inSecond;
            };
        }
    }

    static ValueSet union(List<ValueSet> sets) {
        if (sets.size() == 1) {
            return sets.get(0);
        }
        if (areFew(sets)) {
            List<Value> all = new ArrayList<>();
            sets.forEach(set -> all.addAll(set.members()));
            return Sets.of(all);
        }
        int half = sets.size() / 2;
        return combine(Operation.UNION, union(sets.subList(0, half)), union(sets.subList(half, sets.size())));
    }

    /** The result is listed if it is seen to be finite, as when the one infinite channel is taken from all events. */
    static ValueSet combine(Operation operation, ValueSet first, ValueSet second) {
        ValueSet set = atOnce(operation, first, second);
        if (!(set instanceof Combined) || set.tags().isEmpty()) {
            return Sets.listed(set);
        }
        List<ValueSet> parts = set.tags().orElseThrow().stream()
                .map(tag -> Sets.product(Sets.of(List.of(tag)), set.after(tag)))
                .toList();
        return areFew(parts) ? Sets.listed(union(parts)) : set;
    }

    /** A set that does not hold its members is not listed for this. */
    static ValueSet with(ValueSet set, Value member) {
        ValueSet one = Sets.of(List.of(member));
        return set.contains(member)
                ? set
                : set instanceof ListedSet ? union(List.of(set, one)) : new Combined(Operation.UNION, set, one);
    }

    static boolean isSubset(ValueSet part, ValueSet whole) {
        if (part.isListable()) {
            return part.members().stream().allMatch(whole::contains);
        }
        if (whole.isListable() && part.isKnown()) {
            return false;
        }
        ValueSet outside = combine(Operation.DIFFERENCE, part, whole);
        return (outside.isListable() || !outside.isKnown()) && outside.members().isEmpty();
    }

    private static boolean areFew(List<ValueSet> sets) {
        return sets.stream().mapToDouble(ValueSet::size).sum() <= 2.0 * ValueSet.MOST_MEMBERS
                && sets.stream().allMatch(ValueSet::isListable);
    }

    /** This does not look beyond the first atom, which in a recursive datatype would never end. */
    private static ValueSet atOnce(Operation operation, ValueSet first, ValueSet second) {
        if (first.isEmpty() || second.isEmpty()) {
            return operation.keeps(!first.isEmpty(), !second.isEmpty())
                    ? (first.isEmpty() ? second : first)
                    : Sets.EMPTY;
        } else if (operation != Operation.UNION && first.isListable()) {
            return Sets.filter(first, value -> operation.keeps(true, second.contains(value)));
        } else if (operation == Operation.INTERSECTION && second.isListable()) {
            return Sets.filter(second, first::contains);
        } else if (operation == Operation.UNION && areFew(List.of(first, second))) {
            return union(List.of(first, second));

        } else if (Intervals.holdsIntegers(first) && Intervals.holdsIntegers(second)) {
            return Intervals.combine(operation, first, second);
        } else if (first.equals(second)) {
            return operation.keeps(true, true) ? first : Sets.EMPTY;
        }
        return new Combined(operation, first, second);
    }

    /** The result of an operation, where it is known only by its operands. */
    static final class Combined extends ValueSet {
        private final Operation operation;
        private final ValueSet first;
        private final ValueSet second;

        private Combined(Operation operation, ValueSet first, ValueSet second) {
            this.operation = operation;
            this.first = first;
            this.second = second;
        }

        @Override
        double size() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public boolean contains(Value value) {
            return operation.keeps(first.contains(value), second.contains(value));
        }

        @Override
        ValueSet after(Value atom) {
            return atOnce(operation, first.after(atom), second.after(atom));
        }

        @Override
        int width() {
            return first.width();
        }

        @Override
        Optional<List<Tag>> tags() {
            return first.tags()
                    .flatMap(own -> second.tags()
                            .map(others -> Stream.concat(own.stream(), others.stream())
                                    .distinct()
                                    .sorted(Values::compare)
                                    .toList()));
        }

        @Override
        public String toString() {
            return operation.function + "(" + Values.show(first) + ", " + Values.show(second) + ")";
        }
    }
}
