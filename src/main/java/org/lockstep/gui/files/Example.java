package org.lockstep.gui.files;

import java.nio.file.Path;
import java.util.Locale;
import org.lockstep.base.Bundled;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.gui.layout.Arrangement;
import org.lockstep.gui.layout.Layout;
import org.lockstep.gui.layout.Panel;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

/** The workspaces in {@code samples} that the Examples menu offers. */
public enum Example {
    CASH_MACHINE(Shelf.PAPER, "The Cash Machine"),
    DIVERGENT_NORMAL_FORM(Shelf.PAPER, "Why FD Needs Its Own Normal Form"),
    WRONG_VERDICT(Shelf.PAPER, "The Original's Wrong Verdict"),
    LADDER(Shelf.PAPER, "The Ladder L(n, k)…"),
    BROKEN_ANTICHAIN(Shelf.PAPER, "The Broken Antichain"),
    TRACES(Shelf.COURSE, "Traces"),
    CHOICE(Shelf.COURSE, "Internal and External Choice"),
    DEADLOCK(Shelf.COURSE, "Deadlock"),
    HIDING(Shelf.COURSE, "Divergence by Hiding"),
    THREE_MODELS(Shelf.COURSE, "The Three Models Are Not a Chain"),
    DETERMINISM(Shelf.COURSE, "Determinism"),
    NORMALISATION(Shelf.COURSE, "Normalisation"),
    PRUNING(Shelf.COURSE, "Antichain Pruning"),
    MINIMISATION(Shelf.COURSE, "Minimisation"),
    BUFFERS(Shelf.COURSE, "Buffers"),
    LOSSY_PROTOCOL(Shelf.COURSE, "A Lossy Protocol"),
    PHILOSOPHERS(Shelf.COURSE, "Dining Philosophers"),
    EXERCISES(Shelf.COURSE, "Exercises"),
    BUFFERS_CSP(Shelf.SCRIPTS, "Buffers"),
    PHILOSOPHERS_CSP(Shelf.SCRIPTS, "Dining Philosophers"),
    ALTERNATING_BIT_CSP(Shelf.SCRIPTS, "The Alternating-Bit Protocol"),
    FILTER_LOCK_CSP(Shelf.SCRIPTS, "A Filter Lock with a Slip"),
    SCHEDULER_CSP(Shelf.SCRIPTS, "A Scheduler of Forty Tasks"),
    LEVEL_CROSSING_CSP(Shelf.SCRIPTS, "A Level Crossing in Time"),
    FINER_MODELS_CSP(Shelf.SCRIPTS, "Revivals and Refusal Testing");

    /** A group of examples. */
    public enum Shelf {
        PAPER("From the _Paper"),
        COURSE("A First _Course"),
        SCRIPTS("CSPM _Scripts");

        private final String title;

        Shelf(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    private final Shelf shelf;
    private final String title;

    Example(Shelf shelf, String title) {
        this.shelf = shelf;
        this.title = title;
    }

    public Shelf shelf() {
        return shelf;
    }

    public String title() {
        return title;
    }

    /** Shows what its notes speak of. */
    public void arrange(Layout layout) {
        switch (this) {
            case CASH_MACHINE, DIVERGENT_NORMAL_FORM, NORMALISATION, PRUNING, MINIMISATION ->
                layout.choose(Arrangement.ALGORITHM, Panel.WITNESS);
            case WRONG_VERDICT, LADDER -> layout.choose(Arrangement.ALGORITHM, Panel.COMPARE);
            case BROKEN_ANTICHAIN -> layout.choose(Arrangement.ALGORITHM);
            case EXERCISES -> layout.choose(Arrangement.PRACTICE);
            default -> layout.choose(Arrangement.DEBUG);
        }
    }

    public Workspace workspace() {
        String name = name().toLowerCase(Locale.ROOT)
                .replace("_csp", FileType.SCRIPT.extension())
                .replace('_', '-');
        if (shelf == Shelf.SCRIPTS) {
            return Workspace.EMPTY.withScript(new ScriptText(Path.of(name), Bundled.text("samples/" + name)));
        }
        String file = "samples/" + name + FileType.WORKSPACE.extension();
        try {
            return WorkspaceFile.parse(file, Bundled.text(file));
        } catch (FileProblem problem) {
            throw new IllegalStateException("A bundled example is damaged", problem);
        }
    }
}
