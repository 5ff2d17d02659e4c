package org.lockstep.gui.model;

import java.util.List;
import java.util.Optional;
import org.lockstep.lts.Lts;

/** Whether a system of the workspace can be checked now. */
public sealed interface Availability {
    /** It can. An edit or a reload gives another {@link Lts}, so identity tells whether a result is still current. */
    record Ready(Lts lts) implements Availability {}

    /** Its file is being read. */
    record Loading() implements Availability {}

    /** It is empty, or its file cannot be read. */
    record Unavailable(String reason) implements Availability {}

    /** The systems, if all are ready. */
    static Optional<List<Lts>> all(List<Availability> systems) {
        List<Lts> ready = systems.stream()
                .filter(Ready.class::isInstance)
                .map(each -> ((Ready) each).lts())
                .toList();
        return ready.size() == systems.size() ? Optional.of(ready) : Optional.empty();
    }
}
