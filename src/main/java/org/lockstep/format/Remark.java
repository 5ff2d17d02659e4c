package org.lockstep.format;

import java.util.Optional;

/** Something that the user should know about how an input was read. The text starts with its place. */
public record Remark(Level level, String text, Optional<Remedy> remedy) {
    /** A note tells of a rule that was applied; a warning, of something that looks wrong. */
    public enum Level {
        NOTE,
        WARNING
    }

    public static Remark note(String text) {
        return new Remark(Level.NOTE, text, Optional.empty());
    }

    public static Remark warning(String text) {
        return new Remark(Level.WARNING, text, Optional.empty());
    }

    @Override
    public String toString() {
        return (level == Level.NOTE ? "note: " : "warning: ") + text;
    }
}
