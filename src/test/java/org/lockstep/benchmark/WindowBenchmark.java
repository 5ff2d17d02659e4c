package org.lockstep.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.fxmisc.richtext.CodeArea;
import org.lockstep.diagram.figure.View;
import org.lockstep.geometry.Point;
import org.lockstep.gui.MainWindow;
import org.lockstep.gui.Workbench;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.files.Imports;
import org.lockstep.gui.files.Opening;
import org.lockstep.gui.files.Saving;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.layout.Arrangement;
import org.lockstep.gui.layout.Panel;
import org.lockstep.gui.support.DialogPrompts;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.Workspace;

/**
 * Measures the real window, and so needs a display: the longest time for which the FX thread does not answer while two
 * files are opened and their witness is stepped, and while a long script is typed in; and the time from an edit until every view has followed.
 */
final class WindowBenchmark {
    private static final int MOST_STEPS = 60;
    private static final int EDITS = 40;
    private static final int STATES = 30;
    private static final int LINES = 5000;

    private final AtomicLong longestStall = new AtomicLong();
    private Workbench bench;
    private Stage stage;

    private WindowBenchmark() {}

    public static void main(String[] args) throws Exception {
        System.setProperty("java.awt.headless", "true");
        Platform.startup(() -> {});
        WindowBenchmark benchmark = new WindowBenchmark();
        benchmark.start();
        benchmark.openAndStep(List.of(Path.of(args[0]), Path.of(args[1])));
        benchmark.edit();
        benchmark.type();
        System.exit(0);
    }

    private void start() throws Exception {
        Settings settings = Settings.load(Files.createTempDirectory(Path.of("target"), "home"));
        onFxThread(() -> {
            stage = new Stage();
            MainWindow window = new MainWindow(stage, settings, DialogPrompts::new);
            bench = window.bench();
            window.show(List.of());
        });
        Thread.sleep(3000);
        Jobs.daemon(() -> {
                    while (true) {
                        long asked = System.nanoTime();
                        onFxThread(() -> {});
                        longestStall.accumulateAndGet(System.nanoTime() - asked, Math::max);
                        LockSupport.parkNanos(2_000_000);
                    }
                })
                .start();
    }

    private void openAndStep(List<Path> files) throws Exception {
        Saving saving = new Saving(bench.document(), bench.settings(), bench.prompts(), bench.notices());
        Imports imports =
                new Imports(bench.document(), bench.library(), bench.question(), bench.settings(), bench.notices());
        double opening = timed(() -> new Opening(
                        saving,
                        imports,
                        bench.document(),
                        bench.settings(),
                        bench.prompts(),
                        bench.jobs(),
                        bench.notices())
                .open(files, View.IMPLEMENTATION));
        Thread.sleep(500);
        System.out.printf(
                Locale.ROOT,
                "Opened and checked in %.0f ms; longest stall %d ms%n",
                opening,
                longestStall.getAndSet(0) / 1_000_000);
        onFxThread(() -> bench.stepper().folded().set(false));
        for (int step = 0; step < MOST_STEPS; step++) {
            timed(step + 1 == MOST_STEPS ? bench.stepper()::last : bench.stepper()::next);
            Thread.sleep(100);
        }
        System.out.printf(Locale.ROOT, "Stepped; longest stall %d ms%n", longestStall.get() / 1_000_000);
    }

    /** A ring with chords on a grid, against a copy of itself in which one transition after another is relabelled. */
    private void edit() throws Exception {
        Random random = new Random(1);
        Drawing ring = Drawing.EMPTY;
        for (int i = 0; i < STATES; i++) {
            ring = ring.withState("s" + i, new Point(110 * (i % 6), 90 * (i / 6)))
                    .withTransitions("s" + i, List.of(i % 5 == 4 ? "tau" : "a"), "s" + (i + 1) % STATES)
                    .withTransitions("s" + i, i % 2 == 0 ? List.of("b") : List.of(), "s" + random.nextInt(STATES));
        }
        Drawing start = ring;
        timed(() -> bench.document().open(Workspace.EMPTY.with("Spec", start).with("Impl", start), Optional.empty()));
        onFxThread(() -> bench.layout().choose(Arrangement.ALGORITHM, Panel.WITNESS));
        Thread.sleep(1000);
        longestStall.set(0);
        double[] millis = new double[EDITS];
        for (int edit = 0; edit < EDITS; edit++) {
            Drawing changed = start.relabelled(Drawing.link(start.transitions().get(edit)), List.of("c"));
            String system = edit % 2 == 0 ? "Impl" : "Spec";
            millis[edit] = timed(() -> bench.document().edit("Edit", workspace -> workspace.with(system, changed)));
            Thread.sleep(300);
        }
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "From an edit at %d states to all views: median %.0f ms, longest %.0f ms; longest stall %d ms%n",
                STATES,
                millis[EDITS / 2],
                millis[EDITS - 1],
                longestStall.get() / 1_000_000);
    }

    /** Key by key in the middle of the script, with a pause at each word for it to be read and checked. */
    private void type() throws Exception {
        String script = "channel a, b : {0..3}\nassert P0(0) [T= P1(0)\nassert P0(0) :[deadlock free]\n"
                + IntStream.range(0, LINES / 2)
                        .mapToObj(i -> "-- Number %d.\nP%d(n) = a!n -> b?m -> (if m < 2 then P%d(m) else STOP)\n"
                                .formatted(i, i, i))
                        .collect(Collectors.joining());
        longestStall.set(0);
        double opening = timed(() -> bench.document()
                .open(Workspace.EMPTY.withScript(new ScriptText(Path.of("long.csp"), script)), Optional.empty()));
        Thread.sleep(2000);
        System.out.printf(
                Locale.ROOT,
                "Opened %d lines in %.0f ms; longest stall %d ms%n",
                LINES,
                opening,
                longestStall.get() / 1_000_000);
        CodeArea area = (CodeArea) stage.getScene().lookup("#script");
        onFxThread(() -> {
            area.requestFocus();
            area.moveTo(LINES / 2 + 1, 0);
            area.insertText(area.getCaretPosition(), "\n");
            area.moveTo(LINES / 2 + 1, 0);
            area.requestFollowCaret();
        });
        Thread.sleep(2000);
        longestStall.set(0);
        for (String key : "NEW(k) = a.k -> b?j -> (P7(j) [] P1200(k)) |~| a.0 -> NEW(1) -- The end".split("")) {
            onFxThread(() -> Event.fireEvent(
                    area, new KeyEvent(KeyEvent.KEY_TYPED, key, "", KeyCode.UNDEFINED, false, false, false, false)));
            Thread.sleep(key.equals(" ") ? 700 : 100);
        }
        System.out.printf(Locale.ROOT, "Typed in them; longest stall %d ms%n", longestStall.get() / 1_000_000);
    }

    /** The milliseconds until all the work that an action starts is done. */
    private double timed(Runnable action) throws InterruptedException {
        long start = System.nanoTime();
        onFxThread(action);
        while (!CompletableFuture.supplyAsync(bench.jobs()::isIdle, Platform::runLater)
                .join()) {
            Thread.sleep(2);
        }
        return (System.nanoTime() - start) / 1e6;
    }

    private static void onFxThread(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }
}
