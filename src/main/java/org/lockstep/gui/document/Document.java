package org.lockstep.gui.document;

import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lockstep.gui.jobs.Feed;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.History;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

/** The open workspace, its history, and how it stands to its file. */
public final class Document {
    /** What a new window's File ▸ New starts from. */
    public static final Workspace BLANK =
            Workspace.EMPTY.with("Spec", Drawing.EMPTY).with("Impl", Drawing.EMPTY);

    private static final String UNTITLED = "Untitled";

    private final Feed<Contents> contents = new Feed<>(new Contents(0, BLANK));
    private final Feed<Workspace> workspace = contents.part(Contents::workspace);
    private final Feed<Integer> generation = contents.part(Contents::generation);
    private final ObjectProperty<Optional<WorkspaceFile>> file = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty modified = new SimpleBooleanProperty();

    private final ObjectProperty<Optional<String>> undoName = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<String>> redoName = new SimpleObjectProperty<>(Optional.empty());
    private String unsavedTitle = UNTITLED;
    private History history = new History(BLANK);

    /** The workspace that could be had again without saving; empty if there is none. */
    private Optional<Workspace> safe = Optional.of(BLANK);

    record Contents(int generation, Workspace workspace) {}

    Feed<Contents> contents() {
        return contents;
    }

    public ReadOnlyObjectProperty<Workspace> workspaceProperty() {
        return workspace;
    }

    public Workspace workspace() {
        return workspace.get();
    }

    public ReadOnlyObjectProperty<Optional<WorkspaceFile>> file() {
        return file;
    }

    public ReadOnlyBooleanProperty modified() {
        return modified;
    }

    /** Goes up each time that another workspace is opened. */
    public ReadOnlyObjectProperty<Integer> generation() {
        return generation;
    }

    public ReadOnlyObjectProperty<Optional<String>> undoName() {
        return undoName;
    }

    public ReadOnlyObjectProperty<Optional<String>> redoName() {
        return redoName;
    }

    public String title() {
        return file.get()
                .map(saved -> String.valueOf(saved.path().getFileName()))
                .orElse(unsavedTitle);
    }

    /** Whether the user has put nothing of their own into it. */
    public boolean isUntouched() {
        return file.get().isEmpty() && !modified.get();
    }

    /** Opens a workspace that can be had again, from {@code from} or from wherever it came. */
    public void open(Workspace opened, Optional<WorkspaceFile> from) {
        Workspace usable =
                opened.systems().isEmpty() && opened.script().isEmpty() ? BLANK.withNotes(opened.notes()) : opened;
        safe = Optional.of(usable);
        replace(usable, from, UNTITLED);
    }

    /** Opens a workspace that has a title, but no file. */
    public void openExample(Workspace example, String title) {
        safe = Optional.of(example);
        replace(example, Optional.empty(), title);
    }

    /** Opens work that is saved nowhere. */
    public void recover(Workspace recovered, Optional<WorkspaceFile> from) {
        safe = Optional.empty();
        replace(recovered, from, UNTITLED);
    }

    /** Closing will not ask about this version. */
    public void needNotSave(Workspace version) {
        safe = Optional.of(version);
    }

    public void saved(WorkspaceFile to) {
        safe = Optional.of(to.workspace());
        file.set(Optional.of(to));
        publish();
    }

    public void edit(String name, UnaryOperator<Workspace> change) {
        history.record(name, change.apply(workspace()));
        publish();
    }

    /** An edit that is undone together with those before it of the same {@code run}. */
    public void type(String name, Object run, UnaryOperator<Workspace> change) {
        history.record(name, change.apply(workspace()), run);
        publish();
    }

    /** Changes the script in every version that undo and redo can reach. That is no edit. */
    public void amend(UnaryOperator<ScriptText> change) {
        history.amend(workspace -> workspace.changingScript(change));

        publish();
    }

    public void undo() {
        history.undo();
        publish();
    }

    public void redo() {
        history.redo();
        publish();
    }

    private void replace(Workspace next, Optional<WorkspaceFile> from, String title) {
        unsavedTitle = title;
        history = new History(next);
        file.set(from);
        publish(generation.get() + 1);
    }

    private void publish() {
        publish(generation.get());
    }

    private void publish(int opened) {
        Workspace current = history.current();
        boolean inIncluded = current.script().stream()
                .flatMap(script -> script.included().values().stream())
                .anyMatch(ScriptText.Included::isModified);
        modified.set(inIncluded || !safe.map(Document::own).equals(Optional.of(own(current))));
        undoName.set(history.undoName());
        redoName.set(history.redoName());
        contents.publish(new Contents(opened, current));
    }

    /** What the workspace's own file holds of it. */
    private static Workspace own(Workspace workspace) {
        return workspace.changingScript(script -> new ScriptText(script.file(), script.text(), script.dialect()));
    }
}
