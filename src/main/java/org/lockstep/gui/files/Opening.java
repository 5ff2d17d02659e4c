package org.lockstep.gui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lockstep.base.Bundled;
import org.lockstep.base.Words;
import org.lockstep.diagram.figure.View;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.format.LoadedSystem;
import org.lockstep.format.ReadOptions;
import org.lockstep.format.Remark;
import org.lockstep.format.Remedy;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.FileStamp;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.gui.layout.Layout;
import org.lockstep.lts.Monitor;
import org.lockstep.teaching.Ladder;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.SystemAddress;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

/** Opens workspaces and systems. Nothing that is open changes until all the files have been read. */
public final class Opening {
    private final Settings settings;
    private final Prompts prompts;
    private final Notices notices;
    private final Document document;
    private final Saving saving;
    private final Imports imports;
    private final Jobs.Slot slot;

    /** Files to open, and how. If they have been opened before in another way, {@code earlier} names those systems. */
    record Order(List<Path> paths, View role, ReadOptions options, List<String> earlier) {
        Order with(Remedy remedy, List<String> opened) {
            return new Order(paths, role, remedy.applyTo(options), opened);
        }
    }

    public Opening(
            Saving saving,
            Imports imports,
            Document document,
            Settings settings,
            Prompts prompts,
            Jobs jobs,
            Notices notices) {
        this.settings = settings;
        this.prompts = prompts;
        this.notices = notices;
        this.imports = imports;
        this.saving = saving;
        this.document = document;
        slot = jobs.foreground();
    }

    public void blank() {
        replace(Document.BLANK, Optional.empty());
    }

    public void newScript() {
        replace(
                Workspace.EMPTY.withScript(
                        new ScriptText(Path.of("untitled" + FileType.SCRIPT.extension()), Bundled.text("gui/new.csp"))),
                Optional.empty());
    }

    /** What a window without files starts on. */
    public void first() {
        document.openExample(Example.CASH_MACHINE.workspace(), Example.CASH_MACHINE.title());
    }

    /** Opens an example, and shows the first paragraph of its notes: what to look at. */
    public void example(Example example, Layout layout) {
        Workspace stored = example.workspace();
        Optional<Workspace> chosen = example == Example.LADDER
                ? askLadder().map(ladder -> ladder.workspace().withNotes(stored.notes()))
                : Optional.of(stored);
        chosen.filter(unused -> saving.mayDiscard()).ifPresent(workspace -> {
            notices.dismiss();
            document.openExample(workspace, example.title().replace("…", ""));
            example.arrange(layout);
            workspace
                    .notes()
                    .lines()
                    .filter(unused -> example.shelf() != Example.Shelf.LESSONS)
                    .findFirst()
                    .ifPresent(notices::note);
        });
    }

    private Optional<Ladder> askLadder() {
        return prompts.text(
                        "The Ladder L(n, k)",
                        "n states in a line, with k actions from each to the next. Give n and k:",
                        "5, 3",
                        text -> Ladder.parse(text).isPresent()
                                ? Optional.empty()
                                : Optional.of("Give two numbers above 0, for at most "
                                        + Words.count(Ladder.MOST_TRANSITIONS, "transition") + "."))
                .flatMap(Ladder::parse);
    }

    public void choose() {
        prompts.fileToOpen("Open", FileType.readable()).ifPresent(path -> open(List.of(path), View.IMPLEMENTATION));
    }

    public void choose(View role) {
        prompts.fileToOpen("Open " + role.title(), FileType.systems()).ifPresent(path -> open(List.of(path), role));
    }

    /**
     * A workspace replaces the open one, and systems join it. Of two or more, the first becomes the specification and
     * the second the implementation; a single one takes {@code role}.
     */
    public void open(List<Path> paths, View role) {
        open(new Order(paths, role, ReadOptions.DEFAULT, List.of()));
    }

    private void open(Order order) {
        slot.start(
                job -> read(order, job.monitor()),
                Runnable::run,
                failure -> notices.report(failure, remedy -> open(order.with(remedy, order.earlier()))));
    }

    /** Reads off the FX thread, and returns what is left to do on it. */
    private Runnable read(Order order, Monitor monitor) throws FileProblem {
        List<Path> paths = order.paths();
        Optional<Path> workspace =
                paths.stream().filter(WorkspaceFile::isWorkspace).findFirst();
        if (workspace.isPresent()) {
            if (paths.size() > 1) {
                throw new FileProblem(
                        workspace.get().toString(),
                        "a workspace or a script opens by itself; open the other files afterwards");
            }
            WorkspaceFile file = WorkspaceFile.read(workspace.get());
            return () -> replace(file.workspace(), Optional.of(file));
        }
        List<FileStamp> stamps = paths.stream().map(FileStamp::of).toList();
        List<LoadedSystem> systems = SystemAddress.loadAll(
                paths.stream()
                        .map(path -> new SystemAddress(path, Optional.empty()))
                        .toList(),
                order.options(),
                monitor);
        List<Imports.Import> read = IntStream.range(0, paths.size())
                .mapToObj(i -> new Imports.Import(paths.get(i), stamps.get(i), systems.get(i)))
                .toList();
        return () -> add(read, order);
    }

    private void replace(Workspace workspace, Optional<WorkspaceFile> file) {
        if (saving.mayDiscard()) {
            // Saving may just have changed the very file that is being opened.
            if (file.filter(WorkspaceFile::hasChangedOnDisk).isPresent()) {
                open(List.of(file.get().path()), View.IMPLEMENTATION);
                return;
            }
            notices.dismiss();
            document.open(workspace, file);
            file.ifPresent(opened -> {
                settings.addRecent(opened.path());
                notices.report(opened.remarks());
            });
        }
    }

    private void add(List<Imports.Import> read, Order order) {
        List<String> opened = imports.add(read, order);
        List<Remark> remarks =
                read.stream().flatMap(each -> each.loaded().remarks().stream()).toList();
        notices.report(remarks, remedy -> open(order.with(remedy, opened)));
    }
}
