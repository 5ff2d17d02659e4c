package org.lockstep.gui.sidebar;

import java.util.List;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.lockstep.base.Words;
import org.lockstep.cspm.assist.Problem;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.layout.Layout;
import org.lockstep.gui.layout.Part;
import org.lockstep.gui.layout.PartButtons;
import org.lockstep.gui.script.FindingLists;
import org.lockstep.gui.script.ScriptCommands;
import org.lockstep.gui.script.ScriptModel;
import org.lockstep.gui.support.Ribbon;

/** The pane of lists. Under a script they are tabs, with its problems and usages. Else the systems stand above the assertions. */
public final class Sidebar {
    private final SystemList systems;
    private final AssertionList assertions;
    private final Layout layout;
    private final StackPane root = new StackPane();
    private final TabPane tabs = new TabPane();
    private final Tab assertionsTab = new Tab("Assertions");
    private final Tab problemsTab = new Tab();
    private final Tab usagesTab = new Tab();
    private final Tab systemsTab = new Tab("Systems");
    private final Region overTabs;
    private final Region systemsHeader;
    private final Region assertionsHeader = header("Assertions");

    public Sidebar(
            SystemList systems, AssertionList assertions, ScriptModel script, ScriptCommands commands, Layout layout) {
        this.systems = systems;
        this.assertions = assertions;
        this.layout = layout;
        root.getStyleClass().add("sidebar");
        root.setId("lists");
        root.setMinSize(0, 0);
        layout.watch(() -> Part.LISTS, root);
        overTabs = PartButtons.overTabs(layout, Part.LISTS);
        systemsHeader = header("Systems", PartButtons.of(layout, () -> Part.LISTS));
        tabs.getStyleClass().add("tabs");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getTabs().setAll(List.of(assertionsTab, problemsTab, systemsTab));
        problemsTab.setContent(FindingLists.problems(script, commands));
        usagesTab.setContent(FindingLists.usages(script, commands));
        problemsTab
                .textProperty()
                .bind(script.problems()
                        .map(all -> all.isEmpty() ? "Problems" : "Problems (" + Words.number(all.size()) + ")"));
        script.problems().addListener((observable, old, now) -> followErrors(hasError(old), hasError(now)));
        script.usages().addListener((InvalidationListener)
                asked -> showUsages(script.usages().getValue()));
        Updates.follow(this::arrange, layout.state().part(Sidebar::isTabbed));
    }

    public Region root() {
        return root;
    }

    public void focus() {
        root.applyCss();
        Node front = isTabbed(layout.state().get())
                ? tabs.getSelectionModel().getSelectedItem().getContent()
                : assertions.root();
        front.lookup(".list-view").requestFocus();
    }

    private static boolean isTabbed(Layout.State state) {
        return state.shown().contains(Part.SCRIPT)
                || (state.available().contains(Part.SCRIPT) && state.enlarged().equals(Optional.of(Part.LISTS)));
    }

    private static boolean hasError(List<Problem> problems) {
        return problems.stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR);
    }

    private void followErrors(boolean before, boolean now) {
        if (now && !before) {
            tabs.getSelectionModel().select(problemsTab);
        } else if (before && !now && problemsTab.isSelected()) {
            tabs.getSelectionModel().select(assertionsTab);
        }
    }

    private void showUsages(List<Span> usages) {
        if (usages.isEmpty()) {
            tabs.getTabs().remove(usagesTab);
            return;
        }
        usagesTab.setText("Usages (" + Words.number(usages.size()) + ")");
        if (!tabs.getTabs().contains(usagesTab)) {
            tabs.getTabs().add(usagesTab);
        }
        layout.show(Part.LISTS);
        tabs.getSelectionModel().select(usagesTab);
    }

    private void arrange() {
        boolean tabbed = isTabbed(layout.state().get());
        assertionsTab.setContent(tabbed ? assertions.root() : null);
        systemsTab.setContent(tabbed ? systems.root() : null);
        VBox.setVgrow(systems.root(), Priority.ALWAYS);
        VBox.setVgrow(assertions.root(), Priority.ALWAYS);
        root.getChildren()
                .setAll(
                        tabbed
                                ? List.of(tabs, overTabs)
                                : List.of(
                                        new VBox(systemsHeader, systems.root(), assertionsHeader, assertions.root())));
    }

    private static Region header(String title, Node... buttons) {
        Label heading = new Label(title);
        heading.getStyleClass().add("heading");
        HBox.setHgrow(heading, Priority.ALWAYS);
        Ribbon header = new Ribbon();
        header.getStyleClass().add("header");
        header.getChildren().add(heading);
        header.getChildren().addAll(buttons);
        return header;
    }
}
