package org.lockstep.format;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The user's choices where a file can be read in more than one way. */
public final class ReadOptions {
    public static final ReadOptions DEFAULT = new ReadOptions(null);

    private final @Nullable String internal;

    private ReadOptions(@Nullable String internal) {
        this.internal = internal;
    }

    /** Reads this label as the internal action, beside {@code tau} and {@code τ}, and makes no guess about {@code i}. */
    public ReadOptions withInternal(String label) {
        return new ReadOptions(Text.canonical(label));
    }

    public Optional<String> internal() {
        return Optional.ofNullable(internal);
    }
}
