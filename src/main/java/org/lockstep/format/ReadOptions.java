package org.lockstep.format;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The user's choices where a file can be read in more than one way. Immutable. */
public final class ReadOptions {
    public static final ReadOptions DEFAULT = new ReadOptions(null, false);

    private final @Nullable String internal;
    private final boolean truncated;

    private ReadOptions(@Nullable String internal, boolean truncated) {
        this.internal = internal;
        this.truncated = truncated;
    }

    /** Reads this label as the internal action, beside {@code tau} and {@code τ}, and makes no guess about {@code i}. */
    public ReadOptions withInternal(String label) {
        return new ReadOptions(Text.canonical(label), truncated);
    }

    /** Reads a file that has fewer transitions than its header promises, with a warning. */
    public ReadOptions allowingTruncated() {
        return new ReadOptions(internal, true);
    }

    /** These choices, and the others' where these make none. */
    public ReadOptions or(ReadOptions others) {
        return new ReadOptions(internal == null ? others.internal : internal, truncated || others.truncated);
    }

    public Optional<String> internal() {
        return Optional.ofNullable(internal);
    }

    public boolean allowsTruncated() {
        return truncated;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReadOptions options
                && Objects.equals(internal, options.internal)
                && truncated == options.truncated;
    }

    @Override
    public int hashCode() {
        return Objects.hash(internal, truncated);
    }
}
