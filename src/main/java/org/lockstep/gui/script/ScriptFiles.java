package org.lockstep.gui.script;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.lockstep.cspm.Analysis;
import org.lockstep.cspm.assist.Edit;
import org.lockstep.cspm.assist.Range;
import org.lockstep.cspm.syntax.SourceText;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Edition;
import org.lockstep.gui.document.Library;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.Workspace;

/** The texts of the script and of the files that it includes. What is known of them may be a moment older, and is carried over. */
public final class ScriptFiles {
    private final Document document;
    private final Library library;

    /** Typing in one line is undone as a whole. */
    private record Typing(Path file, int line) {}

    public ScriptFiles(Document document, Library library) {
        this.document = document;
        this.library = library;
    }

    Document document() {
        return document;
    }

    ObservableValue<Edition> edition() {
        return library.edition();
    }

    Analysis analysis() {
        return library.edition().get().analysis();
    }

    /** The script's own comes first. */
    List<Path> all() {
        return document.workspace().script().stream()
                .flatMap(script -> Stream.of(
                                Stream.of(script.file()),
                                analysis().sources().keySet().stream().map(Path::of),
                                script.included().keySet().stream()
                                        .filter(this::isModified)
                                        .sorted())
                        .flatMap(paths -> paths))
                .distinct()
                .toList();
    }

    Optional<String> text(Path file) {
        return document.workspace()
                .script()
                .flatMap(script -> script.text(file))
                .or(() -> read(file));
    }

    /** Whether it has edits that have not been saved. */
    boolean isModified(Path file) {
        return document.workspace()
                .script()
                .filter(script -> script.file().equals(file)
                        ? document.modified().get()
                                && !document.file()
                                        .get()
                                        .flatMap(saved -> saved.workspace().script())
                                        .map(ScriptText::text)
                                        .equals(Optional.of(script.text()))
                        : Optional.ofNullable(script.included().get(file))
                                .filter(ScriptText.Included::isModified)
                                .isPresent())
                .isPresent();
    }

    void type(Path file, String text, int line) {
        if (text(file).filter(old -> !old.equals(text)).isPresent()) {
            hold(file);
            document.type(
                    "Typing",
                    new Typing(file, line),
                    workspace -> workspace.changingScript(script -> script.withText(file, text)));
        }
    }

    /** It is written when the script is saved. */
    void create(Path file) {
        document.edit(
                "Create File",
                workspace -> workspace.changingScript(script -> script.withIncluded(
                        file,
                        Optional.of(new ScriptText.Included(
                                "-- Included by " + script.file().getFileName() + ".\n", "")))));
    }

    /** One edit of several files, and of the rest of the workspace. */
    void rewrite(String name, Map<Path, String> texts, UnaryOperator<Workspace> rest) {
        texts.keySet().forEach(this::hold);
        document.edit(name, workspace -> {
            Workspace changed = rest.apply(workspace);
            for (Map.Entry<Path, String> each : texts.entrySet()) {
                changed = changed.changingScript(script -> script.withText(each.getKey(), each.getValue()));
            }
            return changed;
        });
    }

    /** Where some characters of a version are now; empty if they have been edited, or are in no file. */
    Optional<Place> locate(SourceText source, int from, int to) {
        return all().stream()
                .filter(file -> file.toString().equals(source.name()))
                .findFirst()
                .flatMap(file -> text(file)
                        .flatMap(text -> Edit.between(source.text(), text).carry(from, to))
                        .map(range -> new Place(file, range)));
    }

    Optional<Place> locate(Span span) {
        return locate(span.source(), span.from(), span.to());
    }

    /** Where an offset was when the file was last read. */
    OptionalInt traced(Path file, int offset) {
        return text(file)
                .flatMap(text ->
                        read(file).flatMap(old -> Edit.between(text, old).carry(offset, offset)))
                .stream()
                .mapToInt(Range::from)
                .findFirst();
    }

    /** The text as it was last read. */
    Optional<String> read(Path file) {
        return Optional.ofNullable(analysis().sources().get(file.toString())).map(SourceText::text);
    }

    /** From its first edit on, every version holds an included file, so that undo works even after that has been saved. */
    private void hold(Path file) {
        if (document.workspace().script().flatMap(script -> script.text(file)).isEmpty()) {
            read(file).ifPresent(text -> document.amend(script -> script.holding(file, text)));
        }
    }
}
