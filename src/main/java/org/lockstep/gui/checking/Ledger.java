package org.lockstep.gui.checking;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.lockstep.refinement.Model;

/**
 * All that is known at one moment.
 *
 * @param answers to the question, in each of its models
 * @param outcomes of the listed assertions that have been tried
 */
record Ledger(Inquiry inquiry, Map<Model, Answer> answers, Map<Goal, Outcome> outcomes) {
    Answer chosen() {
        return requireNonNull(answers.get(inquiry.claim().model()));
    }

    Outcome outcome(Goal goal) {
        return inquiry.concealed()
                ? new Outcome.Unavailable(Question.CONCEALED)
                : outcomes.getOrDefault(goal, new Outcome.Pending());
    }
}
