package org.lockstep.cspm.process;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lockstep.cspm.evaluation.Spelling;
import org.lockstep.cspm.evaluation.Value;
import org.lockstep.cspm.evaluation.Values;
import org.lockstep.lts.Alphabet;
import org.lockstep.network.Labels;

/** Numbers the events of one compilation in the order in which they are met. */
final class Events {
    private final Map<Value, Integer> numbers = new HashMap<>();
    private final List<Value> values = new ArrayList<>(Collections.nCopies(Labels.FIRST_EVENT, Values.NOTHING));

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
        if (event == Labels.TICK) {
            return Alphabet.TERMINATION;
        }
        String name = Spelling.of(value(event));
        return Alphabet.isInternal(name) ? "‹" + name + "›" : name;
    }
}
