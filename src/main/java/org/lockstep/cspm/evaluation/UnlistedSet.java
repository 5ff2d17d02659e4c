package org.lockstep.cspm.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** An infinite set of values without dots, known by a test. It is what a constructor such as Seq makes of some sets. */
final class UnlistedSet extends ValueSet {
    private final String constructor;
    private final List<ValueSet> arguments;
    private final Predicate<Value> test;

    UnlistedSet(String constructor, List<ValueSet> arguments, Predicate<Value> test) {
        this.constructor = constructor;
        this.arguments = arguments;
        this.test = test;
    }

    @Override
    double size() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean contains(Value value) {
        return test.test(value);
    }

    @Override
    ValueSet after(Value atom) {
        return test.test(atom) ? Sets.END : Sets.EMPTY;
    }

    @Override
    Optional<String> normalise() {
        return arguments.isEmpty()
                ? Optional.of(constructor)
                : Spelling.ofSets(arguments, constructor + "(", ", ", ")");
    }

    @Override
    public String toString() {
        return arguments.isEmpty() ? constructor : constructor + Values.show(new Tuple(List.copyOf(arguments)));
    }
}
