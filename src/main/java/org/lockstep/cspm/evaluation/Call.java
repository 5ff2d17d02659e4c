package org.lockstep.cspm.evaluation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.Words;
import org.lockstep.cspm.syntax.Span;

/**
 * A name with its arguments.
 *
 * @param definition the head of the equation; none for a built-in name
 */
record Call(
        String name, List<List<Value>> arguments, @Nullable Span definition) {
    String text(int longest) {
        StringBuilder shown = new StringBuilder(name);
        for (int i = 0; i < arguments.size() && shown.length() < longest; i++) {
            shown.append(Values.show(new Tuple(arguments.get(i)), longest - shown.length() + 1));
        }
        return Words.shorten(shown.toString(), longest);
    }

    /** Such a call picks out, wraps or joins processes that have names of their own. */
    boolean takesProcess() {
        return arguments.stream().flatMap(List::stream).anyMatch(Call::holdsProcess);
    }

    /** The members of a sequence or a set are of one type, so the first tells. */
    private static boolean holdsProcess(Value given) {
        Value value = Values.known(given);
        List<Value> parts = value instanceof Tuple tuple
                ? tuple.members()
                : value instanceof Seq seq ? seq.front() : value instanceof ListedSet set ? set.members() : List.of();
        return value instanceof Proc
                || parts.stream()
                        .limit(value instanceof Tuple ? parts.size() : 1)
                        .anyMatch(Call::holdsProcess);
    }
}
