package org.lockstep.diagram.story;

import java.util.Optional;
import org.lockstep.base.Words;
import org.lockstep.refinement.Violation;

/** What follows the last step of a witness, unless that step is itself the fault. */
final class Ending implements Violation.Visitor<Optional<String>> {
    @Override
    public Optional<String> trace(Violation.Trace extra) {
        return Optional.empty();
    }

    @Override
    public Optional<String> revival(Violation.Revival revival) {
        return Optional.empty();
    }

    @Override
    public Optional<String> refusal(Violation.Refusal refusal) {
        return Optional.of(
                refusal.refusal().isEmpty() ? "is stable" : "refuses " + Words.list(refusal.refusal(), "and", 2));
    }

    @Override
    public Optional<String> divergence(Violation.Diverges diverges) {
        return Optional.of("diverges");
    }

    @Override
    public Optional<String> deadlock(Violation.Deadlock deadlock) {
        return Optional.of("deadlock");
    }

    @Override
    public Optional<String> nondeterminism(Violation.Nondeterminism choice) {
        return Optional.of("may refuse " + choice.action());
    }
}
