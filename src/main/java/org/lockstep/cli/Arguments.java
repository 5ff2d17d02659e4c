package org.lockstep.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lockstep.base.Words;

/** A command's options and operands. Options may stand anywhere, as {@code --name value} or {@code --name=value}. */
final class Arguments {
    private final Map<Option, List<String>> values = new EnumMap<>(Option.class);
    private final List<String> operands = new ArrayList<>();

    Arguments(List<String> words, Set<Option> allowed) throws UsageError {
        Iterator<String> rest = words.iterator();
        while (rest.hasNext()) {
            String word = rest.next();
            if (word.equals("--")) {
                rest.forEachRemaining(operands::add);
            } else if (word.startsWith("-") && word.length() > 1) {
                readOption(word, rest, allowed);
            } else {
                operands.add(word);
            }
        }
    }

    List<String> operands() {
        return operands;
    }

    boolean has(Option option) {
        return values.containsKey(option);
    }

    /** Every value given for the option. */
    List<String> all(Option option) {
        return values.getOrDefault(option, List.of());
    }

    Optional<String> value(Option option) throws UsageError {
        List<String> given = all(option);
        if (given.size() > 1 && Set.copyOf(given).size() > 1) {
            throw new UsageError(option.spelling() + " is given more than once, with different values");
        }
        return given.isEmpty() ? Optional.empty() : Optional.of(given.get(0));
    }

    /** The constant whose name, in any letter case and with hyphens for underscores, is the option's value. */
    <E extends Enum<E>> E choice(Option option, E fallback) throws UsageError {
        Optional<String> given = value(option);
        if (given.isEmpty()) {
            return fallback;
        }
        List<String> names = new ArrayList<>();
        for (E constant : fallback.getDeclaringClass().getEnumConstants()) {
            String name = constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
            if (name.equalsIgnoreCase(given.get())) {
                return constant;
            }
            names.add(name);
        }
        throw badValue(option, Words.list(names, "or"));
    }

    /** The value of an option that is given, as a number of this {@code form}. */
    double positive(Option option, String form, String expected) throws UsageError {
        String text = value(option).orElseThrow();
        if (!text.matches(form) || Double.parseDouble(text) == 0) {
            throw badValue(option, expected);
        }
        return Double.parseDouble(text);
    }

    int count(Option option) throws UsageError {
        return (int) positive(option, "\\d+", "a whole number above 0");
    }

    UsageError badValue(Option option, String expected) {
        return new UsageError(option.spelling() + " takes " + expected + ", not '"
                + all(option).get(0) + "'");
    }

    private void readOption(String word, Iterator<String> rest, Set<Option> allowed) throws UsageError {
        int nameEnd = word.startsWith("--") ? (word + "=").indexOf('=') : 2;
        Option option = find(word.substring(0, nameEnd), word, allowed);
        String value = word.substring(word.startsWith("=", nameEnd) ? nameEnd + 1 : nameEnd);
        if (!option.takesValue() && nameEnd < word.length()) {
            throw new UsageError(option.spelling() + " takes no value");
        }
        if (option.takesValue() && nameEnd == word.length()) {
            value = rest.hasNext() ? rest.next() : "";
        }
        if (option.takesValue() && (value.isEmpty() || value.startsWith("--"))) {
            throw new UsageError(option.spelling() + " needs a value");
        }
        List<String> given = new ArrayList<>(all(option));
        given.add(value);
        values.put(option, given);
    }

    private static Option find(String name, String word, Set<Option> allowed) throws UsageError {
        for (Option option : allowed) {
            if (option.isSpelled(name)) {
                return option;
            }
        }
        throw new UsageError("there is no option " + (word.startsWith("--") ? name : word));
    }
}
