package org.lockstep.gui.checking;

import java.util.Optional;
import org.lockstep.diagram.story.Walk;
import org.lockstep.refinement.Result;
import org.lockstep.refinement.inspect.Exploration;
import org.lockstep.workspace.Exhibit;

/** How the question stands in one model. */
public sealed interface Answer {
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
}
