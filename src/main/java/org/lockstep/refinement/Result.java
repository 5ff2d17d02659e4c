package org.lockstep.refinement;

import java.util.Optional;
import org.lockstep.refinement.witness.Explanation;

/** The answer to an assertion. */
public record Result(Assertion assertion, Verdict verdict, Statistics statistics) {
    public boolean holds() {
        return !(verdict instanceof Verdict.Fails);
    }

    public Optional<Counterexample> counterexample() {
        return verdict instanceof Verdict.Fails fails ? Optional.of(fails.counterexample()) : Optional.empty();
    }

    /** Why the assertion holds or fails, in a sentence or two. */
    public String explanation() {
        return new Explanation(assertion).of(verdict);
    }
}
