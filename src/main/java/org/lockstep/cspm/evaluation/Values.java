package org.lockstep.cspm.evaluation;

import java.util.List;
import org.lockstep.base.Words;

/** Orders values, shows them, and insists on their types. */
public final class Values {
    /** What is left of a dotted value after all its parts. */
    public static final Value NOTHING = new Value.Dots(List.of());

    private static final int USUAL_LENGTH = 60;
    private static final List<Class<?>> KINDS = List.of(
            Value.Int.class,
            Value.Bool.class,
            Value.Char.class,
            Value.Tuple.class,
            Value.Seq.class,
            Tag.class,
            Proc.class);

    private Values() {}

    public static String show(Value value) {
        return show(value, USUAL_LENGTH);
    }

    /** As a script would write it, cut to a length. */
    public static String show(Value value, int longest) {
        StringBuilder text = new StringBuilder();
        append(value, text, longest);
        return Words.shorten(text.toString(), longest);
    }

    private static void append(Value value, StringBuilder text, int longest) {
        if (value instanceof Value.Int number) {
            text.append(number.value());
        } else if (value instanceof Value.Bool truth) {
            text.append(truth.value());
        } else if (value instanceof Value.Char letter) {
            text.append('\'')
                    .append(letter.value() == '\n' ? "\\n" : Character.toString(letter.value()))
                    .append('\'');
        } else if (value instanceof Value.Tuple tuple) {
            append(tuple.items(), "(", ", ", ")", text, longest);
        } else if (value instanceof Value.Seq seq) {
            append(seq.items(), "<", ", ", ">", text, longest);
        } else if (value instanceof Value.Dots dots) {
            append(dots.atoms(), "", ".", "", text, longest);
        } else if (value instanceof Sets.Listed set) {
            append(set.members(), "{", ", ", "}", text, longest);
        } else if (value instanceof Proc process) {
            text.append(process.text(Math.max(1, longest - text.length())));
        } else {
            text.append(value instanceof Value.Failed ? "_" : value.toString());
        }
    }

    private static void append(
            List<Value> items, String open, String between, String close, StringBuilder text, int longest) {
        text.append(open);
        for (int i = 0; i < items.size() && text.length() <= longest; i++) {
            append(items.get(i), text.append(i == 0 ? "" : between), longest);
        }
        text.append(close);
    }

    /** Values are hashed all the time, and the lists' own methods make an iterator for that. */
    static int hash(List<Value> values) {
        int hash = 1;
        for (int i = 0; i < values.size(); i++) {
            hash = 31 * hash + values.get(i).hashCode();
        }
        return hash;
    }

    static boolean areSame(List<Value> first, List<Value> second) {
        boolean same = first.size() == second.size();
        for (int i = 0; same && i < first.size(); i++) {
            same = first.get(i).equals(second.get(i));
        }
        return same;
    }

    /** The order in which sets list their members. */
    static int compare(Value first, Value second) {
        if (first instanceof Value.Int a && second instanceof Value.Int b) {
            return Integer.compare(a.value(), b.value());
        } else if (first instanceof Tag a && second instanceof Tag b) {
            return Integer.compare(a.index(), b.index());
        } else if (first instanceof Value.Dots || second instanceof Value.Dots) {
            return compare(first.atoms(), second.atoms());
        } else if (first instanceof Value.Bool a && second instanceof Value.Bool b) {
            return Boolean.compare(a.value(), b.value());
        } else if (first instanceof Value.Char a && second instanceof Value.Char b) {
            return Integer.compare(a.value(), b.value());
        } else if (first instanceof Value.Tuple a && second instanceof Value.Tuple b) {
            return compare(a.items(), b.items());
        } else if (first instanceof Value.Seq a && second instanceof Value.Seq b) {
            return compare(a.items(), b.items());
        } else if (first instanceof ValueSet a && second instanceof ValueSet b) {
            return a.equals(b) ? 0 : compareUnequal(a, b);
        } else if (first instanceof Proc a && second instanceof Proc b) {
            return Integer.compare(a.serial(), b.serial());
        } else if (first instanceof Callable || second instanceof Callable) {
            throw new Fault("functions cannot be compared, or be members of a set");
        }
        return Integer.compare(KINDS.indexOf(first.getClass()), KINDS.indexOf(second.getClass()));
    }

    private static int compareUnequal(ValueSet first, ValueSet second) {
        if (!first.isKnown() || !second.isKnown()) {
            throw new Fault("it cannot be told whether " + show(first) + " and " + show(second)
                    + " are the same set, since they cannot both be listed; use finite sets");
        }
        if (first.isListable() != second.isListable()) {
            return first.isListable() ? -1 : 1;
        }
        return first.isListable()
                ? compare(first.members(), second.members())
                : Spelling.of(first).compareTo(Spelling.of(second));
    }

    private static int compare(List<Value> first, List<Value> second) {
        for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
            int order = compare(first.get(i), second.get(i));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(first.size(), second.size());
    }

    /** Equality as a script asks for it, which is only for data of one type. */
    static boolean equal(Value first, Value second) {
        if (first instanceof Proc || first instanceof Callable) {
            throw new Fault("processes and functions cannot be compared with ==");
        }
        if (!areAlike(first, second)) {
            throw new Fault(
                    show(first) + " and " + show(second) + " are of different types, so they cannot be compared");
        }
        return compare(first, second) == 0;
    }

    /** Whether two values may be of one type, judging by their outermost form. */
    static boolean areAlike(Value first, Value second) {
        if (first instanceof Value.Dots || second instanceof Value.Dots) {
            return first.atoms().isEmpty()
                    || second.atoms().isEmpty()
                    || areAlike(first.atoms().get(0), second.atoms().get(0));
        }
        return first.getClass() == second.getClass() || (first instanceof ValueSet && second instanceof ValueSet);
    }

    static int integer(Value value) {
        return as(Value.Int.class, "a number", value).value();
    }

    static boolean truth(Value value) {
        return as(Value.Bool.class, "true or false", value).value();
    }

    static List<Value> sequence(Value value) {
        return as(Value.Seq.class, "a sequence", value).items();
    }

    static ValueSet set(Value value) {
        return as(ValueSet.class, "a set", value);
    }

    static Proc process(Value value) {
        if (value instanceof Tag || value instanceof Value.Dots) {
            throw new Fault(
                    "expected a process here, but found " + show(value) + "; an event needs -> and a process after it");
        }
        return as(Proc.class, "a process", value);
    }

    /** The value itself, unless it stands for a mistake. */
    static Value forced(Value value) {
        if (value instanceof Value.Failed failed) {
            throw failed.span().error(failed.reason());
        }
        return value;
    }

    private static <T> T as(Class<T> type, String name, Value value) {
        if (!type.isInstance(forced(value))) {
            throw Fault.expected(name, value);
        }
        return type.cast(value);
    }
}
