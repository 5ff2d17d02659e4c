package org.lockstep.gui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lockstep.base.FilePaths;
import org.lockstep.format.FileType;

/** The questions that the models put to the user. Each returns empty when the user cancels. */
public interface Prompts {

    /** A button of a question. */
    interface Choice {
        String label();
    }

    /** The first choice is the default. */
    <C extends Choice> Optional<C> choose(String question, String detail, List<C> choices);

    /** Accepts only a text to which {@code objection} has nothing to say. */
    Optional<String> text(String title, String label, String initial, Function<String, Optional<String>> objection);

    Optional<Path> fileToOpen(String title, List<FileType> types);

    Optional<Path> folder(String title);

    /** The file as the user has named it. They have agreed to replace it, if it exists. */
    Optional<Path> nameToSave(String title, String suggestedName, FileType type);

    /** A name that is typed without an extension of the type gets the usual one. */
    default Optional<Path> fileToSave(String title, String name, FileType type) {
        String extension = type.extension();
        Optional<Path> typed = nameToSave(title, FilePaths.asName(name) + extension, type);
        if (typed.isEmpty() || type.matches(typed.get())) {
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
