package org.lockstep.gui.document;

import org.lockstep.format.FileProblem;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Blueprint;

/**
 * What a name stands for in one {@link Edition}. Equal subjects are the same system, so a result about one stays good
 * for as long as the name stands for it. Any thread may use it.
 */
public sealed interface Subject permits Subject.Settled, Subject.Unparsed, Deferred, ScriptProcess {

    /** How it stands now. Asking starts no work. */
    Availability peek();

    /**
     * Reads or builds it, unless that is done; of a large process, only an excerpt of its start. For a job; it throws
     * only when the monitor has been stopped.
     */
    Availability await(Monitor monitor);

    /** The same with all its states, however long that takes. */
    default Availability whole(Monitor monitor) throws FileProblem {
        return await(monitor);
    }

    /** A new evaluation of a subject that has been found ready. It may throw a {@link ScriptError}, now or later. */
    default Blueprint blueprint(Monitor monitor) {
        return Blueprint.of(((Availability.Ready) await(monitor)).lts());
    }

    /** Whether it is known to be quick to check. */
    boolean isSmall();

    /** Forgets a failure to read or build it, so that the next to want it tries again. */
    default void retry() {}

    /** What to say when the user has stopped the wait for it. */
    default String cancellation() {
        return "Cancelled.";
    }

    /** A drawing, or a name that stands for nothing. */
    record Settled(Availability availability) implements Subject {
        static Settled missing(String reason) {
            return new Settled(new Availability.Unavailable(reason));
        }

        @Override
        public Availability peek() {
            return availability;
        }

        @Override
        public Availability await(Monitor monitor) {
            return availability;
        }

        @Override
        public boolean isSmall() {
            return availability instanceof Availability.Ready ready && Deferred.isSmall(ready.lts());
        }
    }

    /** A process of a script that is being parsed. Waiting is no use: the next edition has the process. */
    record Unparsed() implements Subject {
        @Override
        public Availability peek() {
            return new Availability.Loading();
        }

        @Override
        public Availability await(Monitor monitor) {
            return new Availability.Unavailable("The script is being read; try again in a moment.");
        }

        @Override
        public boolean isSmall() {
            return false;
        }
    }
}
