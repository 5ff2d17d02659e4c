package org.lockstep.lts;

import static java.util.Objects.requireNonNull;

/** Long work ended without an answer. The message is a sentence for the user. */
public final class GaveUp extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Why the work ended. */
    public enum Reason {
        CANCELLED,
        TIME,
        STATES,
        MEMORY
    }

    private final Reason reason;

    GaveUp(Reason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    /** What a caught {@link OutOfMemoryError} is reported as. */
    public static GaveUp outOfMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return new GaveUp(
                Reason.MEMORY,
                "Ran out of memory at Java's limit of " + megabytes
                        + " MB. Raise the limit with the Java option -Xmx, as in -Xmx8g.");
    }

    /** Work that is seen to have no end. */
    public static GaveUp growing(String message) {
        return new GaveUp(Reason.STATES, message);
    }

    /** The same, with one more sentence. */
    public GaveUp adding(String sentence) {
        return new GaveUp(reason, getMessage() + " " + sentence);
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
