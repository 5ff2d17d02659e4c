package org.lockstep.gui.code;

import java.util.Locale;

/** How a stretch of a script is shown. Each is a style class. */
public enum Tint {
    COMMENT,
    KEYWORD,
    LITERAL,
    OPERATOR,
    DOUBTFUL,
    MISTAKE,
    STANDING,
    DECIDED,
    FIRED,
    BLAMED,
    FOUND,
    BRACKET;

    String styleClass() {
        return name().toLowerCase(Locale.ROOT);
    }

    @SuppressWarnings("EnumOrdinal") // The bits never leave the painting of one frame.
    int bit() {
        return 1 << ordinal();
    }
}
