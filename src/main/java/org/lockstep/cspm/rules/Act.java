package org.lockstep.cspm.rules;

import java.util.Optional;
import org.lockstep.cspm.evaluation.Spelling;
import org.lockstep.cspm.evaluation.Value;
import org.lockstep.cspm.evaluation.ValueSet;
import org.lockstep.lts.Alphabet;

/**
 * What a step is labelled with.
 *
 * @param event the one that is done, also where that is hidden
 */
record Act(Sort sort, Optional<Value> event) {
    static final Act TAU = new Act(Sort.INTERNAL, Optional.empty());
    static final Act TICK = new Act(Sort.TERMINATION, Optional.empty());

    /** The internal step by which a side of a parallel ends. */
    static final Act HIDDEN_TICK = new Act(Sort.ENDING, Optional.empty());

    enum Sort {
        VISIBLE,
        INTERNAL,
        TERMINATION,
        ENDING
    }

    static Act of(Value event) {
        return new Act(Sort.VISIBLE, Optional.of(event));
    }

    Act hidden() {
        return new Act(Sort.INTERNAL, event);
    }

    boolean isInternal() {
        return sort == Sort.INTERNAL || sort == Sort.ENDING;
    }

    boolean isVisible() {
        return sort == Sort.VISIBLE;
    }

    boolean isIn(ValueSet events) {
        return isVisible() && events.contains(event.orElseThrow());
    }

    /** As in "a ∉ {b, c}". */
    String membership(ValueSet events) {
        return text() + (isIn(events) ? " ∈ " : " ∉ ") + Form.show(events);
    }

    String text() {
        return isInternal() ? "τ" : event.map(Spelling::of).orElse(Alphabet.TERMINATION);
    }

    /** As a transition system has it, with the event that a τ hides. */
    String label() {
        return sort == Sort.ENDING
                ? "τ (" + Alphabet.TERMINATION + ")"
                : text()
                        + event.filter(unused -> isInternal())
                                .map(hidden -> " (" + Spelling.of(hidden) + ")")
                                .orElse("");
    }
}
