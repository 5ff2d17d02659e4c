package org.lockstep.workspace;

import java.util.function.UnaryOperator;

/**
 * A task that a lecturer has set on a pair of systems.
 *
 * @param instructions the lecturer's own words; may be empty
 */
public record Exercise(Kind kind, Claim.Refines claim, String instructions) {
    /** What the student is to do. */
    public enum Kind {
        PREDICT("predict", "Predict the verdicts"),
        COUNTEREXAMPLE("counterexample", "Give a counterexample"),
        NORMAL_FORM("normal-form", "Build the normal form"),
        REPAIR("repair", "Repair the implementation");

        private final String id;
        private final String title;

        Kind(String id, String title) {
            this.id = id;
            this.title = title;
        }

        /** The name in files. */
        public String id() {
            return id;
        }

        public String title() {
            return title;
        }
    }

    public String title() {
        return kind.title() + ": "
                + switch (kind) {
                    case PREDICT -> claim.specification() + " ⊑ " + claim.implementation();
                    case NORMAL_FORM -> claim.specification();
                    case COUNTEREXAMPLE, REPAIR -> claim.title();
                };
    }

    Exercise renamed(UnaryOperator<String> name) {
        return new Exercise(kind, claim.renamed(name), instructions);
    }
}
