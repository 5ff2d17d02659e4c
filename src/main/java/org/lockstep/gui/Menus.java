package org.lockstep.gui;

import static org.lockstep.gui.support.Items.item;
import static org.lockstep.gui.support.Items.menu;
import static org.lockstep.gui.support.Items.separator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.stage.Window;
import org.lockstep.base.Bundled;
import org.lockstep.base.Words;
import org.lockstep.gui.compose.ComposeDialog;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.export.Exports;
import org.lockstep.gui.export.Snapshots;
import org.lockstep.gui.export.Storyboards;
import org.lockstep.gui.files.Example;
import org.lockstep.gui.files.Opening;
import org.lockstep.gui.files.Saving;
import org.lockstep.gui.help.Manual;
import org.lockstep.gui.question.QuestionItems;
import org.lockstep.gui.sheet.Grading;
import org.lockstep.gui.sheet.Handouts;
import org.lockstep.gui.sidebar.AssertionList;
import org.lockstep.gui.sidebar.SystemActions;
import org.lockstep.gui.support.Items;
import org.lockstep.workspace.Workspace;

/** Puts the menu bar together. It has every command, with its keys. */
record Menus(
        Workbench bench,
        Opening opening,
        Saving saving,
        SystemActions systems,
        AssertionList assertions,
        Floor floor,
        Window window) {
    List<Menu> all(Runnable quit, BiConsumer<Workspace, String> openBeside) {
        Exports exports = exports();
        QuestionItems items = new QuestionItems(bench.question(), bench.prompts());
        List<Menu> menus = new ArrayList<>(List.of(
                new FileMenu(opening, saving, exports, bench.answers(), bench.settings()).make(quit),
                new EditMenu(bench.document(), bench.question(), bench.settings(), exports, systems, floor, window)
                        .make(),
                menu("Sc_ript", floor.script().items().toArray(MenuItem[]::new)),
                system(),
                new CheckMenu(
                                bench.document(),
                                bench.question(),
                                bench.scheduler(),
                                bench.jobs(),
                                items,
                                assertions,
                                floor.script())
                        .make(),
                new StepMenu(bench.tour(), bench.stepper(), bench.notices(), floor.tabs()).make(),
                new ViewMenu(bench.settings(), floor, bench.accounts(), bench.prompts()).make(),
                new CourseMenu(
                                bench.document(),
                                floor.tabs().sheetItems(),
                                new Handouts(
                                        bench.document(),
                                        bench.outputs(),
                                        bench.prompts(),
                                        bench.jobs(),
                                        bench.notices(),
                                        openBeside),
                                new Grading(
                                        bench.document(),
                                        bench.outputs(),
                                        bench.prompts(),
                                        bench.jobs(),
                                        bench.notices()),
                                window)
                        .make(),
                examples()));
        menus.add(help(menus));
        return menus;
    }

    private Menu system() {
        MenuItem subject = Items.verbatim("", () -> {});
        subject.textProperty().bind(systems.selected().map(name -> "Selected: " + Words.shorten(name, 40)));
        subject.setDisable(true);
        Menu menu = menu(
                "_System",
                item("_New System", "Shortcut+Shift+N", systems::create),
                Items.when(
                        bench.document()
                                .workspaceProperty()
                                .map(workspace -> workspace.systems().size() > 1),
                        item(
                                "Com_pose…",
                                () -> ComposeDialog.show(
                                        window(), bench.document(), bench.library(), bench.question(), bench.jobs()))),
                separator(),
                subject);
        menu.getItems().addAll(systems.items());
        return menu;
    }

    private Menu examples() {
        Menu menu = menu("E_xamples");
        for (Example.Shelf shelf : Example.Shelf.values()) {
            menu.getItems()
                    .add(menu(
                            shelf.title(),
                            Stream.of(Example.values())
                                    .filter(each -> each.shelf() == shelf)
                                    .map(each -> item(each.title(), () -> opening.example(each, bench.layout())))
                                    .toArray(MenuItem[]::new)));
        }
        return menu;
    }

    private Menu help(List<Menu> menus) {
        Prompts prompts = bench.prompts();
        return menu(
                "_Help",
                item("Ma_nual", "Shift+F1", () -> Manual.show(window, Manual.FIRST_PAGE)),
                item("_CSPM Reference", () -> Manual.show(window, Manual.REFERENCE)),
                item("_Mouse and Keys", "F1", () -> KeyList.show(window(), menus)),
                item("_About", () -> prompts.inform("Lockstep " + Bundled.version(), Bundled.text("gui/about.txt"))));
    }

    private Exports exports() {
        Centre centre = floor.centre();
        Storyboards storyboards = new Storyboards(
                bench.document(),
                bench.question(),
                bench.answers(),
                centre.components().chart(),
                bench.settings());
        return new Exports(
                new Snapshots(
                        centre.states(),
                        centre.components().chart(),
                        bench.accounts(),
                        bench.question(),
                        centre::inFront),
                this::window,
                storyboards,
                bench.tour(),
                bench.outputs(),
                bench.jobs(),
                bench.notices());
    }
}
