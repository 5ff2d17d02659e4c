package org.lockstep.cspm.judge;

import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A number or a condition. A condition's value is 1 or 0. */
public sealed interface Datum {
    int value(Map<String, Integer> scope);

    record Literal(int number) implements Datum {
        @Override
        public int value(Map<String, Integer> scope) {
            return number;
        }
    }

    record Variable(String name) implements Datum {
        @Override
        public int value(Map<String, Integer> scope) {
            return scope.get(name);
        }
    }

    record Minus(Datum operand) implements Datum {
        @Override
        public int value(Map<String, Integer> scope) {
            return -operand.value(scope);
        }
    }

    record Not(Datum operand) implements Datum {
        @Override
        public int value(Map<String, Integer> scope) {
            return 1 - operand.value(scope);
        }
    }

    record Calculation(Datum left, Operation operation, Datum right) implements Datum {
        @Override
        public int value(Map<String, Integer> scope) {
            return operation.meaning.applyAsInt(left.value(scope), right.value(scope));
        }
    }

    /** The numbers from one to another, as a set or a sequence. */
    record Range(Datum from, Datum to) {
        List<Integer> values(Map<String, Integer> scope) {
            return IntStream.rangeClosed(from.value(scope), to.value(scope))
                    .boxed()
                    .toList();
        }
    }

    enum Operation {
        PLUS("+", Binding.SUM, (x, y) -> x + y),
        MINUS("-", Binding.SUM, (x, y) -> x - y),
        TIMES("*", Binding.PRODUCT, (x, y) -> x * y),
        DIVIDED("/", Binding.PRODUCT, Math::floorDiv),
        MODULO("%", Binding.PRODUCT, Math::floorMod),
        EQUAL("==", Binding.COMPARISON, (x, y) -> x == y ? 1 : 0),
        UNEQUAL("!=", Binding.COMPARISON, (x, y) -> x != y ? 1 : 0),
        LESS("<", Binding.COMPARISON, (x, y) -> x < y ? 1 : 0),
        AT_LEAST(">=", Binding.COMPARISON, (x, y) -> x >= y ? 1 : 0),
        AND("and", Binding.AND, Math::min),
        OR("or", Binding.OR, Math::max);

        final String symbol;
        final Binding binding;
        private final IntBinaryOperator meaning;

        Operation(String symbol, Binding binding, IntBinaryOperator meaning) {
            this.symbol = symbol;
            this.binding = binding;
            this.meaning = meaning;
        }
    }
}
