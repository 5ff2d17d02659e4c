package org.lockstep.gui.checking;

import java.time.Duration;
import java.util.Optional;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Result;
import org.lockstep.refinement.Statistics;
import org.lockstep.workspace.ScriptText;

/** What is known of one assertion of a list. It keeps none of the workings. */
public sealed interface Outcome {
    /** A sentence or two for the user. */
    String remark();

    default Mark mark() {
        return Mark.UNKNOWN;
    }

    /** The states that a check searched, and the time that it took. */
    record Cost(long states, Duration time) {
        static final Cost NONE = new Cost(0, Duration.ZERO);

        static Cost of(Result result) {
            Statistics statistics = result.statistics();
            return new Cost(
                    statistics.counters().states(),
                    statistics.times().values().stream().reduce(Duration.ZERO, Duration::plus));
        }
    }

    /** It is being checked now. */
    record Running(Monitor monitor) implements Outcome {
        @Override
        public String remark() {
            return monitor.describe();
        }

        @Override
        public Mark mark() {
            return Mark.WAITING;
        }
    }

    /** Its check has yet to start. */
    record Pending() implements Outcome {
        @Override
        public String remark() {
            return "Waiting for its turn.";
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
    record Decided(boolean holds, String remark, Optional<Model> model, Cost cost) implements Outcome {
        static Decided by(Result result) {
            return new Decided(
                    result.holds(),
                    result.explanation(),
                    Optional.of(result.assertion().model()),
                    Cost.of(result));
        }

        Decided negated() {
            return new Decided(!holds, remark, model, cost);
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
