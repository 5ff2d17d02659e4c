package org.lockstep.gui.jobs;

import java.util.Optional;

/** Something that a panel works out off the FX thread, or else what it says instead. */
public final class Computed<T> {
    private final Jobs.Slot slot;
    private final Feed<State<T>> state = new Feed<>(new State<>(Optional.empty(), ""));

    /** The value, or why there is none. */
    public record State<T>(Optional<T> value, String message) {}

    public Computed(Jobs.Slot slot) {
        this.slot = slot;
    }

    public Feed<State<T>> state() {
        return state;
    }

    public Optional<T> value() {
        return state.get().value();
    }

    public String message() {
        return state.get().message();
    }

    /** The last value stays until the new one is there. Call {@link #say} first where it would mislead. */
    public void compute(Jobs.Work<T> work) {
        slot.start(work, this::set, failure -> say(failure.message()));
    }

    public void set(T value) {
        slot.abandon();
        state.publish(new State<>(Optional.of(value), ""));
    }

    public void say(String message) {
        slot.abandon();
        state.publish(new State<>(Optional.empty(), message));
    }
}
