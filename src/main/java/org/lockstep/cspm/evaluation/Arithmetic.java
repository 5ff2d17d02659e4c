package org.lockstep.cspm.evaluation;

import java.util.stream.IntStream;
import org.lockstep.base.Words;
import org.lockstep.cspm.syntax.Sign;
import org.lockstep.cspm.syntax.UnarySign;

/** What the signs do to values that have been evaluated. */
final class Arithmetic {
    private Arithmetic() {}

    static Value unary(UnarySign sign, Value operand) {
        return switch (sign) {
            case NOT -> new Value.Bool(!Values.truth(operand));
            case LENGTH -> new Value.Int(Values.sequence(operand).members().size());
            case NEGATE -> number(-wide(operand));
        };
    }

    static Value binary(Sign sign, Value left, Value right) {
        return switch (sign) {
            case EQUAL -> new Value.Bool(Values.equal(left, right));
            case UNEQUAL -> new Value.Bool(!Values.equal(left, right));
            case AT_MOST -> new Value.Bool(isAtMost(left, right));
            case AT_LEAST -> new Value.Bool(isAtMost(right, left));
            case LESS -> new Value.Bool(isAtMost(left, right) && !isAtMost(right, left));
            case GREATER -> new Value.Bool(isAtMost(right, left) && !isAtMost(left, right));
            case PLUS -> number(wide(left) + wide(right));
            case MINUS -> number(wide(left) - wide(right));
            case TIMES -> number(wide(left) * wide(right));
            // Division rounds down, so that (i - 1) % N goes round a ring.
            case DIVIDE -> number(Math.floorDiv(wide(left), divisor(right)));
            case MODULO -> number(Math.floorMod(wide(left), divisor(right)));
            case AND, OR, BOTH, DOT, CONCATENATE ->
                throw new IllegalArgumentException(sign + " needs more than two values");
        };
    }

    static void requireListable(long length) {
        if (length > ValueSet.MOST_MEMBERS) {
            throw new Fault("this has more than " + Words.count(ValueSet.MOST_MEMBERS, "element"));
        }
    }

    private static long wide(Value number) {
        return Values.integer(number);
    }

    private static long divisor(Value number) {
        if (Values.integer(number) == 0) {
            throw new Fault("this divides by zero");
        }
        return wide(number);
    }

    private static Value number(long value) {
        if (value != (int) value) {
            throw new Fault("the result, " + value + ", does not fit in 32 bits");
        }
        return new Value.Int((int) value);
    }

    /** Sets are ordered by inclusion, sequences as prefixes, maps key by key, and tuples by their first difference. */
    private static boolean isAtMost(Value left, Value right) {
        if (left instanceof ValueSet set) {
            return SetAlgebra.isSubset(set, Values.set(right));
        } else if (left instanceof Seq prefix) {
            Seq start = prefix;
            long compared = 0;
            for (Seq whole = Values.sequence(right); !start.isEmpty(); whole = whole.drop(1)) {
                if (whole.isEmpty()
                        || Values.compare(
                                        Values.forced(start.front().get(0)),
                                        Values.forced(whole.front().get(0)))
                                != 0) {
                    return false;
                }
                start = start.drop(1);
                requireListable(++compared);
            }
            return true;
        } else if (left instanceof Mapping part) {
            return IntStream.range(0, part.keys().size())
                    .allMatch(i -> Values.map(right)
                            .get(part.keys().get(i))
                            .filter(value -> isAtMost(part.values().get(i), value))
                            .isPresent());
        } else if (left instanceof Tuple first
                && right instanceof Tuple second
                && first.items().size() == second.items().size()) {
            return IntStream.range(0, first.items().size())
                    .filter(i ->
                            !Values.equal(first.items().get(i), second.items().get(i)))
                    .limit(1)
                    .allMatch(i -> isAtMost(first.items().get(i), second.items().get(i)));
        }
        if (left instanceof Proc || right instanceof Proc) {
            throw new Fault("a process cannot be compared with < or >; a prefix is written with ->");
        }
        return Values.equal(left, right) || Values.compare(left, right) < 0;
    }
}
