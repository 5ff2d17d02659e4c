package org.lockstep.cspm.names;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.cspm.syntax.Prelude;

/** Finds the name that a misspelt one may stand for. */
final class Suggestions {
    /** Shorter names are all one slip apart. */
    private static final int SHORTEST_SLIP = 4;

    private Suggestions() {}

    /** The end of a message. */
    static String asking(Optional<String> other) {
        return other.map(name -> "; did you mean " + name + "?").orElse("");
    }

    /** Empty if neither the known names nor the built-in ones have anything like it. */
    static Optional<String> among(String name, Stream<String> known) {
        return Stream.concat(
                        known,
                        Prelude.names().stream()
                                .filter(each -> Prelude.access(each).equals(Optional.of(Prelude.Access.ALWAYS))))
                .filter(other ->
                        name.equalsIgnoreCase(other) || (name.length() >= SHORTEST_SLIP && isOneSlipApart(name, other)))
                .min(Comparator.comparing((String other) -> !name.equalsIgnoreCase(other))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** One letter more, fewer or different, or two neighbours swapped. */
    private static boolean isOneSlipApart(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int front = 0;
        while (front < shorter && one.charAt(front) == other.charAt(front)) {
            front++;
        }
        int back = 0;
        while (back < shorter - front
                && one.charAt(one.length() - 1 - back) == other.charAt(other.length() - 1 - back)) {
            back++;
        }
        String left = one.substring(front, one.length() - back);
        String right = other.substring(front, other.length() - back);
        return Math.max(left.length(), right.length()) <= 1
                || (left.length() == 2
                        && new StringBuilder(left).reverse().toString().equals(right));
    }
}
