package org.lockstep.gui;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import org.controlsfx.control.StatusBar;
import org.graphstream.graph.Element;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.lockstep.diagram.figure.Look;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.geometry.Pill;
import org.lockstep.geometry.Point;
import org.lockstep.gui.canvas.GraphCanvas;
import org.lockstep.gui.checking.Mark;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.document.Settings;
import org.lockstep.refinement.Model;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Workspace;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A real window with a home folder of its own, and the words that tests use to drive and read it. */
abstract class WindowFixture extends FxRobot {
    private static final int PATIENCE_SECONDS = 30;

    final ScriptedPrompts prompts = new ScriptedPrompts();

    @TempDir
    Path folder;

    Stage stage;
    Workbench bench;

    void open(Path... files) throws TimeoutException {
        start(prompts, files);
        settle();
    }

    /** Does not wait for the files to be checked. */
    void start(Prompts user, Path... files) throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        FxToolkit.setupFixture(() -> {
            stage = new Stage();
            MainWindow window = new MainWindow(stage, settings(), unused -> user);
            bench = window.bench();
            window.show(List.of(files));
        });
        targetWindow(stage);
    }

    /** Those of a user who has brought back every pane, so that a test finds all four views. */
    Settings settings() {
        Settings settings = Settings.load(folder.resolve("home"));
        for (String arrangement :
                List.of("draw", "debug", "debug-script", "write-script", "practice", "practice-script")) {
            settings.setChoice(arrangement + ".hidden", Set.of());
        }
        return settings;
    }

    @AfterEach
    void close() throws Throwable {
        interact(stage::close);
        WaitForAsyncUtils.checkException();
    }

    <T> T read(Callable<T> value) {
        return WaitForAsyncUtils.waitForAsyncFx(TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS), value);
    }

    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> read(condition));
        } catch (TimeoutException timeout) {
            throw new AssertionError(
                    "The window never got there; its answer is "
                            + read(bench.answers().chosen()::get),
                    timeout);
        }
    }

    /** Waits until no job runs, and the window is laid out. */
    void settle() {
        WaitForAsyncUtils.waitForFxEvents(2);
        await(bench.jobs()::isIdle);
        read(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
            return true;
        });
    }

    void keys(KeyCode... combination) {
        push(combination);
        settle();
    }

    void click(String query) {
        clickOn(query);
        settle();
    }

    /** Chooses a menu item by the start of its text, as in {@code choose("File", "Save As")}. */
    void choose(String... path) {
        interact(() -> item(path).fire());
        settle();
    }

    MenuItem item(String... path) {
        List<? extends MenuItem> items =
                lookup("#menuBar").queryAs(MenuBar.class).getMenus();
        MenuItem item = null;
        for (String name : path) {
            item = items.stream()
                    .filter(each -> each.getText() != null
                            && each.getText().replace("_", "").startsWith(name))
                    .min(Comparator.comparing(each -> !each.getText().equals(name)))
                    .orElseThrow();
            items = item instanceof Menu menu ? menu.getItems() : List.of();
        }
        return item;
    }

    String text(String query) {
        return read(() -> lookup(query).query() instanceof StatusBar bar
                ? bar.getText()
                : lookup(query).queryLabeled().getText());
    }

    /** The three signs in the bar. */
    String verdicts() {
        return read(() -> Model.COMMON.stream()
                .map(model -> ((Labeled)
                                lookup("#model-" + model.tag()).queryLabeled().getGraphic())
                        .getText())
                .collect(joining()));
    }

    GraphCanvas canvas(View view) {
        return (GraphCanvas) lookup("#" + view.name().toLowerCase(Locale.ROOT).replace('_', '-') + "-canvas")
                .query()
                .getUserData();
    }

    /** The labels of the nodes, and then of the arrows, that GraphStream has in a look. */
    List<String> marked(View view, Look look) {
        return labels(view, element -> ("look" + look).equals(element.getAttribute("ui.class")));
    }

    List<String> haloed(View view) {
        return labels(view, element -> element.hasAttribute("ui.selected"));
    }

    List<String> labels(View view, Predicate<Element> wanted) {
        return read(() -> Stream.concat(
                        canvas(view).graph().nodes(), canvas(view).graph().edges())
                .filter(wanted)
                .map(element -> element.getAttribute("ui.geometry"))
                .map(part -> part instanceof Diagram.Shape shape
                        ? shape.node().label()
                        : "-" + ((Diagram.Arrow) part).edge().label() + "-")
                .toList());
    }

    Point2D onScreen(View view, Point point) {
        return read(() -> {
            Point pixel = canvas(view).viewport().toScreen(point);
            return canvas(view).node().localToScreen(pixel.x(), pixel.y());
        });
    }

    Pill outline(View view, String label) {
        return read(() -> canvas(view).diagram().shapes().stream()
                .filter(shape -> shape.node().label().equals(label))
                .findFirst()
                .orElseThrow()
                .outline());
    }

    Point2D node(View view, String label) {
        return onScreen(view, outline(view, label).centre());
    }

    void dragBetween(Point2D from, Point2D to) {
        moveTo(from).press(MouseButton.PRIMARY).moveTo(to).release(MouseButton.PRIMARY);
        settle();
    }

    Workspace workspace() {
        return read(bench.document()::workspace);
    }

    /** Those of the listed assertions. For the FX thread. */
    Map<Claim, Mark> marks() {
        return bench.verdicts().listed().get().stream()
                .filter(each -> each.claim().isPresent())
                .collect(Collectors.toMap(
                        each -> each.claim().orElseThrow(),
                        each -> each.outcome().mark(),
                        (first, second) -> first));
    }

    /** The rows of a list that are on screen, each as its words from left to right. */
    List<String> rows(String list) {
        settle();
        return read(() -> lookup(list).query().lookupAll(".list-cell").stream()
                .map(cell -> (ListCell<?>) cell)
                .filter(cell -> !cell.isEmpty()
                        && cell.isVisible()
                        && cell.getParent().getStyleClass().contains("sheet"))
                .sorted(Comparator.comparingInt(ListCell::getIndex))
                .map(cell -> words(cell.getGraphic()).collect(joining(" ")))
                .toList());
    }

    private static Stream<String> words(Node node) {
        return node instanceof Labeled label
                ? Stream.of(label.getText()).filter(text -> !text.isEmpty())
                : ((Parent) node).getChildrenUnmodifiable().stream().flatMap(WindowFixture::words);
    }
}
