package org.lockstep.gui.checking;

import java.util.Optional;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Result;
import org.lockstep.workspace.ScriptText;

/** What is known of one assertion of a list. It keeps none of the workings. */
public sealed interface Outcome {
    /** A sentence or two for the user. */
    String remark();

    default Mark mark() {
        return Mark.UNKNOWN;
    }

    /** Its check has yet to end. */
    record Pending() implements Outcome {
        @Override
        public String remark() {
            return "Being checked.";
        }

        @Override
        public Mark mark() {
            return Mark.WAITING;
        }
    }

    /**
     * It holds or fails, as it is written.
     *
     * @param model that of the check that decided it, where it takes several; none for a boolean assertion
     */
    record Decided(boolean holds, String remark, Optional<Model> model) implements Outcome {
        static Decided by(Result result) {
            return new Decided(
                    result.holds(),
                    result.explanation(),
                    Optional.of(result.assertion().model()));
        }

        Decided negated() {
            return new Decided(!holds, remark, model);
        }

        @Override
        public Mark mark() {
            return holds ? Mark.HOLDS : Mark.FAILS;
        }
    }

    /** Evaluating it met a mistake in the script. */
    record Mistaken(ScriptError error) implements Outcome {
        @Override
        public String remark() {
            return ScriptText.problem(error).getMessage();
        }
    }

    /** Its systems cannot be had, or its verdict is kept from the user. */
    record Unavailable(String remark) implements Outcome {}

    /** Its check ended without a verdict. */
    record Unfinished(String remark) implements Outcome {}
}
