package org.lockstep.gui.script;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.lockstep.cspm.assist.Range;
import org.lockstep.gui.code.FindBar;
import org.lockstep.gui.guide.Accounts;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.layout.Layout;
import org.lockstep.gui.layout.Part;
import org.lockstep.gui.layout.PartButtons;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Views;
import org.lockstep.workspace.Claim;

/** The script with a tab for each of its files, above the search and the prompt. */
final class ScriptPanel {
    private final ScriptModel model;
    private final ScriptFiles files;
    private final Accounts accounts;
    private final Function<Path, FileEditor> making;
    private final Map<Path, Tab> tabs = new HashMap<>();
    private final Map<Path, FileEditor> editors = new HashMap<>();
    private final FindBar find;
    private final Runnable refreshSoon = Updates.soon(this::refresh);
    private final Region root;
    private Optional<Path> own = Optional.empty();
    private int generation = -1;

    @FXML
    private StackPane content;

    @FXML
    private TabPane fileTabs;

    @FXML
    private Node key;

    @FXML
    private VBox foot;

    /** Each new editor is handed to {@code equip}. */
    ScriptPanel(
            ScriptModel model,
            PromptModel prompt,
            Accounts accounts,
            Layout layout,
            Jobs jobs,
            Consumer<FileEditor> equip) {
        this.model = model;
        this.accounts = accounts;
        files = model.files();
        root = Views.load("script", this);
        layout.watch(() -> Part.SCRIPT, root);
        content.getChildren().add(PartButtons.overTabs(layout, Part.SCRIPT));
        find = new FindBar(
                () -> front().editing,
                (name, text) -> files.rewrite(name, Map.of(front().file, text), UnaryOperator.identity()));
        foot.getChildren().addAll(find.root(), new PromptPanel(prompt).root());
        making = file -> {
            FileEditor editor = new FileEditor(file, model, jobs);
            equip.accept(editor);
            Platform.runLater(() -> editor.follow(accounts.moment().get()));
            Updates.follow(
                    refreshSoon,
                    editor.editing.area().selectionProperty(),
                    editor.editing.area().textProperty());
            return editor;
        };
        fileTabs.getSelectionModel().selectedItemProperty().addListener((observable, old, tab) -> {
            if (tab != null && tabs.containsValue(tab)) {
                tab.setContent(front().editing.root());
                refreshSoon.run();
            }
        });
        Updates.follow(this::showFiles, files.edition());
        Updates.follow(Updates.soon(this::showFiles), files.document().file());
        Updates.follow(refreshSoon, model.problems(), model.assertions());
        model.posed().addListener((observable, old, posed) -> {
            if (!old.claim().equals(posed.claim())) {
                Platform.runLater(this::followQuestion);
            }
        });
        Updates.follow(Updates.soon(this::followMoment), accounts.moment());
    }

    Region root() {
        return root;
    }

    FindBar find() {
        return find;
    }

    /** There must be a script. */
    FileEditor front() {
        return editor((Path) fileTabs.getSelectionModel().getSelectedItem().getUserData());
    }

    void show(Place place) {
        Optional.ofNullable(tabs.get(place.file())).ifPresent(tab -> {
            fileTabs.getSelectionModel().select(tab);
            root.applyCss();
            root.layout();
            front().editing.select(place.range());
        });
    }

    private FileEditor editor(Path file) {
        return editors.computeIfAbsent(file, making);
    }

    private void showFiles() {
        List<Path> all = files.all();
        int opened = files.edition().getValue().generation();
        if (opened != generation || !all.stream().findFirst().equals(own)) {
            forget(opened == generation ? all.stream().findFirst() : Optional.empty());
        }
        generation = opened;
        own = all.stream().findFirst();
        if (!files.edition().getValue().isBeingParsed()) {
            tabs.keySet().retainAll(all);
            editors.keySet().retainAll(all);
        }
        fileTabs.getTabs().retainAll(tabs.values());
        for (Path file : all) {
            Tab tab = tabs.computeIfAbsent(file, unused -> new Tab());
            tab.setUserData(file);
            tab.setText(file.getFileName() + (files.isModified(file) ? " •" : ""));
            if (!fileTabs.getTabs().contains(tab)) {
                fileTabs.getTabs().add(tab);
            }
        }
        List.copyOf(editors.values()).forEach(FileEditor::showText);
    }

    /** A script that has only been saved under another name keeps its caret. */
    private void forget(Optional<Path> moved) {
        Optional<FileEditor> old = own.map(editors::get);
        tabs.clear();
        editors.clear();
        fileTabs.getTabs().clear();
        find.close();
        moved.ifPresent(file -> old.ifPresent(editor -> {
            Place place = new Place(file, new Range(editor.caret(), editor.caret()));
            boolean focused = editor.editing.area().isFocused();
            Platform.runLater(() -> {
                show(place);
                if (focused && own.isPresent()) {
                    front().editing.area().requestFocus();
                }
            });
        }));
    }

    private void refresh() {
        if (own.isPresent()) {
            front().showFindings();
            Controls.present(key, front().hasMarks());
            find.refresh();
        }
    }

    private void followQuestion() {
        Claim asked = model.posed().getValue().claim();
        model.assertions().getValue().stream()
                .filter(each -> own.isPresent()
                        && !front().editing.area().isFocused()
                        && each.claims().contains(asked))
                .flatMap(each -> each.place().flatMap(files::locate).stream())
                .filter(place -> place.file().equals(front().file))
                .findFirst()
                .ifPresent(place -> front().editing
                        .reveal(front().editing.lineOf(place.range().from())));
    }

    /** An included file comes to the front if the step is there, and nothing of it is in the one that is shown. */
    private void followMoment() {
        if (own.isEmpty()) {
            return;
        }
        Optional<Accounts.Moment> moment = accounts.moment().get();
        front().follow(moment);
        if (!front().hasMarks() && !front().editing.area().isFocused()) {
            files.all().stream()
                    .filter(file ->
                            SourceMarks.of(moment, file.toString()).chief().isPresent())
                    .findFirst()
                    .map(tabs::get)
                    .ifPresent(fileTabs.getSelectionModel()::select);
        }
        editors.values().forEach(editor -> editor.follow(moment));
        refresh();
    }
}
