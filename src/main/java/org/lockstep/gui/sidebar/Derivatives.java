package org.lockstep.gui.sidebar;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.lockstep.base.Words;
import org.lockstep.format.FileType;
import org.lockstep.format.Format;
import org.lockstep.format.InternalSpelling;
import org.lockstep.format.ReadOptions;
import org.lockstep.geometry.Placement;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Availability;
import org.lockstep.gui.document.Library;
import org.lockstep.gui.document.Outputs;
import org.lockstep.gui.document.Subject;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.gui.support.Items;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.reduction.Equivalence;
import org.lockstep.reduction.Minimiser;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.normal.NormalProcess;
import org.lockstep.workspace.Behaviour;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.LinkedFile;
import org.lockstep.workspace.Source;
import org.lockstep.workspace.SystemOutput;

/** Makes a new system or a file of the selected system, which may first have to be read or built whole. */
final class Derivatives {
    private static final int MOST_NORMAL_FORM_STATES = 1_000_000;

    private final ObservableValue<String> selected;
    private final Library library;
    private final Question question;
    private final Outputs outputs;
    private final Adding adding;
    private final Notices notices;
    private final Jobs.Slot fetching;
    private final Jobs.Slot deriving;

    /** Puts a system into the workspace, as an edit of some name. */
    @FunctionalInterface
    interface Adding {
        void add(String edit, String name, Source source);
    }

    Derivatives(
            ObservableValue<String> selected,
            Library library,
            Question question,
            Outputs outputs,
            Adding adding,
            Jobs jobs,
            Notices notices) {
        this.selected = selected;
        this.library = library;
        this.question = question;
        this.outputs = outputs;
        this.adding = adding;
        this.notices = notices;
        fetching = jobs.foreground();
        deriving = jobs.foreground();
    }

    Menu minimiseMenu() {
        return Items.menu(
                "_Minimise",
                Stream.of(Equivalence.DP_BRANCHING, Equivalence.BRANCHING, Equivalence.STRONG)
                        .map(equivalence -> Items.item("Modulo " + equivalence.title(), () -> minimise(equivalence)))
                        .toArray(MenuItem[]::new));
    }

    Menu saveMenu() {
        return Items.menu(
                "Save _As",
                FileType.writable().stream().flatMap(this::saveItems).toArray(MenuItem[]::new));
    }

    /** Makes a system of a process. */
    void draw() {
        derive("Duplicate System", " drawn", (lts, monitor) -> lts);
    }

    void keepNormalForm() {
        Model model = question.claim().model();
        derive(
                "Keep Normal Form",
                " normalised in " + model.tag(),
                (lts, monitor) -> NormalProcess.of(lts, model, monitor.limitStates(MOST_NORMAL_FORM_STATES)));
    }

    void embed() {
        String name = selected.getValue();
        withSystem(lts -> {
            if (lts.transitionCount() > Drawing.MOST_TRANSITIONS) {
                notices.error(name + " has more than " + Words.count(Drawing.MOST_TRANSITIONS, "transition")
                        + ", so it stays linked. Edit its file instead; Lockstep reloads it.");
            } else {
                outputs.document()
                        .edit(
                                "Copy into Workspace",
                                workspace -> workspace.with(name, new Drawing(Behaviour.of(lts), Placement.NONE)));
            }
        });
    }

    private void minimise(Equivalence equivalence) {
        derive(
                "Minimise",
                " minimised",
                (lts, monitor) -> Minimiser.minimise(lts, equivalence, monitor).lts());
    }

    private void derive(String edit, String suffix, BiFunction<Lts, Monitor, Lts> derivation) {
        String name = selected.getValue();
        Hiding hiding = question.claim().hiding();
        String hidden = hiding.names().isEmpty() ? "" : " hiding " + String.join(" ", hiding.names());
        withSystem(lts -> deriving.start(
                job -> derivation.apply(hiding.apply(lts), job.monitor()),
                derived -> keep(edit, library.edition().get().workspace().freshName(name + hidden + suffix), derived),
                notices::report));
    }

    private void keep(String edit, String name, Lts lts) {
        String size = name + " has " + lts.sizeInWords() + ".";
        if (lts.transitionCount() <= Drawing.MOST_TRANSITIONS) {
            adding.add(edit, name, new Drawing(Behaviour.of(lts), Placement.NONE));
            notices.passing(Notices.Level.NOTE, size);
            return;
        }
        outputs.prompts()
                .fileToSave(size + " Choose a file for it", name, Format.AUT.type())
                .ifPresent(path -> outputs.write(
                        path,
                        writing(lts, InternalSpelling.TAU),
                        () -> adding.add(edit, name, new LinkedFile(path, ReadOptions.DEFAULT))));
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
        String name = selected.getValue();
        withSystem(lts -> outputs.save("Save " + name, name, type, writing(lts, internal)));
    }

    private static Outputs.Writing writing(Lts lts, InternalSpelling internal) {
        return (target, job) -> new Outputs.Written(
                List.of(target.file()), SystemOutput.write(lts, target.file(), internal, job.monitor()));
    }

    /** The action waits while the selected system is read or built, and is dropped if that changes meanwhile. */
    private void withSystem(Consumer<Lts> action) {
        String name = selected.getValue();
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
}
