package org.lockstep.gui.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lockstep.diagram.figure.SystemFigures;
import org.lockstep.diagram.figure.View;
import org.lockstep.format.LoadedSystem;
import org.lockstep.format.ReadOptions;
import org.lockstep.format.Text;
import org.lockstep.geometry.Placement;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.FileStamp;
import org.lockstep.gui.document.Library;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.refinement.Model;
import org.lockstep.workspace.Behaviour;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.LinkedFile;
import org.lockstep.workspace.Source;
import org.lockstep.workspace.Workspace;

/** Adds systems that have been read to the workspace, and asks about them. */
public final class Imports {
    private final Document document;
    private final Library library;
    private final Question question;
    private final Settings settings;
    private final Notices notices;

    /** A system that has been read, and the version of its file. */
    record Import(Path path, FileStamp stamp, LoadedSystem loaded) {}

    public Imports(Document document, Library library, Question question, Settings settings, Notices notices) {
        this.document = document;
        this.library = library;
        this.question = question;
        this.settings = settings;
        this.notices = notices;
    }

    /** Returns the names that the systems have got. */
    List<String> add(List<Import> imports, Opening.Order order) {
        View role = order.role();
        boolean untouched = document.isUntouched();
        Claim asked = question.claim();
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
            settings.addRecent(each.path());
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
        notices.dismiss();
        if (untouched) {
            // Files that were only looked at can be opened again, so closing need not ask about them.
            document.open(result, Optional.empty());
        } else {
            document.edit("Open System", unused -> result);
        }
        Model model = untouched && imports.size() > 1 ? Model.USUAL : asked.model();
        boolean keepsProperty = asked instanceof Claim.Has && opened.size() == 1 && role == View.IMPLEMENTATION;
        question.ask(
                keepsProperty
                        ? asked.withHiding(Hiding.NOTHING).renamed(old -> opened.get(0))
                        : new Claim.Refines(names.get(0), model, names.get(1), Hiding.NOTHING));
        return opened;
    }

    /** A system that can be drawn is copied in, to be edited; a larger one is linked. */
    private Source source(Import imported, ReadOptions options) {
        Lts lts = imported.loaded().lts();
        if (SystemFigures.isDrawable(lts)) {
            return new Drawing(Behaviour.of(lts), Placement.NONE);
        }
        LinkedFile file = new LinkedFile(imported.path(), options);
        library.adopt(file, lts, imported.stamp());
        return file;
    }
}
