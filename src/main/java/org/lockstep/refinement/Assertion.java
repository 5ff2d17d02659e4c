package org.lockstep.refinement;

import java.util.List;
import org.lockstep.lts.NamedLts;

/** A claim that can be checked. */
public sealed interface Assertion {
    Model model();

    /** The system that a counterexample runs in. */
    NamedLts implementation();

    /** The claim in FDR's notation, such as {@code atm [F= stops}. */
    String text();

    /** The implementation refines the specification: it shows no behaviour that the specification lacks. */
    record Refinement(NamedLts specification, Model model, NamedLts implementation) implements Assertion {
        @Override
        public String text() {
            return model.text(specification.name(), implementation.name());
        }
    }

    /** A system has a property, in one of that property's {@linkplain Property#models models}. */
    record HasProperty(NamedLts implementation, Property property, Model model) implements Assertion {
        public HasProperty {
            if (!property.models().contains(model)) {
                throw new IllegalArgumentException(property.id() + " has no meaning in the model " + model.id());
            }
        }

        @Override
        public String text() {
            return property.text(implementation.name(), model);
        }
    }

    /** The systems that it is about, the specification first. */
    default List<NamedLts> systems() {
        return this instanceof Refinement refinement
                ? List.of(refinement.specification(), implementation())
                : List.of(implementation());
    }
}
