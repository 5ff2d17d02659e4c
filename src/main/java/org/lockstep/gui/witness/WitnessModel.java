package org.lockstep.gui.witness;

import java.util.List;
import java.util.Optional;
import org.lockstep.gui.model.Answer;
import org.lockstep.gui.model.Checks;
import org.lockstep.gui.model.Mark;
import org.lockstep.gui.model.Question;
import org.lockstep.gui.model.Stepper;
import org.lockstep.gui.model.Workbench;
import org.lockstep.workspace.Claim;

/** What the witness panel says. */
final class WitnessModel {
    private final Question question;
    private final Checks checks;
    private final Stepper stepper;

    WitnessModel(Workbench bench) {
        question = bench.question();
        checks = bench.checks();
        stepper = bench.stepper();
    }

    Mark mark() {
        return checks.chosen().get().mark();
    }

    String headline() {
        if (question.claim() instanceof Claim.Has claim) {
            return (mark() == Mark.HOLDS || mark() == Mark.FAILS ? "" : "Not known yet: ")
                    + claim.title(mark() == Mark.FAILS ? "is not" : "is");
        }
        return question.claim().title() + " "
                + (checks.chosen().get() instanceof Answer.Outdated ? "is outdated" : mark().phrase());
    }

    String explanation() {
        Answer answer = checks.chosen().get();
        if (answer instanceof Answer.Done done) {
            return done.result().explanation();
        }
        if (answer instanceof Answer.Missing missing) {
            return missing.reason();
        }
        return answer instanceof Answer.Outdated
                ? "A large system has changed. Press Check, or F5, for the new verdict."
                : "";
    }

    /** The words for a row of the current witness; empty if there is no such row. */
    Optional<Narration> row(int row) {
        List<Integer> rows = stepper.rows().get();
        if (row < 0 || row >= rows.size() || !(checks.chosen().get() instanceof Answer.Done done)) {
            return Optional.empty();
        }
        return stepper.place()
                .get()
                .map(place -> new Narration(
                        done.result().assertion(),
                        new Stepper.Place(place.walk(), rows.get(row)),
                        rows.get(Math.max(0, row - 1))));
    }
}
