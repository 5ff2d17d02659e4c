package org.lockstep.refinement;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Something that can be asserted of one system. */
public enum Property {
    DEADLOCK_FREE("deadlock-free"),
    DIVERGENCE_FREE("divergence-free"),
    DETERMINISTIC("deterministic");

    private final String id;

    Property(String id) {
        this.id = id;
    }

    public static Optional<Property> named(String name) {
        return Stream.of(values())
                .filter(property -> property.id.equalsIgnoreCase(name))
                .findFirst();
    }

    /** Divergence freedom has one meaning, whichever model is named; the others cannot be told from traces. */
    public boolean canBeAskedIn(Model model) {
        return this == DIVERGENCE_FREE || model.seesRefusals();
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
