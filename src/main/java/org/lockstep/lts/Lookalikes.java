package org.lockstep.lts;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lockstep.base.Words;

/** Finds the actions that are different, but were most likely meant to be the same. */
public final class Lookalikes {
    private static final int LONGEST_QUOTED = 80;

    private Lookalikes() {}

    /** A sentence on the labels that differ only in letter case, spacing, quotes or the order of a multi-action. */
    public static Optional<String> between(Lts first, Lts second) {
        Set<String> pairs = new LinkedHashSet<>();
        for (List<Alphabet> sides :
                List.of(List.of(first.alphabet(), second.alphabet()), List.of(second.alphabet(), first.alphabet()))) {
            Map<String, String> own = new HashMap<>();
            for (String label : sides.get(0).visible()) {
                if (sides.get(1).find(label) == Alphabet.ABSENT) {
                    own.put(essence(label), label);
                }
            }
            for (String label : own.isEmpty() ? List.<String>of() : sides.get(1).visible()) {
                String like = own.get(essence(label));
                if (like != null) {
                    pairs.add(
                            like.compareTo(label) < 0
                                    ? "'" + like + "' and '" + label + "'"
                                    : "'" + label + "' and '" + like + "'");
                }
            }
        }
        return pairs.isEmpty()
                ? Optional.empty()
                : Optional.of("the two systems' actions " + pairs.iterator().next()
                        + " differ only in letter case, spacing, quotes or order, but count as different"
                        + (pairs.size() == 1 ? "" : "; so do " + Words.count(pairs.size() - 1L, "more pair")));
    }

    /** The same for two actions of one system. */
    public static Optional<String> within(Lts system) {
        Map<String, String> seen = new HashMap<>();
        for (String label : system.alphabet().visible()) {
            String like = seen.putIfAbsent(essence(label), label);
            if (like != null) {
                return Optional.of("the actions '" + Words.shorten(like, LONGEST_QUOTED) + "' and '"
                        + Words.shorten(label, LONGEST_QUOTED)
                        + "' differ only in letter case, spacing, quotes or order, but count as different");
            }
        }
        return Optional.empty();
    }

    private static String essence(String label) {
        StringBuilder bare = new StringBuilder();
        for (char each : label.toLowerCase(Locale.ROOT).toCharArray()) {
            if (!Character.isWhitespace(each) && !Character.isSpaceChar(each) && "\"‘’\u200B".indexOf(each) < 0) {
                bare.append(each);
            }
        }
        boolean quoted = bare.length() > 2 && bare.charAt(0) == '\'' && bare.charAt(bare.length() - 1) == '\'';
        List<String> parts =
                Hiding.splitOutsideBrackets(quoted ? bare.substring(1, bare.length() - 1) : bare.toString(), '|');
        Collections.sort(parts);
        return String.join("|", parts);
    }
}
