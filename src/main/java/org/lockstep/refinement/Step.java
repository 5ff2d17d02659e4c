package org.lockstep.refinement;

import org.lockstep.lts.Alphabet;

/** One transition, in the user's names. The internal action is {@code "tau"}. */
public record Step(String from, String action, String to) {
    public boolean isInternal() {
        return Alphabet.isInternal(action);
    }
}
