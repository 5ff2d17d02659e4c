package org.lockstep.refinement;

import java.util.Optional;

/** What an observer of a process can see. */
public enum Model {
    TRACES("traces", "T", "traces"),
    FAILURES("failures", "F", "stable failures"),
    FAILURES_DIVERGENCES("failures-divergences", "FD", "failures-divergences");

    private final String id;
    private final String tag;
    private final String title;

    Model(String id, String tag, String title) {
        this.id = id;
        this.tag = tag;
        this.title = title;
    }

    /** The model with this {@link #id} or {@link #tag}, in any letter case. */
    public static Optional<Model> named(String name) {
        for (Model model : values()) {
            if (name.equalsIgnoreCase(model.id) || name.equalsIgnoreCase(model.tag)) {
                return Optional.of(model);
            }
        }
        return Optional.empty();
    }

    /** The name on the command line and in files. */
    public String id() {
        return id;
    }

    /** T, F or FD. */
    public String tag() {
        return tag;
    }

    /** The name in a sentence. */
    public String title() {
        return title;
    }

    /** A refinement in this model, in FDR's notation. */
    public String text(String specification, String implementation) {
        return specification + " [" + tag + "= " + implementation;
    }

    public boolean seesRefusals() {
        return this != TRACES;
    }

    public boolean seesDivergence() {
        return this == FAILURES_DIVERGENCES;
    }
}
