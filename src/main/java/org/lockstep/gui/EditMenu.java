package org.lockstep.gui;

import static org.lockstep.gui.support.Items.item;
import static org.lockstep.gui.support.Items.menu;
import static org.lockstep.gui.support.Items.separator;
import static org.lockstep.gui.support.Items.toggle;
import static org.lockstep.gui.support.Items.when;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;
import org.lockstep.diagram.figure.View;
import org.lockstep.gui.canvas.Halos;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.editor.Clipboards;
import org.lockstep.gui.editor.Editor;
import org.lockstep.gui.export.Exports;
import org.lockstep.gui.layout.Part;
import org.lockstep.gui.pane.DiagramPane;
import org.lockstep.gui.pane.PaneGrid;
import org.lockstep.gui.sidebar.SystemActions;
import org.lockstep.gui.support.Texts;

/** The history, and the edits of the text that has the focus, or else of the active view. */
record EditMenu(
        Document document,
        Question question,
        Settings settings,
        Exports exports,
        SystemActions systems,
        Floor floor,
        Window window) {
    Menu make() {
        PaneGrid panes = floor.centre().states();
        ObservableValue<Boolean> editable =
                panes.active().flatMap(pane -> pane.editor().editable());
        ObservableValue<Halos> selection =
                panes.active().flatMap(pane -> pane.editor().selection());
        ObservableValue<Boolean> states =
                selection.map(chosen -> !chosen.nodes().isEmpty());
        return menu(
                "_Edit",
                history("_Undo", "Shortcut+Z", document.undoName(), document::undo),
                history("_Redo", "Shortcut+Shift+Z", document.redoName(), document::redo),
                separator(),
                when(
                        orTyping(states),
                        item("Cu_t", "Shortcut+X", either(TextInputControl::cut, CodeArea::cut, Clipboards::cut))),
                when(
                        orTyping(states),
                        item("_Copy", "Shortcut+C", either(TextInputControl::copy, CodeArea::copy, Clipboards::copy))),
                item("C_opy Picture", "Shortcut+Shift+C", exports::copyPicture),
                when(
                        orTyping(editable),
                        item(
                                "_Paste",
                                "Shortcut+V",
                                either(TextInputControl::paste, CodeArea::paste, Clipboards::paste))),
                when(
                        selection.map(chosen -> !chosen.isEmpty()),
                        item("_Delete", "Delete", () -> editor().deleteSelection())),
                when(
                        orTyping(editable),
                        item(
                                "Select _All",
                                "Shortcut+A",
                                either(TextInputControl::selectAll, CodeArea::selectAll, Editor::selectAll))),
                separator(),
                when(
                        focusOwner()
                                .flatMap(node -> floor.script().isFocused()
                                        ? floor.script().scripted()
                                        : selection.map(chosen -> chosen.nodes().size()
                                                        + chosen.links().size()
                                                == 1)),
                        item("Re_name", "F2", this::rename)),
                when(
                        selection.map(chosen -> chosen.nodes().size() == 1),
                        item("Make _Initial", "Shortcut+I", () -> editor().makeSelectionInitial())),
                item("Tid_y", "Shortcut+L", () -> pane().tidy()),
                toggle("Snap to _Grid", settings.snapToGrid()),
                separator(),
                item("Edit as Te_xt", "Shortcut+T", this::editAsText));
    }

    private void rename() {
        if (floor.script().isFocused()) {
            floor.script().rename();
        } else {
            editor().renameSelection();
        }
    }

    /** That is the selected system. A process's text is the script. */
    private void editAsText() {
        String name = systems.selected().get();
        if (document.workspace().isProcess(name)) {
            floor.focus(Part.SCRIPT);
            return;
        }
        if (!question.claim().systems().contains(name)) {
            question.use(name, View.IMPLEMENTATION);
        }
        floor.tabs()
                .editAsText(Stream.of(pane().view(), View.IMPLEMENTATION, View.SPECIFICATION)
                        .filter(view -> view.showsSystem()
                                && question.posed().name(view).equals(name))
                        .findFirst()
                        .orElseThrow());
    }

    private ObservableValue<Optional<Node>> focusOwner() {
        return window.sceneProperty()
                .flatMap(Scene::focusOwnerProperty)
                .map(Optional::of)
                .orElse(Optional.empty());
    }

    private ObservableValue<Boolean> orTyping(ObservableValue<Boolean> inView) {
        return focusOwner()
                .flatMap(node -> node.filter(Texts::isText).isPresent() ? new SimpleBooleanProperty(true) : inView);
    }

    private Runnable either(Consumer<TextInputControl> inField, Consumer<CodeArea> inArea, Consumer<Editor> inView) {
        return () -> {
            Node focused = window.getScene().getFocusOwner();
            if (focused instanceof TextInputControl field) {
                inField.accept(field);
            } else if (focused instanceof CodeArea area) {
                inArea.accept(area);
            } else {
                inView.accept(editor());
            }
        };
    }

    private static MenuItem history(String verb, String keys, ObservableValue<Optional<String>> edit, Runnable action) {
        MenuItem item = when(edit.map(Optional::isPresent), item(verb, keys, action));
        item.textProperty()
                .bind(edit.map(name -> verb + name.map(text -> " " + text).orElse("")));
        return item;
    }

    private DiagramPane pane() {
        return floor.centre().states().active().get();
    }

    private Editor editor() {
        return pane().editor();
    }
}
