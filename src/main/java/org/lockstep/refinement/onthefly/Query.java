package org.lockstep.refinement.onthefly;

import java.util.List;
import java.util.Optional;
import org.lockstep.lts.Lts;
import org.lockstep.lts.NamedLts;
import org.lockstep.network.Blueprint;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Property;

/**
 * An assertion about processes that have not been built.
 *
 * @param partialOrder whether its author asks for partial order reduction, which then leads, whatever else is turned off
 */
public record Query(List<Subject> subjects, Model model, Optional<Property> property, boolean partialOrder) {
    /** A process, with the name that explanations call it by. */
    public record Subject(String name, Blueprint blueprint) {}

    /** The specification comes first. With a property, there is only the implementation. */
    public Query {
        if (subjects.size() != (property.isPresent() ? 1 : 2)) {
            throw new IllegalArgumentException("A refinement is about two processes, and a property about one");
        }
    }

    public Query withPartialOrder() {
        return new Query(subjects, model, property, true);
    }

    /** The same claim about stored systems, given in the order of the subjects. */
    Assertion about(List<Lts> systems) {
        NamedLts last = new NamedLts(subjects.get(subjects.size() - 1).name(), systems.get(systems.size() - 1));
        return property.isPresent()
                ? new Assertion.HasProperty(last, property.get(), model)
                : new Assertion.Refinement(new NamedLts(subjects.get(0).name(), systems.get(0)), model, last);
    }

    boolean asks(Property wanted) {
        return property.isPresent() && property.get() == wanted;
    }
}
