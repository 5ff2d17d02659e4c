package org.lockstep.gui.document;

import java.util.List;
import java.util.Optional;
import org.lockstep.lts.Lts;

/** Whether a system of the workspace can be looked at now. */
public sealed interface Availability {
    /** It can. An edit or a reload gives another {@link Lts}, so identity tells whether a result is still current. */
    record Ready(Lts lts) implements Availability {}

    /** It has yet to be read or built. */
    record Loading() implements Availability {}

    /** It is empty, or cannot be read or built. */
    record Unavailable(String reason) implements Availability {}

    /** Whether only a part of it is there. */
    default boolean isExcerpt() {
        return this instanceof Ready ready && ready.lts().isExcerpt();
    }

    /** Why the first system that cannot be had cannot. */
    static Optional<String> firstReason(List<Availability> systems) {
        return systems.stream()
                .filter(Unavailable.class::isInstance)
                .map(each -> ((Unavailable) each).reason())
                .findFirst();
    }

    /** The systems, if all are ready. */
    static Optional<List<Lts>> all(List<Availability> systems) {
        List<Lts> ready = systems.stream()
                .filter(Ready.class::isInstance)
                .map(each -> ((Ready) each).lts())
                .toList();
        return ready.size() == systems.size() ? Optional.of(ready) : Optional.empty();
    }
}
