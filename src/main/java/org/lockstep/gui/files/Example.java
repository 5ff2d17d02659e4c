package org.lockstep.gui.files;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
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
    LESSON_01(Shelf.LESSONS, "1. Prefix and Recursion"),
    LESSON_02(Shelf.LESSONS, "2. External Choice"),
    LESSON_03(Shelf.LESSONS, "3. Internal Choice"),
    LESSON_04(Shelf.LESSONS, "4. Traces"),
    LESSON_05(Shelf.LESSONS, "5. Refusals and Failures"),
    LESSON_06(Shelf.LESSONS, "6. Channels and Data"),
    LESSON_07(Shelf.LESSONS, "7. Running in Parallel"),
    LESSON_08(Shelf.LESSONS, "8. Deadlock"),
    LESSON_09(Shelf.LESSONS, "9. Hiding"),
    LESSON_10(Shelf.LESSONS, "10. Divergence"),
    LESSON_11(Shelf.LESSONS, "11. Normal Forms"),
    LESSON_12(Shelf.LESSONS, "12. Antichains"),
    CASH_MACHINE(Shelf.PAPER, "The Cash Machine"),
    DIVERGENT_NORMAL_FORM(Shelf.PAPER, "Why FD Needs Its Own Normal Form"),
    WRONG_VERDICT(Shelf.PAPER, "The Original's Wrong Verdict"),
    LADDER(Shelf.PAPER, "The Ladder L(n, k)…"),
    BROKEN_ANTICHAIN(Shelf.PAPER, "The Broken Antichain"),
    TRACES(Shelf.DRAWINGS, "Traces"),
    CHOICE(Shelf.DRAWINGS, "Internal and External Choice"),
    DEADLOCK(Shelf.DRAWINGS, "Deadlock"),
    HIDING(Shelf.DRAWINGS, "Divergence by Hiding"),
    THREE_MODELS(Shelf.DRAWINGS, "The Three Models Are Not a Chain"),
    DETERMINISM(Shelf.DRAWINGS, "Determinism"),
    NORMALISATION(Shelf.DRAWINGS, "Normalisation"),
    PRUNING(Shelf.DRAWINGS, "Antichain Pruning"),
    MINIMISATION(Shelf.DRAWINGS, "Minimisation"),
    BUFFERS(Shelf.DRAWINGS, "Buffers"),
    LOSSY_PROTOCOL(Shelf.DRAWINGS, "A Lossy Protocol"),
    PHILOSOPHERS(Shelf.DRAWINGS, "Dining Philosophers"),
    EXERCISES(Shelf.DRAWINGS, "Exercises"),
    BUFFERS_CSP(Shelf.SCRIPTS, "Buffers"),
    PHILOSOPHERS_CSP(Shelf.SCRIPTS, "Dining Philosophers"),
    ALTERNATING_BIT_CSP(Shelf.SCRIPTS, "The Alternating-Bit Protocol"),
    FILTER_LOCK_CSP(Shelf.SCRIPTS, "A Filter Lock with a Slip"),
    SCHEDULER_CSP(Shelf.SCRIPTS, "A Scheduler of Forty Tasks"),
    LEVEL_CROSSING_CSP(Shelf.SCRIPTS, "A Level Crossing in Time"),
    FINER_MODELS_CSP(Shelf.SCRIPTS, "Revivals and Refusal Testing");

    /** A group of examples. */
    public enum Shelf {
        LESSONS("A First _Course"),
        PAPER("From the _Paper"),
        DRAWINGS("_Drawings"),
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
            case LESSON_12 -> layout.choose(Arrangement.ALGORITHM, Panel.PRACTICE);
            default ->
                layout.choose(shelf == Shelf.LESSONS || this == EXERCISES ? Arrangement.PRACTICE : Arrangement.DEBUG);
        }
    }

    /** A lesson is known by the first line of its notes, which stays when a student saves it. */
    public static Optional<Example> lessonAfter(Workspace workspace) {
        return Stream.of(values())
                .filter(each -> each.shelf == Shelf.LESSONS)
                .dropWhile(each -> !workspace.notes().startsWith("Lesson " + each.title + "\n"))
                .skip(1)
                .findFirst();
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
