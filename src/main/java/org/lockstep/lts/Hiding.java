package org.lockstep.lts;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes actions internal. A name hides the action so called and its forms with data: {@code A} hides {@code A(1)},
 * {@code A.1} and {@code A !1}. Of a multi-action {@code A|B}, the parts that are not hidden remain.
 */
public record Hiding(List<String> names) {
    public static final Hiding NOTHING = new Hiding(List.of());

    private static final String DATA_STARTS = "(. !?";

    public Hiding {
        names = List.copyOf(names);
    }

    /** Reads names separated by commas. A comma inside brackets belongs to its name. */
    public static Hiding parse(String list) {
        return new Hiding(splitOutsideBrackets(Normalizer.normalize(list, Normalizer.Form.NFC), ','));
    }

    public Hiding and(Hiding other) {
        return new Hiding(Stream.concat(names.stream(), other.names.stream()).toList());
    }

    /** The system with the same state and transition numbers, and the hidden actions internal. */
    public Lts apply(Lts lts) {
        return names.isEmpty() ? lts : lts.renamed(this::remainder);
    }

    /** The names that hide nothing in any of the systems: most likely typing errors. */
    public List<String> unmatched(List<Lts> systems) {
        List<String> unmatched = new ArrayList<>();
        for (String name : names) {
            Hiding alone = new Hiding(List.of(name));
            if (systems.stream()
                    .flatMap(lts -> lts.alphabet().visible().stream())
                    .allMatch(label -> alone.remainder(label).equals(label))) {
                unmatched.add(name);
            }
        }
        return unmatched;
    }

    /** What is left of a label: {@code tau} if nothing is. */
    public String remainder(String label) {
        if (names.contains(label)) {
            return Alphabet.TAU_NAME;
        }
        List<String> parts = splitOutsideBrackets(label, '|');
        if (!parts.removeIf(this::hides)) {
            return label;
        }
        return parts.isEmpty() ? Alphabet.TAU_NAME : String.join("|", parts);
    }

    private boolean hides(String action) {
        for (String name : names) {
            if (action.equals(name)
                    || (action.startsWith(name) && DATA_STARTS.indexOf(action.charAt(name.length())) >= 0)) {
                return true;
            }
        }
        return false;
    }

    /** The parts of {@code text} between separators that no bracket encloses, stripped and without empty ones. */
    static List<String> splitOutsideBrackets(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || (text.charAt(i) == separator && depth <= 0)) {
                String part = text.substring(start, i).strip();
                if (!part.isEmpty()) {
                    parts.add(part);
                }
                start = i + 1;
            } else if ("([{".indexOf(text.charAt(i)) >= 0) {
                depth++;
            } else if (")]}".indexOf(text.charAt(i)) >= 0) {
                depth--;
            }
        }
        return parts;
    }
}
