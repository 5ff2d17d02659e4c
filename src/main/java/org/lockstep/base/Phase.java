package org.lockstep.base;

/** A stage of long work, for progress reports and timings. */
public enum Phase {
    READING("Reading", "transitions read"),
    COMPILING("Building the process", "states found"),
    MINIMISING("Minimising", "states classified"),
    SEARCHING("Searching", "states"),
    EXPLAINING("Building the counterexample", "steps"),
    WRITING("Writing", "states written");

    private final String title;
    private final String unit;

    Phase(String title, String unit) {
        this.title = title;
        this.unit = unit;
    }

    public String title() {
        return title;
    }

    /** What a monitor counts in this phase. */
    public String unit() {
        return unit;
    }
}
