package org.lockstep.gui.checking;

import java.util.List;
import org.lockstep.gui.document.Edition;

/** A list of assertions. */
public enum Listing {
    WORKSPACE,
    SCRIPT;

    List<? extends Goal> goals(Edition edition) {
        return switch (this) {
            case WORKSPACE ->
                edition.workspace().claims().stream()
                        .map(claim -> Goal.OfClaim.in(edition, claim))
                        .toList();
            case SCRIPT -> Goal.OfScript.allIn(edition);
        };
    }
}
