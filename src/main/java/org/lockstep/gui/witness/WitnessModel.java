package org.lockstep.gui.witness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lockstep.diagram.story.Narration;
import org.lockstep.diagram.story.Walk;
import org.lockstep.gui.checking.Answer;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.checking.Mark;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.guide.Stepper;
import org.lockstep.refinement.Model;
import org.lockstep.workspace.Claim;

/** What the witness panel says. */
final class WitnessModel {
    private final Question question;
    private final Answers answers;
    private final Stepper stepper;

    WitnessModel(Question question, Answers answers, Stepper stepper) {
        this.question = question;
        this.answers = answers;
        this.stepper = stepper;
    }

    Mark mark() {
        return answers.chosen().get().mark();
    }

    String headline() {
        if (question.claim() instanceof Claim.Has claim) {
            return (mark() == Mark.HOLDS || mark() == Mark.FAILS ? "" : "Not known yet: ")
                    + claim.title(mark() == Mark.FAILS ? "is not" : "is");
        }
        return question.claim().title() + " "
                + (answers.chosen().get() instanceof Answer.Outdated ? "is outdated" : mark().phrase());
    }

    String explanation() {
        Answer answer = answers.chosen().get();
        if (answer instanceof Answer.Done done) {
            boolean doubtful = !done.result().holds()
                    && question.claim() instanceof Claim.Refines
                    && question.posed()
                            .options()
                            .algorithm()
                            .canBeWrongIn(question.claim().model());
            return done.result().explanation()
                    + (doubtful
                            ? " The original algorithm says so, and it can be wrong in this model: see the Compare tab."
                            : "");
        }
        if (answer instanceof Answer.Missing missing) {
            int errors = question.analysis()
                    .get()
                    .error()
                    .map(error -> error.all().size())
                    .orElse(0);
            return errors > 1 && missing.reason().contains("\n")
                    ? missing.reason().lines().findFirst().orElseThrow()
                            + "\nThe Problems list under the script has the others."
                    : missing.reason();
        }
        return answer instanceof Answer.Outdated
                ? "A large system has changed. Press Check, or F5, for the new verdict."
                : "";
    }

    /** A line on each other model that has a verdict. */
    String inOtherModels() {
        List<String> lines = new ArrayList<>();
        for (Model model : question.claim().models()) {
            if (model != question.claim().model() && answers.byModel().get().get(model) instanceof Answer.Done done) {
                lines.add(done.mark().sign() + " In " + model.title() + " it "
                        + done.mark().phrase() + ". " + done.result().explanation());
            }
        }
        return String.join("\n", lines);
    }

    /** The words for each row of the current witness, made when they are asked for. */
    List<Narration> rows() {
        List<Integer> positions = stepper.rows().get();
        if (!(answers.chosen().get() instanceof Answer.Done done)
                || stepper.place().get().isEmpty()) {
            return List.of();
        }
        Walk walk = stepper.place().get().get().walk();
        return Narration.of(done.result().assertion(), walk, positions);
    }

    Optional<Narration> row(int row) {
        return Optional.of(rows()).filter(rows -> row < rows.size()).map(rows -> rows.get(row));
    }
}
