package org.lockstep.network;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.lockstep.lts.Monitor;

/** Where the components of a network can be asked for their moves. That may take a thread with a deep stack. */
public interface Workshop {
    /** For components that work nothing out. */
    Workshop ANYWHERE = Supplier::get;

    /** Does the work for which the components were made. Nobody else may use them meanwhile. */
    <T> T run(Supplier<T> work);

    /** What {@link Site}s call the file that the user opened, as against those that it includes. */
    default String file() {
        return "";
    }

    /** Takes the components' places to where they are now, if their text has been edited around them. */
    default UnaryOperator<Site> relocation() {
        return UnaryOperator.identity();
    }

    /** Comes back to the components later, with a monitor of its own. Other visitors and readers wait. */
    default <T> T revisit(Monitor monitor, Supplier<T> work) {
        return run(work);
    }

    /** Asks only for texts, on this thread, once no visitor is there. */
    default <T> T read(Supplier<T> work) {
        return work.get();
    }

    /** Within a visit, tries what the network may never need. It is dropped if it meets a mistake or takes long. */
    default <T> Optional<T> attempt(Supplier<T> work) {
        return Optional.of(work.get());
    }
}
