package org.lockstep.workspace;

import java.util.List;
import org.lockstep.format.LoadedSystem;
import org.lockstep.format.Remark;
import org.lockstep.network.Blueprint;

/** A system that is ready to be checked on the fly, and what the user should know about how it was read. */
public record Unbuilt(Blueprint blueprint, List<Remark> remarks) {
    static Unbuilt of(LoadedSystem stored) {
        return new Unbuilt(Blueprint.of(stored.lts()), stored.remarks());
    }
}
