package org.lockstep.format;

import java.util.List;
import org.lockstep.lts.Lts;
import org.lockstep.lts.NamedLts;

/**
 * A system as read from a file.
 *
 * @param listedStates the number of states that the file has, with those that no transition mentions
 *
 */
public record LoadedSystem(NamedLts system, long listedStates, List<Remark> remarks) {
    public LoadedSystem {
        remarks = List.copyOf(remarks);
    }

    public Lts lts() {
        return system.lts();
    }
}
