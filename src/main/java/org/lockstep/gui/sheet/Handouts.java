package org.lockstep.gui.sheet;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import org.lockstep.base.FilePaths;
import org.lockstep.course.Handout;
import org.lockstep.export.ExportFormat;
import org.lockstep.export.SheetPage;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.format.Remark;
import org.lockstep.format.SystemFiles;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Outputs;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.gui.support.Items;
import org.lockstep.lts.Monitor;
import org.lockstep.workspace.Workspace;

/** Gives the sheet to students: on trial, as workspaces, or on paper. */
public final class Handouts {
    /** Whose variant a lecturer tries. */
    private static final String TRIAL = "a student";

    private final Document document;
    private final Outputs outputs;
    private final Prompts prompts;
    private final Notices notices;
    private final Jobs.Slot slot;
    private final BiConsumer<Workspace, String> openBeside;

    /** {@code openBeside} shows a workspace in a window of its own, under a title. */
    public Handouts(
            Document document,
            Outputs outputs,
            Prompts prompts,
            Jobs jobs,
            Notices notices,
            BiConsumer<Workspace, String> openBeside) {
        this.document = document;
        this.outputs = outputs;
        this.prompts = prompts;
        this.notices = notices;
        this.openBeside = openBeside;
        slot = jobs.foreground();
    }

    /** As new items for one menu. */
    public List<MenuItem> items() {
        return List.of(
                Items.item("_Try as a Student", this::tryOut),
                Items.item("_Hand Out as a Workspace…", this::handOut),
                Items.item("Hand Out _Variants…", this::handOutVariants),
                Items.item("Export a _Page to Print…", () -> print(SheetPage.Below.ROOM)),
                Items.item("Export the Answer _Key…", () -> print(SheetPage.Below.ANSWER)));
    }

    private void tryOut() {
        Workspace sheet = document.workspace();
        String title = title();
        slot.start(
                job -> Handout.unsolved(Handout.fresh(sheet, title, TRIAL, job.monitor())),
                handout -> openBeside.accept(handout, title + ", as a student sees it"),
                notices::report);
    }

    private void handOut() {
        Workspace sheet = document.workspace();
        String title = title();
        outputs.save(
                "Hand Out",
                title + " handout",
                FileType.WORKSPACE,
                (target, job) -> new Outputs.Written(
                        List.of(target.file()),
                        Handout.write(Handout.fresh(sheet, title, "", job.monitor()), target.file())));
    }

    private void handOutVariants() {
        Workspace sheet = document.workspace();
        String title = title();
        if (sheet.exercises().stream().noneMatch(each -> each.brief().varied())) {
            notices.passing(
                    Notices.Level.NOTE, "No exercise has variants. Edit one, and tick \"A variant for each student\".");
            return;
        }
        prompts.text(
                        "Hand Out Variants",
                        "The students' names or numbers, separated by commas:",
                        "",
                        text -> Optional.of("Give at least one name.")
                                .filter(unused -> students(text).isEmpty()))
                .ifPresent(names -> prompts.folder("The Folder for the Variants")
                        .ifPresent(folder -> outputs.write(
                                folder,
                                (target, job) -> new Outputs.Written(
                                        List.of(folder),
                                        writeVariants(sheet, title, students(names), folder, job.monitor())),
                                () -> {})));
    }

    /** A workspace and a page for each student. A file that is there may be a student's work, and stays. */
    private static List<Remark> writeVariants(
            Workspace sheet, String title, List<String> students, Path folder, Monitor monitor) throws FileProblem {
        Set<Remark> remarks = new LinkedHashSet<>();
        for (String student : students) {
            String name = FilePaths.asName(title + " " + student);
            Path file = folder.resolve(name + FileType.WORKSPACE.extension());
            Path page = folder.resolve(name + ExportFormat.REPORT.extension());
            if (Files.exists(file) || Files.exists(page)) {
                remarks.add(Remark.warning(file.getFileName() + " or its page is there already, and is left as it is"));
                continue;
            }
            Workspace fresh = Handout.fresh(sheet, title, student, monitor);
            remarks.addAll(Handout.write(fresh, file));
            new SheetPage(fresh, title, monitor).write(SheetPage.Below.ROOM, page);
        }
        return List.copyOf(remarks);
    }

    private void print(SheetPage.Below below) {
        Workspace sheet = document.workspace();
        String title = title();
        outputs.save(
                "Export the Sheet",
                title + (below == SheetPage.Below.ANSWER ? " answers" : ""),
                ExportFormat.REPORT,
                (target, job) -> {
                    new SheetPage(Handout.fresh(sheet, title, "", job.monitor()), title, job.monitor())
                            .write(below, target.file());
                    return Outputs.Written.to(target.file());
                });
    }

    private static List<String> students(String text) {
        return Stream.of(text.split("[,;\\n]", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    private String title() {
        return document.file().get().map(file -> SystemFiles.stem(file.path())).orElse(document.title());
    }
}
