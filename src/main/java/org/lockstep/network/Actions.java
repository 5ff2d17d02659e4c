package org.lockstep.network;

import java.util.function.IntFunction;
import org.lockstep.base.IntMap;
import org.lockstep.lts.Alphabet;

/** Gives labels the numbers of their actions, so that two networks can be compared by the names of their events. */
public final class Actions {
    private final IntFunction<String> events;
    private final Alphabet.Builder alphabet;
    private final IntMap known = new IntMap();

    public Actions(IntFunction<String> events, Alphabet.Builder alphabet) {
        this.events = events;
        this.alphabet = alphabet;
    }

    public int of(int label) {
        if (Labels.isInternal(label)) {
            return Alphabet.TAU;
        }
        if (known.get(label) == IntMap.ABSENT) {
            known.put(label, alphabet.add(events.apply(label)));
        }
        return known.get(label);
    }

    /** The number of actions that the alphabet has so far, from whichever network. */
    public int count() {
        return alphabet.growing().size();
    }

    /** The event that a label hides; empty if it hides none. */
    String hidden(int label) {
        return label < Labels.TAU ? events.apply(~label) : "";
    }

    Alphabet.Builder alphabet() {
        return alphabet;
    }
}
