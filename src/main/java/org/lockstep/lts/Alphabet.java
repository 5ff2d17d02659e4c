package org.lockstep.lts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lockstep.base.Words;

/** The actions of one system, numbered from {@link #TAU}, the internal action. */
public final class Alphabet {
    /** The number of the internal action in every alphabet. */
    public static final int TAU = 0;

    /** The name of the internal action in files and results. */
    public static final String TAU_NAME = "tau";

    /** The internal action as people read it. */
    public static final String TAU_SYMBOL = "τ";

    /** The action with which a CSP process terminates. A state that only this leads to is not deadlocked. */
    public static final String TERMINATION = "✓";

    /** Stands for an action that an alphabet does not have. */
    public static final int ABSENT = -1;

    private final List<String> names;
    private final Map<String, Integer> numbers;

    private Alphabet(List<String> names, Map<String, Integer> numbers) {
        this.names = names;
        this.numbers = numbers;
    }

    /** So many actions, τ included, for work that needs only their numbers. */
    public static Alphabet numbered(int size) {
        return new Alphabet(Words.lazyList(size, action -> action == TAU ? TAU_NAME : "#" + action), Map.of());
    }

    /** Whether {@code name} is one of the two spellings that always mean the internal action. */
    public static boolean isInternal(String name) {
        return name.equals(TAU_NAME) || name.equals(TAU_SYMBOL);
    }

    /** The action as people read it: τ for the internal one. */
    public static String symbol(String name) {
        return isInternal(name) ? TAU_SYMBOL : name;
    }

    /** The number of actions, the internal one included. */
    public int size() {
        return names.size();
    }

    public String name(int action) {
        return names.get(action);
    }

    /** The number of the action so named, or {@link #ABSENT}. */
    public int find(String name) {
        return isInternal(name) ? TAU : numbers.getOrDefault(name, ABSENT);
    }

    public List<String> visible() {
        return names.subList(1, names.size());
    }

    /** For each action here, its number in {@code other}, or {@link #ABSENT}. */
    public int[] translationTo(Alphabet other) {
        int[] translation = new int[size()];
        for (int action = 0; action < translation.length; action++) {
            translation[action] = other.find(name(action));
        }
        return translation;
    }

    /** Numbers actions in the order in which they are first named. */
    public static final class Builder {
        private final List<String> names = new ArrayList<>(List.of(TAU_NAME));
        private final Map<String, Integer> numbers = new HashMap<>();

        public int add(String name) {
            if (isInternal(name)) {
                return TAU;
            }
            Integer known = numbers.putIfAbsent(name, names.size());
            if (known != null) {
                return known;
            }
            names.add(name);
            return names.size() - 1;
        }

        public Alphabet build() {
            return new Alphabet(List.copyOf(names), new HashMap<>(numbers));
        }

        /** An alphabet that gains every action which is added here. */
        public Alphabet growing() {
            return new Alphabet(Collections.unmodifiableList(names), numbers);
        }
    }
}
