package org.lockstep.gui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SplitPane;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.lockstep.diagram.figure.View;
import org.lockstep.gui.components.ComponentPanes;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.editor.Editor;
import org.lockstep.gui.files.Autosave;
import org.lockstep.gui.files.Imports;
import org.lockstep.gui.files.Opening;
import org.lockstep.gui.files.Saving;
import org.lockstep.gui.pane.DiagramPane;
import org.lockstep.gui.pane.PaneGrid;
import org.lockstep.gui.pane.PaneModel;
import org.lockstep.gui.pane.Scenery;
import org.lockstep.gui.pane.StateFinder;
import org.lockstep.gui.question.QuestionBar;
import org.lockstep.gui.script.PromptModel;
import org.lockstep.gui.script.ScriptModel;
import org.lockstep.gui.script.ScriptPanel;
import org.lockstep.gui.sidebar.Sidebar;
import org.lockstep.gui.sidebar.SystemActions;
import org.lockstep.gui.status.NoticeBar;
import org.lockstep.gui.status.StatusLine;
import org.lockstep.gui.support.Theme;
import org.lockstep.gui.support.Views;

/** Puts the models and the panels together in one stage. */
public final class MainWindow {
    private final Stage stage;
    private final Workbench bench;
    private final Saving saving;
    private final Opening opening;
    private final Autosave autosave;
    private final PaneGrid panes;
    private final Arrangement arrangement;

    @FXML
    private VBox top;

    @FXML
    private MenuBar menuBar;

    @FXML
    private SplitPane columns;

    @FXML
    private SplitPane rows;

    @FXML
    private BorderPane frame;

    public MainWindow(Stage stage, Settings settings, Prompts prompts) {
        this.stage = stage;
        Scene scene = new Scene(Views.load("window", this));
        Stragglers.install(scene);
        Theme.install(scene, settings);
        bench = Workbench.create(settings, prompts);
        saving = new Saving(bench.document(), bench.settings(), bench.prompts(), bench.notices());
        Imports imports =
                new Imports(bench.document(), bench.library(), bench.question(), bench.settings(), bench.notices());
        opening = new Opening(
                saving, imports, bench.document(), bench.settings(), bench.prompts(), bench.jobs(), bench.notices());
        autosave = new Autosave(bench.document(), bench.settings(), bench.prompts(), bench.notices());
        SystemActions systems = new SystemActions(
                bench.document(), bench.library(), bench.question(), bench.prompts(), bench.jobs(), bench.notices());
        Sidebar sidebar = new Sidebar(bench.document(), bench.question(), bench.scheduler(), bench.verdicts(), systems);
        BottomTabs tabs = new BottomTabs(bench);
        panes = new PaneGrid(this::pane, bench.document(), bench.question(), systems);
        QuestionBar bar = new QuestionBar(
                bench.library(),
                bench.question(),
                bench.scheduler(),
                bench.answers(),
                bench.perspective(),
                bench.prompts());
        top.getChildren().addAll(bar.root(), new NoticeBar(bench.notices()).root());
        ScriptModel script = new ScriptModel(
                bench.library(), bench.question(), bench.scheduler(), bench.verdicts(), bench.notices());
        SideColumn side = new SideColumn(
                () -> new ScriptPanel(
                        script,
                        new PromptModel(bench.library(), bench.question(), bench.jobs()),
                        bench.accounts(),
                        bench.document()),
                sidebar,
                bench.document(),
                bench.settings(),
                columns);
        Centre centre = new Centre(
                panes,
                new ComponentPanes(bench.accounts(), bench.answers(), bench.tour(), settings, bench.jobs()),
                bench.perspective());
        rows.getItems().addAll(centre.install(), tabs.root());
        SplitPane.setResizableWithParent(tabs.root(), false);
        Headroom.install(rows, settings.presenting());

        frame.setBottom(new StatusLine(bench.answers(), bench.perspective(), bench.settings(), bench.jobs()).root());
        menuBar.getMenus()
                .setAll(new Menus(bench, opening, saving, systems, sidebar, side, centre, tabs).all(this::quit));
        StepKeys.install(scene, menuBar, bench.tour());
        MenuKeys.install(stage, menuBar);
        acceptDrops(frame, View.IMPLEMENTATION);
        acceptDrops(panes.pane(View.SPECIFICATION).root(), View.SPECIFICATION);
        arrangement = new Arrangement(stage, side, rows, panes.splits(), settings);
        dressStage(scene);
    }

    public Workbench bench() {
        return bench;
    }

    /** Shows the window with the given files, or with the cash machine if there are none. */
    public void show(List<Path> files) {
        if (files.isEmpty()) {
            opening.first();
        }
        arrangement.show();
        panes.focus(View.IMPLEMENTATION);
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

    private void dressStage(Scene scene) {
        Document document = bench.document();
        Views.follow(
                () -> stage.setTitle(document.title() + (document.modified().get() ? " •" : "") + " – Lockstep"),
                document.file(), document.generation(), document.modified());
        stage.setScene(scene);
        stage.getIcons().add(new Image(Views.resource("icon.png").toExternalForm()));
        stage.setOnCloseRequest(request -> {
            request.consume();
            quit();
        });
        stage.setOnHiding(event -> {
            bench.settings().presenting().set(false);

            arrangement.remember();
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
