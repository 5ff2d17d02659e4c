package org.lockstep.cspm.rules;
import org.lockstep.cspm.evaluation.ValueSet;
import org.lockstep.cspm.evaluation.Value;
import org.lockstep.cspm.evaluation.Spelling;
import java.util.Optional;
import org.lockstep.lts.Alphabet;

/**
 * What a step is labelled with.
 *
 * @param event the one that is done, also where that is hidden
 */
record Act(Sort sort, Optional<Value> event) {
 static final Act TAU = new Act(Sort.INTERNAL, Optional.empty());
 static final Act TICK = new Act(Sort.TERMINATION, Optional.empty());

 enum Sort { VISIBLE, INTERNAL, TERMINATION }

 static Act of(Value event) { return new Act(Sort.VISIBLE, Optional.of(event)); }

 Act hidden() { return new Act(Sort.INTERNAL, event); }

 boolean isInternal() { return sort == Sort.INTERNAL; }

 boolean isVisible() { return sort == Sort.VISIBLE; }

 boolean isIn(ValueSet events) { return isVisible() && events.contains(event.orElseThrow()); }

 String text() { return isInternal() ? "τ" : event.map(Spelling::of).orElse(Alphabet.TERMINATION); }

 /** As a transition system has it, with the event that a τ hides. */
 String label() { return text() + event.filter(unused -> isInternal()).map(hidden -> " (" + Spelling.of(hidden) + ")").orElse(""); }
}
