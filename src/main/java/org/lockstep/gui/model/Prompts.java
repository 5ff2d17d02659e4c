package org.lockstep.gui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The questions that the models put to the user. Each returns empty when the user cancels. */
public interface Prompts {
    /** What kind of file is asked for. */
    enum FileKind {
        ANY,
        SYSTEM,
        WORKSPACE
    }

    /** A button of a question. */
    interface Choice {
        String label();
    }

    /** The first choice is the default. */
    <C extends Choice> Optional<C> choose(String question, String detail, List<C> choices);

    /** Accepts only a text to which {@code objection} has nothing to say. */
    Optional<String> text(String title, String label, String initial, Function<String, Optional<String>> objection);

    Optional<Path> fileToOpen(String title, FileKind kind);

    Optional<Path> fileToSave(String title, FileKind kind, String suggestedName);

    void inform(String title, String text);
}
