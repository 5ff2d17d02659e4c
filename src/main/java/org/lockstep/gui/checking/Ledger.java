package org.lockstep.gui.checking;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.lockstep.refinement.Model;

/**
 * All that is known at one moment.
 *
 * @param answers to the question, in each of its models
 */
record Ledger(Inquiry inquiry, Map<Model, Answer> answers, List<Listed> listed) {
    Answer chosen() {
        return requireNonNull(answers.get(inquiry.claim().model()));
    }
}
