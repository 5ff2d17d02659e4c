package org.lockstep.refinement;

import org.jspecify.annotations.Nullable;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.inspect.Inspection;
import org.lockstep.refinement.onthefly.NetworkCheck;
import org.lockstep.refinement.onthefly.Query;

/**
 * Checks assertions. A checker remembers the systems that it has minimised, so use one for all the checks on the same
 * systems, from one thread at a time. A check ends with {@link GaveUp} when the monitor stops it or memory runs out.
 */
public final class Checker {
    private final CheckOptions options;
    private final Monitor monitor;
    private final Quotients quotients;

    /** Made when first needed, so that a check of stored systems loads nothing of it. */
    private @Nullable NetworkCheck networks;

    public Checker(CheckOptions options, Monitor monitor) {
        this.options = options;
        this.monitor = monitor;
        quotients = new Quotients(monitor);
    }

    public Result check(Assertion assertion) {
        return run(assertion, Strategy.Detail.RESULT).result();
    }

    /** Checks like {@link #check(Assertion)}, and keeps what the search did for the views. */
    public Inspection inspect(Assertion assertion) {
        return run(assertion, Strategy.Detail.WORKINGS);
    }

    /** Checks processes on the fly. The result's systems are excerpts, unless the processes are small. */
    public Result check(Query query) {
        return run(query, Strategy.Detail.RESULT).result();
    }

    public Inspection inspect(Query query) {
        return run(query, Strategy.Detail.WORKINGS);
    }

    private Inspection run(Query query, Strategy.Detail detail) {
        if (networks == null) {
            networks = new NetworkCheck(options, monitor);
        }
        try {
            return networks.run(query, (assertion, chosen) -> new Checker(chosen, monitor).run(assertion, detail));
        } catch (OutOfMemoryError exhausted) {
            throw GaveUp.outOfMemory();
        }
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
