package org.lockstep.cspm.evaluation;

import java.util.List;
import java.util.stream.IntStream;
import org.lockstep.cspm.syntax.Prelude;

/** The built-in sets, and the functions on sets. */
final class SetFunctions {
    private static final int LARGEST_BASE_OF_SUBSETS = 20;

    private SetFunctions() {}

    static void define(BuiltIns all) {
        all.constant("Bool", Sets.of(List.of(new Value.Bool(false), new Value.Bool(true))));
        all.constant("Int", Intervals.range(Integer.MIN_VALUE, Integer.MAX_VALUE));
        all.constant("Char", new UnlistedSet("Char", List.of(), Value.Char.class::isInstance));
        all.constant("Proc", new UnlistedSet("Proc", List.of(), Proc.class::isInstance));
        for (SetAlgebra.Operation operation : SetAlgebra.Operation.values()) {
            all.two(
                    operation.function,
                    (first, second) -> SetAlgebra.combine(operation, Values.set(first), Values.set(second)));
        }
        all.two("member", (value, set) -> new Value.Bool(Values.set(set).contains(value)));
        all.one(
                "Union",
                sets -> SetAlgebra.union(
                        Values.set(sets).members().stream().map(Values::set).toList()));
        all.one(
                "Inter",
                sets -> Values.set(sets).members().stream()
                        .map(Values::set)
                        .reduce((first, second) -> SetAlgebra.combine(SetAlgebra.Operation.INTERSECTION, first, second))
                        .orElse(Sets.EMPTY));
        all.one("card", set -> new Value.Int(count(Values.set(set))));
        all.one("empty", set -> new Value.Bool(isEmpty(Values.set(set))));
        all.one("set", sequence -> Sets.of(Values.sequence(sequence).items()));
        all.one("Set", type -> subsets(Sets.asType(type)));
        all.one("extensions", Fields::extensions);
        all.one("productions", Fields::productions);
        all.one(Prelude.AS_TYPE, Sets::asType);
        all.one(Prelude.ALL_BUT, kept -> {
            ValueSet events = Fields.events(kept);
            return new UnlistedSet("all but", List.of(events), event -> !events.contains(event));
        });
    }

    /** Ranges are counted without being listed. */
    private static int count(ValueSet set) {
        return set instanceof Intervals && set.size() <= Integer.MAX_VALUE
                ? (int) set.size()
                : set.members().size();
    }

    /** A set that cannot be listed has members, unless it is what an operation has left of two such. */
    private static boolean isEmpty(ValueSet set) {
        return (set.isListable() || (set instanceof SetAlgebra.Combined && !set.isKnown()))
                && set.members().isEmpty();
    }

    private static ValueSet subsets(ValueSet base) {
        if (base.size() > LARGEST_BASE_OF_SUBSETS) {
            return new UnlistedSet(
                    "Set", List.of(base), value -> value instanceof ValueSet set && SetAlgebra.isSubset(set, base));
        }
        List<Value> members = base.members();
        return Sets.of(IntStream.range(0, 1 << members.size())
                .<Value>mapToObj(bits -> Sets.of(IntStream.range(0, members.size())
                        .filter(i -> (bits >> i & 1) == 1)
                        .mapToObj(members::get)
                        .toList()))
                .toList());
    }
}
