package org.lockstep.refinement;

import java.util.List;

/** Something that can be asserted of one system. */
public enum Property {
    DEADLOCK_FREE("deadlock-free"),
    DIVERGENCE_FREE("divergence-free"),
    DETERMINISTIC("deterministic");

    private final String id;

    Property(String id) {
        this.id = id;
    }

    /** The name on the command line, in files and in a sentence. */
    public String id() {
        return id;
    }

    /** The claim that a system has this property, in FDR's notation. */
    public String text(String system, Model model) {
        String tag = models().size() == 1 ? "" : " [" + model.tag() + "]";
        return system + " :[" + id.replace('-', ' ') + tag + "]";
    }

    /** The models in which the property means something. */
    public List<Model> models() {
        return this == DIVERGENCE_FREE
                ? List.of(Model.FAILURES_DIVERGENCES)
                : List.of(Model.FAILURES, Model.FAILURES_DIVERGENCES);
    }
}
