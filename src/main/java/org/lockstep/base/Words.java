package org.lockstep.base;

import java.util.AbstractList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** Numbers, sets and traces as people read them, the same in every locale. */
public final class Words {
    private static final int LONGEST_LIST = 12;

    /** Runs of digits are ordered by their value, so that a.2 comes before a.10. */
    public static final Comparator<String> NATURAL = Words::compareNaturally;

    private Words() {}

    /** With commas between thousands. */
    public static String number(long value) {
        StringBuilder digits = new StringBuilder(Long.toString(value));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** As in "1 state" and "2,000 states". */
    public static String count(long value, String noun) {
        return number(value) + " " + noun + (value == 1 ? "" : "s");
    }

    public static String set(List<String> members) {
        return set(members, LONGEST_LIST);
    }

    /** In braces, with at most {@code limit} members spelled out. */
    public static String set(List<String> members, int limit) {
        if (members.size() <= limit) {
            return "{" + String.join(", ", members) + "}";
        }
        int shown = limit - 1;
        return "{" + String.join(", ", members.subList(0, shown)) + ", … +" + number(members.size() - shown) + "}";
    }

    /** The same for the states that a specification may be in. Only that set, the sink, is ever written ∅. */
    public static String states(List<String> names, int limit) {
        return names.isEmpty() ? "∅" : set(names, limit);
    }

    public static String states(List<String> names) {
        return states(names, LONGEST_LIST);
    }

    /** What must be offered where any one of some sets will do, as in "a, or both b and c". None may be empty. */
    public static String demand(List<List<String>> sets) {
        List<String> ways = sets.stream()
                .map(set -> switch (set.size()) {
                    case 1 -> set.get(0);
                    case 2 -> "both " + list(set, "and");
                    default -> "all of " + set(set);
                })
                .toList();
        boolean plain = sets.stream().allMatch(set -> set.size() == 1);
        return plain ? list(ways, "or") : ways.size() == 2 ? String.join(", or ", ways) : list(ways, "or");
    }

    /** In angle brackets, with the middle of a long trace left out. */
    public static String trace(List<String> actions) {
        int size = actions.size();
        if (size <= LONGEST_LIST) {
            return "⟨" + String.join(", ", actions) + "⟩";
        }
        int kept = LONGEST_LIST / 3;
        return "⟨" + String.join(", ", actions.subList(0, kept)) + ", … " + number(size - 2L * kept) + " more …, "
                + String.join(", ", actions.subList(size - kept, size)) + "⟩";
    }

    /** As in "at the start" and "after ⟨a, b⟩". */
    public static String when(List<String> trace) {
        return trace.isEmpty() ? "at the start" : "after " + trace(trace);
    }

    /** As in "a, b or c", with the end of a long list left out. */
    public static String list(List<String> items, String conjunction) {
        return list(items, conjunction, LONGEST_LIST);
    }

    /** The same in at most {@code limit} parts. */
    public static String list(List<String> items, String conjunction, int limit) {
        if (items.size() <= 1) {
            return String.join("", items);
        }
        int shown = Math.min(items.size(), limit) - 1;
        String last = shown == items.size() - 1 ? items.get(shown) : number(items.size() - shown) + " more";
        return String.join(", ", items.subList(0, shown)) + " " + conjunction + " " + last;
    }

    /** Cut to {@code limit} characters, with an ellipsis where something is missing. */
    public static String shorten(String text, int limit) {
        if (text.codePointCount(0, text.length()) <= limit) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, limit - 1)) + "…";
    }

    /** A view of {@code size} elements that are computed when read, so that a long list costs no memory. */
    public static <T> List<T> lazyList(int size, IntFunction<T> element) {
        // Without the marker, a binary search would walk the list.
        final class Lazy extends AbstractList<T> implements RandomAccess {
            @Override
            public T get(int index) {
                return element.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        }
        return new Lazy();
    }

    private static int compareNaturally(String first, String second) {
        int same = 0;
        while (same < Math.min(first.length(), second.length()) && first.charAt(same) == second.charAt(same)) {
            same++;
        }
        int digits = Integer.compare(digitsFrom(first, same), digitsFrom(second, same));
        boolean inNumber = (same > 0 && digitsFrom(first, same - 1) > 0)
                || (digitsFrom(first, same) > 0 && digitsFrom(second, same) > 0);
        return inNumber && digits != 0 ? digits : first.compareTo(second);
    }

    private static int digitsFrom(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - start;
    }

    /** With a space for each line break or other control character. */
    public static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
