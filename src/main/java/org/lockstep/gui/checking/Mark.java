package org.lockstep.gui.checking;

import java.util.Locale;
import org.lockstep.refinement.Result;

/** A verdict at a glance. */
public enum Mark {
    HOLDS("✓", "holds"),
    FAILS("✗", "fails"),
    WAITING("…", "is being checked"),
    UNKNOWN("?", "is not checked");

    private final String sign;
    private final String phrase;

    Mark(String sign, String phrase) {
        this.sign = sign;
        this.phrase = phrase;
    }

    static Mark of(Result result) {
        return result.holds() ? HOLDS : FAILS;
    }

    public String sign() {
        return sign;
    }

    /** Follows a claim in a sentence. */
    public String phrase() {
        return phrase;
    }

    public String styleClass() {
        return "mark-" + name().toLowerCase(Locale.ROOT);
    }
}
