package org.lockstep.gui.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The questions that the models put to the user. Each returns empty when the user cancels. */
public interface Prompts {
    /** What kind of file is asked for. */
    enum FileKind {
        ANY,
        SYSTEM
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

    /** The user has agreed to replace the file, if it exists. */
    Optional<Path> fileToSave(String title, String suggestedName);

    /** A name that is typed without the extension gets it. */
    default Optional<Path> fileToSave(String title, String name, String extension) {
        Optional<Path> typed = fileToSave(title, name.replaceAll("[\\\\/:*?\"<>|]", "_") + extension);
        if (typed.isEmpty() || typed.get().toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
            return typed;
        }
        // The file dialog has only asked about the name as it was typed.
        Path path = Path.of(typed.get() + extension);
        Choice replace = () -> "Replace";
        return Optional.of(path)
                .filter(file -> !Files.exists(file)
                        || choose(
                                        file.getFileName() + " already exists",
                                        "Replacing it drops what it holds.",
                                        List.of(replace))
                                .isPresent());
    }

    void inform(String title, String text);
}
