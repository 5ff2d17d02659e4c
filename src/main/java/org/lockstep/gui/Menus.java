package org.lockstep.gui;

import static org.lockstep.gui.support.Items.item;
import static org.lockstep.gui.support.Items.menu;
import static org.lockstep.gui.support.Items.separator;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.lockstep.base.Bundled;
import org.lockstep.base.Words;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.export.Exports;
import org.lockstep.gui.export.Storyboards;
import org.lockstep.gui.files.Example;
import org.lockstep.gui.files.Opening;
import org.lockstep.gui.files.Saving;
import org.lockstep.gui.pane.PaneGrid;
import org.lockstep.gui.question.QuestionItems;
import org.lockstep.gui.sidebar.Sidebar;
import org.lockstep.gui.sidebar.SystemActions;
import org.lockstep.gui.support.Items;

/** Puts the menu bar together. It has every command, with its keys. */
record Menus(
        Workbench bench,
        Opening opening,
        Saving saving,
        SystemActions systems,
        Sidebar sidebar,
        SideColumn side,
        PaneGrid panes,
        BottomTabs tabs) {
    List<Menu> all(Runnable quit) {
        Storyboards storyboards =
                new Storyboards(bench.document(), bench.question(), bench.answers(), bench.settings());
        Exports exports = new Exports(
                panes, storyboards, bench.question(), bench.tour(), bench.prompts(), bench.jobs(), bench.notices());
        QuestionItems items = new QuestionItems(bench.question(), bench.prompts());
        List<Menu> menus = new ArrayList<>(List.of(
                new FileMenu(opening, saving, exports, bench.answers(), bench.settings()).make(quit),
                new EditMenu(bench.document(), bench.settings(), exports, panes, side, tabs).make(),
                system(),
                new CheckMenu(bench.document(), bench.question(), bench.scheduler(), bench.jobs(), items, sidebar, side)
                        .make(),
                new StepMenu(bench.tour(), bench.stepper(), tabs).make(),
                new ViewMenu(bench.settings(), panes, tabs).make(),
                examples()));
        menus.add(help(menus));
        return menus;
    }

    private Menu system() {
        MenuItem subject = Items.verbatim("", () -> {});
        subject.textProperty().bind(systems.selected().map(name -> "Selected: " + Words.shorten(name, 40)));
        subject.setDisable(true);
        Menu menu = menu("_System", item("_New System", "Shortcut+Shift+N", systems::create), separator(), subject);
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
                                    .map(each -> item(each.title(), () -> opening.example(each)))
                                    .toArray(MenuItem[]::new)));
        }
        return menu;
    }

    private Menu help(List<Menu> menus) {
        Prompts prompts = bench.prompts();
        return menu(
                "_Help",
                item(
                        "_Mouse and Keys",
                        "F1",
                        () -> KeyList.show(panes.root().getScene().getWindow(), menus)),
                item("_About", () -> prompts.inform("Lockstep " + Bundled.version(), Bundled.text("gui/about.txt"))));
    }
}
