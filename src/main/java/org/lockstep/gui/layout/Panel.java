package org.lockstep.gui.layout;

import java.util.Locale;

/** A tab under the pictures. */
public enum Panel {
    WITNESS,
    ALGORITHM,
    COMPARE,
    EXPLORE,
    RULES,
    STATE,
    PRACTICE,
    TEXT,
    STATISTICS,
    NOTES;

    public String title() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
}
