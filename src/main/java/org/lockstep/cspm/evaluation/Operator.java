package org.lockstep.cspm.evaluation;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The outermost operator of a process, with everything but its operands evaluated. */
public sealed interface Operator {
    /** An event, and the process after it. */
    record Offer(Value event, Supplier<Proc> next) {}

    /** A choice of first events. STOP has none. */
    record Offers(List<Offer> offers) implements Operator {}

    record Skip() implements Operator {}

    /** The process is another one. */
    record Same(Proc process) implements Operator {}

    record External(List<Proc> choices) implements Operator {}

    record Internal(List<Proc> choices) implements Operator {}

    record Sequence(Proc first, Proc second) implements Operator {}

    record Timeout(Proc first, Proc second) implements Operator {}

    record Interrupt(Proc first, Proc second) implements Operator {}

    record Throw(Proc first, ValueSet events, Proc second) implements Operator {}

    /** An operator that only changes what its operand's events are called. */
    sealed interface Relabel extends Operator {
        Proc process();
    }

    record Hide(Proc process, ValueSet events) implements Relabel {}

    record Rename(Proc process, Map<Value, List<Value>> images) implements Relabel {}

    /** Processes that run side by side. There is at least one. */
    sealed interface Parallel extends Operator {
        List<Proc> parts();
    }

    /** All take part in the given events. With none, this is interleaving. */
    record Shared(List<Proc> parts, ValueSet events) implements Parallel {}

    /** Each part does the events of its alphabet, and only those. */
    record Alphabetised(List<Proc> parts, List<ValueSet> alphabets) implements Parallel {}

    /** Two parts. An event of the first happens unseen, together with one of the second's that it is linked to. */
    record Linked(List<Proc> parts, Map<Value, List<Value>> links) implements Parallel {}
}
