package org.lockstep.gui.checking;

import java.util.Optional;
import org.lockstep.diagram.story.Walk;
import org.lockstep.refinement.Result;
import org.lockstep.refinement.inspect.Exploration;
import org.lockstep.workspace.Exhibit;

/** How the question stands in one model. */
public sealed interface Answer {
    String NO_SEARCH =
            "The systems are bisimilar, so no search was needed. To see one, choose Options ▸ Minimise ▸ Never.";

    /** A system is being read, or the check is running. */
    record Waiting() implements Answer {}

    /** A large system has changed since the last check. */
    record Outdated() implements Answer {}

    /** The check cannot start, or gave up. */
    record Missing(String reason) implements Answer {}

    /** The check is done. */
    record Done(Exhibit exhibit, Optional<Walk> walk) implements Answer {
        public Result result() {
            return exhibit.inspection().result();
        }

        public Optional<Exploration> exploration() {
            return exhibit.inspection().exploration();
        }
    }

    /** The sign that stands for the answer beside a model or an assertion. */
    default Mark mark() {
        if (this instanceof Done done) {
            return Mark.of(done.result());
        }
        return this instanceof Waiting ? Mark.WAITING : Mark.UNKNOWN;
    }

    /** What stands in place of a picture of the workings, unless those are there or on their way. */
    default Optional<String> excuse() {
        return this instanceof Outdated
                ? Optional.of("Outdated. Check again with F5.")
                : Optional.of("Shown once there is a verdict.").filter(unused -> this instanceof Missing);
    }
}
