package org.lockstep.gui.sidebar;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.lockstep.base.Words;
import org.lockstep.diagram.figure.View;
import org.lockstep.format.FileType;
import org.lockstep.format.Format;
import org.lockstep.format.InternalSpelling;
import org.lockstep.format.ReadOptions;
import org.lockstep.geometry.Placement;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Availability;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Library;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.document.Subject;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.gui.support.Items;
import org.lockstep.gui.support.Views;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.reduction.Equivalence;
import org.lockstep.reduction.Minimiser;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.normal.NormalProcess;
import org.lockstep.workspace.Behaviour;
import org.lockstep.workspace.Cspm;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.Inputs;
import org.lockstep.workspace.LinkedFile;
import org.lockstep.workspace.Source;
import org.lockstep.workspace.SystemOutput;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

/** What can be done to a system as a whole. */
public final class SystemActions {
    /** A system with more transitions than this stays in a file of its own. */
    public static final int MOST_EMBEDDED_TRANSITIONS = 5000;

    private static final int MOST_NORMAL_FORM_STATES = 1_000_000;
    private final Library library;
    private final Question question;
    private final Prompts prompts;
    private final Notices notices;
    private final Document document;
    private final Jobs.Slot fetching;
    private final Jobs.Slot slot;
    private final StringProperty selected = new SimpleStringProperty();

    public SystemActions(
            Document document, Library library, Question question, Prompts prompts, Jobs jobs, Notices notices) {
        this.library = library;
        this.question = question;
        this.prompts = prompts;
        this.notices = notices;
        this.document = document;
        fetching = jobs.foreground();
        slot = jobs.foreground();
        question.posedProperty().addListener((observable, old, posed) -> {
            List<String> asked = posed.claim().systems();
            if (!asked.equals(old.claim().systems()) && !asked.contains(selected.get())) {
                selected.set(posed.claim().implementation());
            }
        });
        Views.follow(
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
        Menu minimise = Items.menu("_Minimise");
        for (Equivalence equivalence : List.of(Equivalence.DP_BRANCHING, Equivalence.BRANCHING, Equivalence.STRONG)) {
            minimise.getItems().add(Items.item("Modulo " + equivalence.title(), () -> minimise(equivalence)));
        }
        return List.of(
                Items.item("Use as _Specification", () -> question.use(selected.get(), View.SPECIFICATION)),
                Items.item("Use as _Implementation", () -> question.use(selected.get(), View.IMPLEMENTATION)),
                Items.separator(),
                Items.item("D_uplicate", this::duplicate),
                Items.when(stored(), Items.item("_Rename…", this::rename)),
                Items.when(deletable(), Items.item("_Delete", this::delete)),
                Items.separator(),
                minimise,
                Items.item("Keep Normal _Form as a System", this::keepNormalForm),
                Items.menu(
                        "Save _As",
                        FileType.writable().stream().flatMap(this::saveItems).toArray(MenuItem[]::new)),
                Items.separator(),
                Items.when(linked, Items.item("_Locate File…", () -> locate(selected.get()))),
                Items.when(linked, Items.item("In_ternal Action…", this::askInternal)),
                Items.when(linked, Items.item("_Copy into Workspace", this::embed)));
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
                        () -> derive("Duplicate System", " drawn", (lts, monitor) -> lts));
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

    private void minimise(Equivalence equivalence) {
        derive(
                "Minimise",
                " minimised",
                (lts, monitor) -> Minimiser.minimise(lts, equivalence, monitor).lts());
    }

    private void keepNormalForm() {
        Model model = question.claim().model();
        derive(
                "Keep Normal Form",
                " normalised in " + model.tag(),
                (lts, monitor) -> NormalProcess.of(lts, model, monitor.limitStates(MOST_NORMAL_FORM_STATES)));
    }

    private void derive(String edit, String suffix, BiFunction<Lts, Monitor, Lts> derivation) {
        String name = selected.get();
        Hiding hiding = question.claim().hiding();
        String hidden = hiding.names().isEmpty() ? "" : " hiding " + String.join(" ", hiding.names());
        withSystem(lts -> slot.start(
                job -> derivation.apply(hiding.apply(lts), job.monitor()),
                derived -> keep(edit, document.workspace().freshName(name + hidden + suffix), derived),
                notices::report));
    }

    private void keep(String edit, String name, Lts lts) {
        String size = name + " has " + lts.sizeInWords() + ".";
        if (lts.transitionCount() <= MOST_EMBEDDED_TRANSITIONS) {
            add(edit, name, new Drawing(Behaviour.of(lts), Placement.NONE));
            notices.passing(Notices.Level.NOTE, size);
            return;
        }
        prompts.fileToSave(size + " Choose a file for it", name, Format.AUT.type())
                .ifPresent(path -> write(lts, path, InternalSpelling.TAU, () -> {
                    add(edit, name, new LinkedFile(path, ReadOptions.DEFAULT));
                    notices.passing(Notices.Level.NOTE, size);
                }));
    }

    /** Only one format has two ways to spell the internal action. */
    private Stream<MenuItem> saveItems(FileType type) {
        String title = type.title() + " (" + type.extension() + ")";
        return type.equals(Format.AUT.type())
                ? Stream.of(InternalSpelling.values())
                        .map(internal ->
                                Items.item(title + ", with " + inWords(internal) + "…", () -> saveCopy(type, internal)))
                : Stream.of(Items.item(title + "…", () -> saveCopy(type, InternalSpelling.TAU)));
    }

    private static String inWords(InternalSpelling internal) {
        return switch (internal) {
            case TAU -> "tau as in mCRL2";
            case I -> "i as in CADP";
        };
    }

    private void saveCopy(FileType type, InternalSpelling internal) {
        String name = selected.get();
        withSystem(lts -> prompts.fileToSave("Save " + name, name, type)
                .ifPresent(path ->
                        write(lts, path, internal, () -> notices.passing(Notices.Level.NOTE, "Saved " + path + "."))));
    }

    private void write(Lts lts, Path path, InternalSpelling internal, Runnable written) {
        Workspace workspace = document.workspace();
        Optional<Path> own = document.file().get().map(WorkspaceFile::path);
        slot.start(
                job -> {
                    Inputs.spare(
                            Stream.concat(own.stream(), Inputs.of(workspace).stream())
                                    .toList(),
                            path);
                    return SystemOutput.write(lts, path, internal, job.monitor());
                },
                warnings -> {
                    written.run();
                    notices.report(warnings);
                },
                notices::report);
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

    private void embed() {
        String name = selected.get();
        withSystem(lts -> {
            if (lts.transitionCount() > MOST_EMBEDDED_TRANSITIONS) {
                notices.error(name + " has more than " + Words.count(MOST_EMBEDDED_TRANSITIONS, "transition")
                        + ", so it stays linked. Edit its file instead; Lockstep reloads it.");
            } else {
                document.edit(
                        "Copy into Workspace",
                        workspace -> workspace.with(name, new Drawing(Behaviour.of(lts), Placement.NONE)));
            }
        });
    }

    /** The action waits while the selected system is read or built, and is dropped if that changes meanwhile. */
    private void withSystem(Consumer<Lts> action) {
        String name = selected.get();
        Subject subject = library.edition().get().subject(name);
        fetching.start(
                job -> subject.whole(job.monitor()),
                system -> {
                    if (system instanceof Availability.Unavailable unavailable) {
                        notices.error(unavailable.reason());
                    } else if (system instanceof Availability.Ready ready
                            && subject.equals(library.edition().get().subject(name))) {
                        action.accept(ready.lts());
                    }
                },
                notices::report);
    }

    private void add(String edit, String name, Source source) {
        document.edit(edit, workspace -> workspace.with(name, source));
        selected.set(name);
        question.use(name, View.IMPLEMENTATION);
    }
}
