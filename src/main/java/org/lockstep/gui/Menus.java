package org.lockstep.gui;

import static org.lockstep.gui.support.Items.choice;
import static org.lockstep.gui.support.Items.item;
import static org.lockstep.gui.support.Items.menu;
import static org.lockstep.gui.support.Items.separator;
import static org.lockstep.gui.support.Items.toggle;
import static org.lockstep.gui.support.Items.when;
import static org.lockstep.gui.support.Items.withKeys;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.lockstep.base.Bundled;
import org.lockstep.base.Words;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.diagram.story.SearchSpotlight;
import org.lockstep.diagram.story.Walk;
import org.lockstep.gui.canvas.Halos;
import org.lockstep.gui.editor.Clipboards;
import org.lockstep.gui.editor.Editor;
import org.lockstep.gui.export.Exports;
import org.lockstep.gui.files.Example;
import org.lockstep.gui.files.Opening;
import org.lockstep.gui.files.Saving;
import org.lockstep.gui.model.Answer;
import org.lockstep.gui.model.Document;
import org.lockstep.gui.model.Guide;
import org.lockstep.gui.model.Prompts;
import org.lockstep.gui.model.Question;
import org.lockstep.gui.model.Stepper;
import org.lockstep.gui.model.Tour;
import org.lockstep.gui.model.Workbench;
import org.lockstep.gui.pane.DiagramPane;
import org.lockstep.gui.pane.PaneGrid;
import org.lockstep.gui.question.QuestionItems;
import org.lockstep.gui.sidebar.Sidebar;
import org.lockstep.gui.sidebar.SystemActions;
import org.lockstep.gui.support.Items;
import org.lockstep.workspace.Claim;

/** The menu bar: every command, with its keys. */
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
        Exports exports = new Exports(bench, panes);
        List<Menu> menus = new ArrayList<>(
                List.of(file(exports, quit), edit(exports), system(), check(), step(), view(), examples()));
        menus.add(help(menus));
        return menus;
    }

    private Menu file(Exports exports, Runnable quit) {
        Menu recent = menu("Open _Recent");
        ObservableList<Path> files = bench.settings().recent();
        Runnable list = () -> {
            recent.getItems()
                    .setAll(files.stream()
                            .map(path -> Items.verbatim(
                                    path.toString(), () -> opening.open(List.of(path), View.IMPLEMENTATION)))
                            .toList());
            recent.setDisable(files.isEmpty());
        };
        files.addListener((ListChangeListener<Path>) change -> list.run());
        list.run();
        return menu(
                "_File",
                item("_New", "Shortcut+N", opening::blank),
                item("New S_cript", opening::newScript),
                item("_Open…", "Shortcut+O", opening::choose),
                item("Open S_pecification…", () -> opening.choose(View.SPECIFICATION)),
                item("Open _Implementation…", () -> opening.choose(View.IMPLEMENTATION)),
                recent,
                separator(),
                item("_Save", "Shortcut+S", saving::save),
                item("Save _As…", "Shortcut+Shift+S", saving::saveAs),
                separator(),
                item("_Export Picture…", "Shortcut+Shift+E", exports::showDialog),
                when(
                        bench.checks().chosen().map(Answer.Done.class::isInstance),
                        item("Export Repor_t…", exports::saveReport)),
                separator(),
                item("_Quit", "Shortcut+Q", quit));
    }

    private Menu edit(Exports exports) {
        Document document = bench.document();
        ObservableValue<Boolean> editable =
                panes.active().flatMap(pane -> pane.editor().editable());
        ObservableValue<Halos> selection =
                panes.active().flatMap(pane -> pane.editor().selection());
        ObservableValue<Boolean> states =
                selection.map(chosen -> !chosen.nodes().isEmpty());
        return menu(
                "_Edit",
                history("_Undo", "Shortcut+Z", document.undoName(), document::undo),
                history("_Redo", "Shortcut+Shift+Z", document.redoName(), document::redo),
                separator(),
                when(states, item("Cu_t", "Shortcut+X", () -> Clipboards.cut(editor()))),
                when(states, item("_Copy", "Shortcut+C", () -> Clipboards.copy(editor()))),
                item("C_opy Picture", "Shortcut+Shift+C", exports::copyPicture),
                when(editable, item("_Paste", "Shortcut+V", () -> Clipboards.paste(editor()))),
                when(
                        selection.map(chosen -> !chosen.isEmpty()),
                        item("_Delete", "Delete", () -> editor().deleteSelection())),
                when(editable, item("Select _All", "Shortcut+A", () -> editor().selectAll())),
                separator(),
                when(
                        selection.map(
                                chosen -> chosen.nodes().size() + chosen.links().size() == 1),
                        item("Re_name", "F2", () -> editor().renameSelection())),
                when(
                        selection.map(chosen -> chosen.nodes().size() == 1),
                        item("Make _Initial", "Shortcut+I", () -> editor().makeSelectionInitial())),
                when(editable, item("Tid_y", "Shortcut+L", () -> pane().tidy())),
                toggle("Snap to _Grid", bench.settings().snapToGrid()),
                separator(),
                when(
                        scripted(),
                        item(
                                "_Find in Script",
                                "Shortcut+F",
                                () -> side.script().focusSearch())),
                item("Edit as Te_xt", "Shortcut+T", () -> tabs.editAsText(pane().view())));
    }

    private static MenuItem history(String verb, String keys, ObservableValue<Optional<String>> edit, Runnable action) {
        MenuItem item = when(edit.map(Optional::isPresent), item(verb, keys, action));
        item.textProperty()
                .bind(edit.map(name -> verb + name.map(text -> " " + text).orElse("")));
        return item;
    }

    private Menu system() {
        MenuItem subject = Items.verbatim("", () -> {});
        subject.textProperty().bind(systems.selected().map(name -> "Selected: " + Words.shorten(name, 40)));
        subject.setDisable(true);
        Menu menu = menu("_System", item("_New System", "Shortcut+Shift+N", systems::create), separator(), subject);
        menu.getItems().addAll(systems.items());
        return menu;
    }

    private Menu check() {
        Question question = bench.question();
        QuestionItems items = new QuestionItems(bench);
        ObservableValue<Boolean> refinement =
                question.posedProperty().map(posed -> posed.claim() instanceof Claim.Refines);
        ObservableValue<Boolean> listed = Bindings.createBooleanBinding(
                () -> bench.document().workspace().claims().contains(question.claim()),
                question.posedProperty(),
                bench.document().workspaceProperty());
        Menu menu = menu(
                "_Check",
                item("_Check", "F5", bench.checks()::run),
                when(
                        bench.document()
                                .workspaceProperty()
                                .map(workspace -> !workspace.claims().isEmpty()
                                        || workspace.script().isPresent()),
                        item("Check _All", "Shift+F5", this::checkAll)),
                when(
                        scripted(),
                        item(
                                "Assertion at the Care_t",
                                "Shortcut+Enter",
                                () -> side.script().openAtCaret())),
                when(Bindings.isNotEmpty(bench.jobs().awaited()), item("Ca_ncel", "Esc", bench.jobs()::cancelAwaited)),
                separator(),
                when(refinement, item("S_wap Specification and Implementation", "Shortcut+R", question::swap)),
                when(refinement, item("Both Ways, for _Equivalence", "Shortcut+E", bench.verdicts()::checkEquivalence)),
                when(listed.map(is -> !is), item("A_dd as Assertion", "Shortcut+D", sidebar::addAssertion)),
                when(listed, item("_Remove Assertion", sidebar::removeAssertion)));
        for (List<MenuItem> group : List.of(items.models(), items.kinds(), items.options())) {
            menu.getItems().add(separator());
            menu.getItems().addAll(group);
        }
        return menu;
    }

    private Menu step() {
        Tour tour = bench.tour();
        Stepper stepper = bench.stepper();
        ObservableValue<Boolean> guided = tour.spotlight().map(Optional::isPresent);
        ObservableValue<Boolean> walking = tour.spotlight()
                .map(now -> now.filter(Walk.Place.class::isInstance).isPresent());
        ObservableValue<Boolean> searching = tour.spotlight()
                .map(now -> now.filter(SearchSpotlight.class::isInstance).isPresent());
        return menu(
                "S_tep",
                when(guided, item("_First", "Home", () -> tour.guide().first())),
                when(guided, item("_Previous", "Left", () -> tour.guide().previous())),
                when(guided, item("_Next", "Right", () -> tour.guide().next())),
                when(guided, item("_Last", "End", () -> tour.guide().last())),
                when(
                        tour.spotlight().map(now -> now.isPresent() && tour.guide() instanceof Guide.Playable),
                        item(
                                "Pla_y or Pause",
                                "Shortcut+P",
                                () -> ((Guide.Playable) tour.guide()).player().playOrPause())),
                separator(),
                when(searching, item("Previous _Iteration", "Page Up", tabs.algorithm()::previousIteration)),
                when(searching, item("Next I_teration", "Page Down", tabs.algorithm()::nextIteration)),
                separator(),
                when(walking, toggle("F_old τ Steps", stepper.folded())),
                when(
                        walking,
                        item(
                                "_Branch Off from Here",
                                "Shortcut+B",
                                () -> stepper.place().get().ifPresent(tabs::branchOff))));
    }

    private Menu view() {
        ObjectProperty<Palette> palette = bench.settings().palette();
        Menu focus = menu("_Focus");
        for (View view : View.values()) {
            focus.getItems()
                    .add(item(
                            view.title(), "Shortcut+Shift+" + (focus.getItems().size() + 1), () -> panes.focus(view)));
        }
        focus.getItems().addAll(tabs.items());
        return menu(
                "_View",
                focus,
                item("_Maximise or Restore", "Shortcut+M", () -> panes.toggleMaximised(pane().view())),
                item("F_it", "Shortcut+0", () -> pane().canvas().fit()),
                item("Zoom I_n", "Shortcut+Equals", () -> pane().canvas().zoomIn()),
                item("Zoom _Out", "Shortcut+Minus", () -> pane().canvas().zoomOut()),
                separator(),
                item(
                        "_Go to State…",
                        "Shortcut+G",
                        () -> (pane().view().showsSystem() ? pane() : panes.pane(View.IMPLEMENTATION)).goToState()),
                item("Show _Successors", "Shortcut+Down", () -> pane().expand()),
                toggle("Show the ∅ Sin_k", bench.settings().showSink()),
                separator(),
                withKeys("F11", toggle("_Presentation Mode", bench.settings().presenting())),
                choice("_Light Theme", Palette.LIGHT, palette, palette::set),
                choice("_Dark Theme", Palette.DARK, palette, palette::set));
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

    private void checkAll() {
        side.scriptModel().checkAll();
        if (!bench.document().workspace().claims().isEmpty()) {
            bench.verdicts().checkAll();
        }
    }

    private ObservableValue<Boolean> scripted() {
        return bench.document()
                .workspaceProperty()
                .map(workspace -> workspace.script().isPresent());
    }

    private DiagramPane pane() {
        return panes.active().get();
    }

    private Editor editor() {
        return pane().editor();
    }
}
