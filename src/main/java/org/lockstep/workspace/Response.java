package org.lockstep.workspace;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lockstep.refinement.Model;

/** What a student has submitted for an exercise. */
public sealed interface Response {
    /** What a counterexample is said to show. */
    enum Evidence {
        TRACE,
        FAILURE,
        DIVERGENCE,
        /** There is no counterexample. */
        NONE;

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The models in which the refinement is said to hold. */
    record Prediction(Set<Model> holding) implements Response {}

    /** The refusal counts only for a failure. */
    record Example(Evidence evidence, List<String> trace, List<String> refusal) implements Response {}

    /** The sets of a normal form, in the order in which they are asked for. */
    record Sets(List<List<String>> sets) implements Response {}

    /** The answer is the exercise's implementation, wherever the workspace has that. */
    record Work() implements Response {}
}
