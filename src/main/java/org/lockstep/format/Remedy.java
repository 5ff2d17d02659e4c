package org.lockstep.format;

import org.lockstep.lts.Alphabet;

/** Another way to read a file, which the user may choose in answer to a remark or a problem. */
public enum Remedy {
    I_INTERNAL("Read i as Internal", "--internal i makes it internal"),
    I_VISIBLE("Keep i Visible", "--internal tau keeps it visible"),
    LOAD_ANYWAY("Load Anyway", "--allow-truncated loads it anyway");

    private final String title;
    private final String advice;

    Remedy(String title, String advice) {
        this.title = title;
        this.advice = "; " + advice;
    }

    /** For a button. */
    public String title() {
        return title;
    }

    public ReadOptions applyTo(ReadOptions options) {
        return this == LOAD_ANYWAY
                ? options.allowingTruncated()
                : options.withInternal(this == I_INTERNAL ? "i" : Alphabet.TAU_NAME);
    }

    /** A message without the command line's way to this remedy, for where there is a button instead. */
    public String withoutAdvice(String message) {
        return message.replace(advice, "");
    }

    String withAdvice(String message) {
        return message + advice;
    }
}
