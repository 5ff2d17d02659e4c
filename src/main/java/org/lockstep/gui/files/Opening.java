package org.lockstep.gui.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lockstep.base.Bundled;
import org.lockstep.base.Words;
import org.lockstep.diagram.figure.SystemFigures;
import org.lockstep.diagram.figure.View;
import org.lockstep.format.FileProblem;
import org.lockstep.format.LoadedSystem;
import org.lockstep.format.ReadOptions;
import org.lockstep.format.Remark;
import org.lockstep.format.Remedy;
import org.lockstep.format.Text;
import org.lockstep.geometry.Placement;
import org.lockstep.gui.model.Document;
import org.lockstep.gui.model.FileStamp;
import org.lockstep.gui.model.Jobs;
import org.lockstep.gui.model.Prompts;
import org.lockstep.gui.model.Workbench;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Model;
import org.lockstep.teaching.Ladder;
import org.lockstep.workspace.Behaviour;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.LinkedFile;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.Source;
import org.lockstep.workspace.SystemAddress;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

/** Opens workspaces and systems. Nothing that is open changes until all the files have been read. */
public final class Opening {
    private final Workbench bench;
    private final Document document;
    private final Saving saving;
    private final Jobs.Slot slot;

    /** A system that has been read, and the version of its file. */
    private record Import(Path path, FileStamp stamp, LoadedSystem loaded) {}

    /** Files to open, and how. If they have been opened before in another way, {@code earlier} names those systems. */
    private record Order(List<Path> paths, View role, ReadOptions options, List<String> earlier) {
        Order with(Remedy remedy, List<String> opened) {
            return new Order(paths, role, remedy.applyTo(options), opened);
        }
    }

    public Opening(Workbench bench, Saving saving) {
        this.bench = bench;
        this.saving = saving;
        document = bench.document();
        slot = bench.jobs().foreground();
    }

    public void blank() {
        replace(Document.BLANK, Optional.empty());
    }

    public void newScript() {
        replace(
                Workspace.EMPTY.withScript(new ScriptText(Path.of("untitled.csp"), Bundled.text("gui/new.csp"))),
                Optional.empty());
    }

    /** What a window without files starts on. */
    public void first() {
        replace(Example.CASH_MACHINE.workspace(), Optional.empty());
    }

    /** Opens an example, and shows the first paragraph of its notes: what to look at. */
    public void example(Example example) {
        Workspace stored = example.workspace();
        Optional<Workspace> chosen = example == Example.LADDER
                ? askLadder().map(ladder -> ladder.workspace().withNotes(stored.notes()))
                : Optional.of(stored);
        chosen.ifPresent(workspace -> {
            replace(workspace, Optional.empty());
            if (document.workspace().equals(workspace) && !workspace.notes().isEmpty()) {
                bench.notices().note(workspace.notes().lines().findFirst().orElse(""));
            }
        });
    }

    private Optional<Ladder> askLadder() {
        return bench.prompts()
                .text(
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
        bench.prompts()
                .fileToOpen("Open", Prompts.FileKind.ANY)
                .ifPresent(path -> open(List.of(path), View.IMPLEMENTATION));
    }

    public void choose(View role) {
        bench.prompts()
                .fileToOpen("Open " + role.title(), Prompts.FileKind.SYSTEM)
                .ifPresent(path -> open(List.of(path), role));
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
                failure -> bench.notices().report(failure, remedy -> open(order.with(remedy, order.earlier()))));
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
        List<Import> imports = IntStream.range(0, paths.size())
                .mapToObj(i -> new Import(paths.get(i), stamps.get(i), systems.get(i)))
                .toList();
        return () -> add(imports, order);
    }

    private void replace(Workspace workspace, Optional<WorkspaceFile> file) {
        if (saving.mayDiscard()) {
            // Saving may just have changed the very file that is being opened.
            if (file.filter(WorkspaceFile::hasChangedOnDisk).isPresent()) {
                open(List.of(file.get().path()), View.IMPLEMENTATION);
                return;
            }
            bench.notices().dismiss();
            document.open(workspace, file);
            file.ifPresent(opened -> {
                bench.settings().addRecent(opened.path());
                bench.notices().report(opened.remarks());
            });
        }
    }

    private void add(List<Import> imports, Order order) {
        View role = order.role();
        boolean untouched = document.isUntouched();
        Claim asked = bench.question().claim();
        Workspace workspace = untouched && imports.size() > 1 ? Workspace.EMPTY : document.workspace();
        List<String> names = new ArrayList<>();
        for (Import each : imports) {
            Source source = source(each, order.options());
            String wanted = Text.canonical(each.loaded().system().name());
            String name = !order.earlier().isEmpty()
                    ? order.earlier().get(names.size())
                    : workspace.source(wanted).equals(Optional.of(source)) ? wanted : workspace.freshName(wanted);
            workspace = workspace.with(name, source);
            names.add(name);
            bench.settings().addRecent(each.path());
        }
        List<String> opened = List.copyOf(names);
        if (names.size() == 1) {
            names.add(
                    role == View.SPECIFICATION ? 1 : 0,
                    role == View.SPECIFICATION
                            ? asked.implementation()
                            : asked.systems().get(0));
        }
        Workspace result = workspace;
        bench.notices().dismiss();
        if (untouched) {
            // Files that were only looked at can be opened again, so closing need not ask about them.
            document.open(result, Optional.empty());
        } else {
            document.edit("Open System", unused -> result);
        }
        Model model = untouched && imports.size() > 1 ? Model.FAILURES_DIVERGENCES : asked.model();
        bench.question().ask(new Claim.Refines(names.get(0), model, names.get(1), Hiding.NOTHING));
        List<Remark> remarks = imports.stream()
                .flatMap(each -> each.loaded().remarks().stream())
                .toList();
        bench.notices().report(remarks, remedy -> open(order.with(remedy, opened)));
    }

    /** A system that can be drawn is copied in, to be edited; a larger one is linked. */
    private Source source(Import imported, ReadOptions options) {
        Lts lts = imported.loaded().lts();
        if (SystemFigures.isDrawable(lts)) {
            return new Drawing(Behaviour.of(lts), Placement.NONE);
        }
        LinkedFile file = new LinkedFile(imported.path(), options);
        bench.library().adopt(file, lts, imported.stamp());
        return file;
    }
}
