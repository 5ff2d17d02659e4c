package org.lockstep.refinement;

import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.inspect.Inspection;

/**
 * Checks assertions. A checker remembers the systems that it has minimised, so use one for all the checks on the same
 * systems, from one thread at a time. A check ends with {@link GaveUp} when the monitor stops it or memory runs out.
 */
public final class Checker {
    private final CheckOptions options;
    private final Monitor monitor;
    private final Quotients quotients;

    public Checker(CheckOptions options, Monitor monitor) {
        this.options = options;
        this.monitor = monitor;
        quotients = new Quotients(monitor);
    }

    public Result check(Assertion assertion) {
        return run(assertion, Strategy.Detail.RESULT).result();
    }

    /** Checks like {@link #check}, and keeps what the search did for the views. */
    public Inspection inspect(Assertion assertion) {
        return run(assertion, Strategy.Detail.WORKINGS);
    }

    private Inspection run(Assertion assertion, Strategy.Detail detail) {
        try {
            Strategy strategy = new Strategy(options, quotients, detail, monitor);
            return assertion instanceof Assertion.Refinement refinement
                    ? strategy.refinement(refinement)
                    : strategy.property((Assertion.HasProperty) assertion);
        } catch (OutOfMemoryError exhausted) {
            throw GaveUp.outOfMemory();
        }
    }
}
