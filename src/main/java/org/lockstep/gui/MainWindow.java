package org.lockstep.gui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.lockstep.diagram.figure.View;
import org.lockstep.gui.components.ComponentPanes;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.editor.Editor;
import org.lockstep.gui.files.Autosave;
import org.lockstep.gui.files.Example;
import org.lockstep.gui.files.Imports;
import org.lockstep.gui.files.Opening;
import org.lockstep.gui.files.Saving;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.layout.Layout;
import org.lockstep.gui.layout.Switcher;
import org.lockstep.gui.pane.DiagramPane;
import org.lockstep.gui.pane.PaneGrid;
import org.lockstep.gui.pane.PaneModel;
import org.lockstep.gui.pane.Scenery;
import org.lockstep.gui.pane.StateFinder;
import org.lockstep.gui.question.QuestionBar;
import org.lockstep.gui.script.PromptModel;
import org.lockstep.gui.script.ScriptCommands;
import org.lockstep.gui.script.ScriptFiles;
import org.lockstep.gui.script.ScriptModel;
import org.lockstep.gui.sidebar.AssertionList;
import org.lockstep.gui.sidebar.Sidebar;
import org.lockstep.gui.sidebar.SystemActions;
import org.lockstep.gui.sidebar.SystemList;
import org.lockstep.gui.status.NoticeBar;
import org.lockstep.gui.status.StatusLine;
import org.lockstep.gui.support.Theme;
import org.lockstep.gui.support.Views;
import org.lockstep.workspace.Workspace;

/** Puts the models and the panels together in one stage. */
public final class MainWindow {
    private final Stage stage;
    private final Workbench bench;
    private final Saving saving;
    private final Opening opening;
    private final Autosave autosave;
    private final Floor floor;
    private final StageSize size;

    @FXML
    private VBox top;

    @FXML
    private MenuBar menuBar;

    @FXML
    private HBox menuRow;

    @FXML
    private BorderPane frame;

    /** Each window has prompts of its own. */
    public MainWindow(Stage stage, Settings settings, Function<Stage, Prompts> prompting) {
        this.stage = stage;
        Scene scene = new Scene(Views.load("window", this));
        Stragglers.install(scene);
        Theme.install(scene, settings);
        bench = Workbench.create(settings, prompting.apply(stage));
        saving = new Saving(bench.document(), bench.settings(), bench.prompts(), bench.notices());
        Imports imports =
                new Imports(bench.document(), bench.library(), bench.question(), bench.settings(), bench.notices());
        opening = new Opening(
                saving, imports, bench.document(), bench.settings(), bench.prompts(), bench.jobs(), bench.notices());
        autosave = new Autosave(bench.document(), bench.settings(), bench.prompts(), bench.notices());
        SystemActions systems = new SystemActions(
                bench.document(),
                bench.library(),
                bench.question(),
                bench.outputs(),
                bench.prompts(),
                bench.jobs(),
                bench.notices());
        AssertionList assertions =
                new AssertionList(bench.document(), bench.question(), bench.scheduler(), bench.verdicts());
        floor = floor(systems, assertions);
        QuestionBar bar = new QuestionBar(
                bench.library(),
                bench.question(),
                bench.scheduler(),
                bench.answers(),
                bench.perspective(),
                bench.prompts());
        menuRow.getChildren().add(new Switcher(bench.layout()).controls());
        top.getChildren().addAll(bar.root(), new NoticeBar(bench.notices()).root());
        frame.setCenter(floor.install());
        frame.setBottom(new StatusLine(bench.answers(), bench.perspective(), bench.settings(), bench.jobs()).root());
        menuBar.getMenus()
                .setAll(new Menus(bench, opening, saving, systems, assertions, floor, stage)
                        .all(
                                this::quit,
                                (workspace, title) ->
                                        new MainWindow(new Stage(), settings, prompting).show(workspace, title)));
        StepKeys.install(scene, menuBar, bench.tour());
        MenuKeys.install(stage, menuBar);
        KeyAliases.install(scene);
        acceptDrops(frame, View.IMPLEMENTATION);
        acceptDrops(floor.centre().states().pane(View.SPECIFICATION).root(), View.SPECIFICATION);
        size = new StageSize(stage, settings);
        dressStage(scene);
    }

    public Workbench bench() {
        return bench;
    }

    /** Shows the window with the given files, or with the cash machine if there are none. */
    public void show(List<Path> files) {
        if (files.isEmpty()) {
            opening.first();
            Example.CASH_MACHINE.arrange(bench.layout());
        }
        size.show();
        floor.focusStart();
        Platform.runLater(() -> {
            autosave.offerAbandoned();
            boolean recovered = bench.document()
                    .file()
                    .get()
                    .filter(file -> files.stream()
                            .anyMatch(given -> given.toAbsolutePath().equals(file.path())))
                    .isPresent();
            if (!files.isEmpty() && !recovered) {
                opening.open(files, View.IMPLEMENTATION);
            }
        });
    }

    void open(List<Path> files) {
        opening.open(files, View.IMPLEMENTATION);
    }

    private void show(Workspace workspace, String title) {
        bench.document().openExample(workspace, title);
        size.show();
        floor.focusStart();
    }

    private Floor floor(SystemActions systems, AssertionList assertions) {
        Layout layout = bench.layout();
        ScriptModel model = new ScriptModel(
                new ScriptFiles(bench.document(), bench.library()),
                bench.question(),
                bench.verdicts(),
                bench.prompts(),
                bench.jobs(),
                bench.notices());
        ScriptCommands script = new ScriptCommands(
                model,
                new PromptModel(bench.library(), bench.question(), bench.jobs()),
                bench.accounts(),
                layout,
                bench.settings(),
                bench.prompts(),
                bench.jobs());
        Centre centre = new Centre(
                new PaneGrid(this::pane, layout, bench.question(), systems),
                new ComponentPanes(
                        bench.accounts(), bench.answers(), bench.tour(), layout, bench.settings(), bench.jobs()),
                bench.perspective(),
                layout);
        return new Floor(
                layout,
                script,
                new Sidebar(
                        new SystemList(bench.document(), bench.question(), systems), assertions, model, script, layout),
                centre,
                new BottomTabs(
                        bench,
                        stage,
                        () -> CourseMenu.nextLesson(bench.document(), lesson -> opening.example(lesson, layout))));
    }

    private void dressStage(Scene scene) {
        Document document = bench.document();
        Updates.follow(
                () -> stage.setTitle(document.title() + (document.modified().get() ? " •" : "") + " – Lockstep"),
                document.file(),
                document.generation(),
                document.modified());
        stage.setScene(scene);
        stage.getIcons().add(new Image(Views.resource("icon.png").toExternalForm()));
        stage.setOnCloseRequest(request -> {
            request.consume();
            quit();
        });
        stage.setOnHiding(event -> {
            // A caret that has the focus blinks on, and its timer holds the whole window in memory.
            scene.getRoot().requestFocus();
            bench.settings().presenting().set(false);

            size.remember();
            autosave.close();
            bench.close();
        });
    }

    private DiagramPane pane(View view) {
        Editor editor = new Editor(
                view,
                bench.document(),
                bench.library(),
                bench.question(),
                bench.settings(),
                bench.jobs(),
                bench.notices());
        PaneModel model = new PaneModel(
                editor,
                new Scenery(view, bench.question(), bench.answers(), bench.tour(), bench.jobs(), bench.notices()),
                bench.document(),
                bench.question(),
                bench.answers(),
                bench.settings(),
                bench.jobs());
        StateFinder finder = new StateFinder(bench.prompts(), bench.jobs(), bench.notices());
        return new DiagramPane(
                model, finder, bench.document(), bench.tour(), bench.pointer(), bench.settings(), bench.jobs());
    }

    private void quit() {
        if (saving.mayDiscard()) {
            stage.close();
        }
    }

    private void acceptDrops(Node target, View role) {
        target.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        target.setOnDragDropped(event -> {
            opening.open(
                    event.getDragboard().getFiles().stream().map(File::toPath).toList(), role);
            event.setDropCompleted(true);
            event.consume();
        });
    }
}
