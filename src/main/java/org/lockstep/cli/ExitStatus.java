package org.lockstep.cli;

/** How a command ends, from best to worst. Of several results the worst counts. */
enum ExitStatus {
    HOLDS(0),
    FAILS(1),
    BAD_INPUT(2),
    GAVE_UP(3);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }

    ExitStatus worst(ExitStatus other) {
        return code >= other.code ? this : other;
    }
}
