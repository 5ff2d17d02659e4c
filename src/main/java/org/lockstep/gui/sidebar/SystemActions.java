package org.lockstep.gui.sidebar;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import org.lockstep.diagram.figure.View;
import org.lockstep.format.FileType;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Library;
import org.lockstep.gui.document.Outputs;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Items;
import org.lockstep.workspace.Cspm;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.LinkedFile;
import org.lockstep.workspace.Source;
import org.lockstep.workspace.Workspace;

/** What can be done to a system as a whole. */
public final class SystemActions {
    private final Library library;
    private final Question question;
    private final Prompts prompts;

    private final Document document;

    private final Derivatives derivatives;
    private final StringProperty selected = new SimpleStringProperty();

    public SystemActions(
            Document document,
            Library library,
            Question question,
            Outputs outputs,
            Prompts prompts,
            Jobs jobs,
            Notices notices) {
        this.library = library;
        this.question = question;
        this.prompts = prompts;

        this.document = document;

        derivatives = new Derivatives(selected, library, question, outputs, this::add, jobs, notices);
        question.posedProperty().addListener((observable, old, posed) -> {
            List<String> asked = posed.claim().systems();
            if (!asked.equals(old.claim().systems()) && !asked.contains(selected.get())) {
                selected.set(posed.claim().implementation());
            }
        });
        Updates.follow(
                () -> {
                    if (!document.workspace().names().contains(selected.get())) {
                        selected.set(question.claim().implementation());
                    }
                },
                document.workspaceProperty(),
                question.posedProperty());
    }

    /** The system that the commands go to. */
    public StringProperty selected() {
        return selected;
    }

    /** The commands, as new items for one menu. */
    public List<MenuItem> items() {
        ObservableValue<Boolean> linked = Bindings.createBooleanBinding(
                () -> document.workspace()
                        .source(selected.get())
                        .filter(LinkedFile.class::isInstance)
                        .isPresent(),
                selected,
                document.workspaceProperty());
        return List.of(
                Items.item("Use as _Specification", () -> question.use(selected.get(), View.SPECIFICATION)),
                Items.item("Use as _Implementation", () -> question.use(selected.get(), View.IMPLEMENTATION)),
                Items.separator(),
                Items.item("D_uplicate", this::duplicate),
                Items.when(stored(), Items.item("_Rename…", this::rename)),
                Items.when(deletable(), Items.item("_Delete", this::delete)),
                Items.separator(),
                derivatives.minimiseMenu(),
                Items.item("Keep Normal _Form as a System", derivatives::keepNormalForm),
                derivatives.saveMenu(),
                Items.separator(),
                Items.when(linked, Items.item("_Locate File…", () -> locate(selected.get()))),
                Items.when(linked, Items.item("In_ternal Action…", this::askInternal)),
                Items.when(linked, Items.item("_Copy into Workspace", derivatives::embed)));
    }

    public void create() {
        String name = document.workspace().freshName("System");
        add("New System", name, Drawing.EMPTY);
    }

    public void locate(String name) {
        if (document.workspace().source(name).orElse(null) instanceof LinkedFile old) {
            prompts.fileToOpen("Locate " + name, FileType.systems()).ifPresent(path -> {
                LinkedFile file = new LinkedFile(path, old.options());
                library.reload(file);
                document.edit("Locate File", workspace -> workspace.with(name, file));
            });
        }
    }

    /** A workspace keeps at least one system, so that there is always something to show. */
    ObservableValue<Boolean> deletable() {
        return Bindings.createBooleanBinding(
                () -> document.workspace().source(selected.get()).isPresent()
                        && (document.workspace().systems().size() > 1
                                || document.workspace().script().isPresent()),
                selected,
                document.workspaceProperty());
    }

    /** Whether the selected system is one of the workspace's own, not a process of its script. */
    ObservableValue<Boolean> stored() {
        return Bindings.createBooleanBinding(
                () -> document.workspace().source(selected.get()).isPresent(), selected, document.workspaceProperty());
    }

    void duplicate() {
        Workspace workspace = document.workspace();
        workspace
                .source(selected.get())
                .ifPresentOrElse(
                        source -> add("Duplicate System", workspace.freshName(selected.get()), source),
                        derivatives::draw);
    }

    void rename() {
        String old = selected.get();
        if (document.workspace().isProcess(old)) {
            return;
        }
        prompts.text("Rename System", "The new name of " + old + ":", old, name -> objection(old, name))
                .ifPresent(name -> {
                    Optional<String> text =
                            library.edition().get().program().map(program -> Cspm.renaming(program, old, name));
                    document.edit(
                            "Rename System",
                            workspace -> text.flatMap(
                                            changed -> workspace.script().map(script -> script.withText(changed)))
                                    .map(workspace::withScript)
                                    .orElse(workspace)
                                    .renamed(old, name));
                    selected.set(name);
                });
    }

    void delete() {
        if (deletable().getValue()) {
            document.edit("Delete System", workspace -> workspace.without(selected.get()));
        }
    }

    private Optional<String> objection(String old, String name) {
        if (name.isEmpty()) {
            return Optional.of("A system needs a name.");
        }
        return document.workspace()
                .source(name)
                .filter(taken -> !name.equals(old))
                .map(taken -> "Another system has this name.");
    }

    private void askInternal() {
        if (document.workspace().source(selected.get()).orElse(null) instanceof LinkedFile file) {
            prompts.text(
                            "Internal Action",
                            "The name of the internal action in " + file.path().getFileName() + ", such as tau or i:",
                            file.options().internal().orElse(""),
                            name -> Optional.of("Give a name.").filter(unused -> name.isEmpty()))
                    .ifPresent(
                            name -> library.readOtherwise(file, file.options().withInternal(name)));
        }
    }

    private void add(String edit, String name, Source source) {
        document.edit(edit, workspace -> workspace.with(name, source));
        selected.set(name);
        question.use(name, View.IMPLEMENTATION);
    }
}
