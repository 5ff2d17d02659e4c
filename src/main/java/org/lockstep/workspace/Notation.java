package org.lockstep.workspace;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lockstep.format.Text;
import org.lockstep.refinement.Step;

/**
 * A system as text, and a list of actions as text. A line is {@code FROM ACTION TO}, {@code initial STATE} or a state
 * alone. Spaces separate names, and commas actions, except within brackets; any other name stands in double quotes.
 */
public final class Notation {
    private static final String INITIAL = "initial";
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";

    /** What is wrong with the characters {@code [from, to)} of a text, which lie in {@code line}, counted from 1. */
    public record Mistake(int line, int from, int to, String cause) {}

    /** The meaning of what has no mistake, and the mistakes. */
    public record Reading<T>(T value, List<Mistake> mistakes) {}

    private final String text;
    private final List<Mistake> mistakes = new ArrayList<>();

    /** Which of the names last read stood in quotes. */
    private final BitSet inQuotes = new BitSet();

    private int line = 1;
    private int at;

    private Notation(String text) {
        this.text = text;
    }

    public static String write(Behaviour behaviour) {
        StringBuilder text = new StringBuilder();
        Set<String> unnamed = new LinkedHashSet<>(behaviour.states());
        behaviour.initial().ifPresent(state -> {
            text.append(INITIAL + " ").append(quote(state, ' ')).append('\n');
            unnamed.remove(state);
        });
        for (Step step : behaviour.transitions()) {
            String action = quote(step.action(), ',');
            text.append(String.join(
                    " ",
                    quote(step.from(), ' '),
                    action.equals(step.action()) ? quote(action, ' ') : action,
                    quote(step.to(), ' ')));
            text.append('\n');
            unnamed.remove(step.from());
            unnamed.remove(step.to());
        }
        unnamed.forEach(state -> text.append(state.equals(INITIAL) ? '"' + state + '"' : quote(state, ' '))
                .append('\n'));
        return text.toString();
    }

    public static Reading<Behaviour> read(String text) {
        return new Notation(text).behaviour();
    }

    public static String writeActions(List<String> actions) {
        return actions.stream().map(action -> quote(action, ',')).collect(joining(", "));
    }

    public static Reading<List<String>> readActions(String text) {
        Notation notation = new Notation(text);
        return new Reading<>(notation.names(','), notation.mistakes);
    }

    private static String quote(String name, char separator) {
        Notation plain = new Notation(name);
        if (plain.names(separator).equals(List.of(name)) && plain.mistakes.isEmpty()) {
            return name;
        }
        return '"'
                + name.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }

    private Reading<Behaviour> behaviour() {
        Optional<String> initial = Optional.empty();
        List<String> states = new ArrayList<>();
        List<Step> transitions = new ArrayList<>();
        for (; at < text.length(); at++, line++) {
            int start = at;
            int known = mistakes.size();
            List<String> words = names(' ');
            if (words.isEmpty() || mistakes.size() > known) {
                continue;
            }
            boolean keyword = words.get(0).equals(INITIAL)
                    && !text.substring(start, at).strip().startsWith("\"");
            if (words.size() == 3) {
                List<String> actions = inQuotes.get(1)
                        ? List.of(words.get(1))
                        : readActions(words.get(1)).value();
                if (actions.isEmpty()) {
                    mistake(start, misfit(2, false));
                    continue;
                }
                actions.forEach(action -> transitions.add(new Step(words.get(0), action, words.get(2))));
                states.addAll(List.of(words.get(0), words.get(2)));
            } else if (words.size() == 1 && !keyword) {
                states.add(words.get(0));
            } else if (words.size() == 2 && keyword && initial.isEmpty()) {
                initial = Optional.of(words.get(1));
                states.add(words.get(1));
            } else {
                mistake(start, misfit(words.size(), keyword));
            }
        }
        return new Reading<>(new Behaviour(initial, states, transitions), List.copyOf(mistakes));
    }

    private static String misfit(int words, boolean keyword) {
        if (words > 3) {
            return "Write one transition a line, as FROM ACTION TO. A name with spaces needs quotes.";
        }
        if (keyword) {
            return words == 1 ? "Name the initial state." : "There can be only one initial state.";
        }
        return "A transition needs three parts: FROM ACTION TO.";
    }

    /** The names up to the end of the line. */
    private List<String> names(char separator) {
        List<String> names = new ArrayList<>();
        inQuotes.clear();
        while (!atLineEnd()) {
            if (separates(separator) || Character.isWhitespace(text.charAt(at))) {
                at++;
            } else {
                inQuotes.set(names.size(), text.charAt(at) == '"');
                String name = inQuotes.get(names.size()) ? quoted() : plain(separator);
                names.add(Text.canonical(name));
            }
        }
        return names;
    }

    private String plain(char separator) {
        int start = at;
        int depth = 0;
        for (; !atLineEnd() && (depth > 0 || !separates(separator)); at++) {
            depth += OPENERS.indexOf(text.charAt(at)) >= 0 ? 1 : CLOSERS.indexOf(text.charAt(at)) >= 0 ? -1 : 0;
        }
        if (depth != 0) {
            mistake(start, "The brackets do not match.");
        }
        return text.substring(start, at).strip();
    }

    private String quoted() {
        int start = at++;
        StringBuilder name = new StringBuilder();
        for (; !atLineEnd() && text.charAt(at) != '"'; at++) {
            int escape = text.charAt(at) == '\\' && at + 1 < text.length() ? "\\\"nr".indexOf(text.charAt(at + 1)) : -1;
            name.append(escape < 0 ? text.charAt(at) : "\\\"\n\r".charAt(escape));
            at += escape < 0 ? 0 : 1;
        }
        if (atLineEnd()) {
            mistake(start, "The quote is not closed.");
        } else {
            at++;
            if (name.isEmpty()) {
                mistake(start, "A name cannot be empty.");
            }
        }
        return name.toString();
    }

    private boolean separates(char separator) {
        return separator == ' ' ? Character.isWhitespace(text.charAt(at)) : text.charAt(at) == separator;
    }

    private boolean atLineEnd() {
        return at == text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r';
    }

    private void mistake(int from, String cause) {
        mistakes.add(new Mistake(line, from, at, cause));
    }
}
