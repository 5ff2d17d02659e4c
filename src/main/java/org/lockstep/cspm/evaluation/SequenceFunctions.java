package org.lockstep.cspm.evaluation;

import java.util.List;
import org.lockstep.lts.Monitor;

/** The built-in functions on sequences. Each looks at no more of one than it must. */
final class SequenceFunctions {
    private SequenceFunctions() {}

    static void define(BuiltIns all, Monitor monitor) {
        all.one("seq", set -> new Seq(Values.set(set).members()));
        all.one(
                "length",
                sequence -> new Value.Int(Values.sequence(sequence).members().size()));
        all.one("null", sequence -> new Value.Bool(Values.sequence(sequence).isEmpty()));
        all.one(
                "head",
                sequence -> Values.forced(nonEmpty(sequence, "head").front().get(0)));
        all.one("tail", sequence -> nonEmpty(sequence, "tail").drop(1));
        all.one("concat", sequences -> concatenation(Values.sequence(sequences), monitor));
        all.two("elem", (value, sequence) -> new Value.Bool(contains(Values.sequence(sequence), value)));
        all.one("Seq", type -> {
            ValueSet items = Sets.asType(type);
            return items.isEmpty()
                    ? Sets.of(List.of(Seq.EMPTY))
                    : new UnlistedSet(
                            "Seq",
                            List.of(items),
                            value -> value instanceof Seq seq
                                    && seq.items().stream().allMatch(items::contains));
        });
    }

    private static Seq concatenation(Seq sequences, Monitor monitor) {
        monitor.checkpoint();
        return sequences.isEmpty()
                ? Seq.EMPTY
                : Values.sequence(sequences.front().get(0)).then(() -> concatenation(sequences.drop(1), monitor));
    }

    private static boolean contains(Seq sequence, Value value) {
        long passed = 0;
        for (Seq left = sequence; !left.isEmpty(); left = left.drop(left.front().size())) {
            for (Value member : left.front()) {
                Value item = Values.forced(member);
                if (item instanceof Callable ? item.equals(value) : Values.compare(item, value) == 0) {
                    return true;
                }
            }
            passed += left.front().size();
            Arithmetic.requireListable(passed);
        }
        return false;
    }

    private static Seq nonEmpty(Value sequence, String part) {
        if (Values.sequence(sequence).isEmpty()) {
            throw new Fault("the empty sequence has no " + part);
        }
        return Values.sequence(sequence);
    }
}
