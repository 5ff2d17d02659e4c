package org.lockstep.cspm.process;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lockstep.cspm.evaluation.Spelling;
import org.lockstep.cspm.evaluation.Value;
import org.lockstep.cspm.evaluation.Values;
import org.lockstep.lts.Alphabet;

/** Numbers the events of one compilation in the order in which they are met. */
final class Events {
    static final int TAU = 0;
    static final int TICK = 1;

    private final Map<Value, Integer> numbers = new HashMap<>();
    private final List<Value> values = new ArrayList<>(List.of(Values.NOTHING, Values.NOTHING));

    /**
     * A move's label is its event or, for an event that has been hidden, the complement of that. So a label is visible
     * if it is above {@link #TAU}.
     */
    static int hidden(int event) {
        return ~event;
    }

    static boolean isInternal(int label) {
        return label <= TAU;
    }

    int size() {
        return values.size();
    }

    int number(Value event) {
        return numbers.computeIfAbsent(event, unused -> {
            values.add(event);
            return values.size() - 1;
        });
    }

    Value value(int event) {
        return values.get(event);
    }

    /** A channel that happens to be called tau must not pass for the internal action. */
    String name(int event) {
        if (event == TICK) {
            return Alphabet.TERMINATION;
        }
        String name = Spelling.of(value(event));
        return Alphabet.isInternal(name) ? "‹" + name + "›" : name;
    }
}
