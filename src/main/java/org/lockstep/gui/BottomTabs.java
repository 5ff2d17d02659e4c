package org.lockstep.gui;

import com.google.common.base.Suppliers;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import org.lockstep.base.Both;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.story.Walk;
import org.lockstep.gui.algorithm.AlgorithmModel;
import org.lockstep.gui.algorithm.AlgorithmPanel;
import org.lockstep.gui.algorithm.ComparisonPanel;
import org.lockstep.gui.explore.ExploreModel;
import org.lockstep.gui.explore.ExplorePanel;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.layout.Layout;
import org.lockstep.gui.layout.Panel;
import org.lockstep.gui.layout.Part;
import org.lockstep.gui.layout.PartButtons;
import org.lockstep.gui.practice.PracticeModel;
import org.lockstep.gui.practice.PracticePanel;
import org.lockstep.gui.rules.RulesPanel;
import org.lockstep.gui.sheet.SheetEditor;
import org.lockstep.gui.state.StatePanel;
import org.lockstep.gui.statistics.StatisticsPanel;
import org.lockstep.gui.support.TraceCopies;
import org.lockstep.gui.text.NotesPanel;
import org.lockstep.gui.text.TextPanel;
import org.lockstep.gui.witness.WitnessPanel;

/** Puts together the panels under the diagrams. Each is made when it first comes to the front. */
final class BottomTabs {
    private final Workbench bench;
    private final AlgorithmModel algorithm;
    private final Supplier<Both<TextPanel>> texts;
    private final ExploreModel exploring;
    private final Window window;
    private final PracticeModel practice;
    private final Supplier<Node> onwards;
    private final Layout layout;
    private final Map<Panel, Tab> tabs = new EnumMap<>(Panel.class);
    private final Map<Panel, Node> made = new EnumMap<>(Panel.class);
    private final TabPane row = new TabPane();
    private final StackPane root = new StackPane(row);

    /** Whether the row is being made to follow the layout, so that a change of tab is not the user's. */
    private boolean following;

    /** {@code onwards} makes what leads from one lesson to the next. */
    BottomTabs(Workbench bench, Window window, Supplier<Node> onwards) {
        this.window = window;
        this.onwards = onwards;
        practice = new PracticeModel(bench.document(), bench.question(), bench.tour(), bench.layout(), bench.jobs());
        this.bench = bench;
        algorithm = new AlgorithmModel(bench.question(), bench.answers());
        exploring = new ExploreModel(bench.question(), bench.jobs());
        texts = Suppliers.memoize(() -> new Both<>(
                new TextPanel(View.SPECIFICATION, bench.document(), bench.question()),
                new TextPanel(View.IMPLEMENTATION, bench.document(), bench.question())));
        layout = bench.layout();
        row.getStyleClass().add("tabs");
        row.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        root.setId("panels");
        root.setMinSize(0, 0);
        root.getChildren().add(PartButtons.overTabs(layout, Part.PANELS));
        layout.watch(() -> Part.PANELS, root);
        Stream.of(Panel.values()).forEach(panel -> tabs.put(panel, tab(panel)));
        Updates.follow(this::follow, layout.state().part(state -> List.of(state.panels(), state.front())));
    }

    Region root() {
        return root;
    }

    AlgorithmModel algorithm() {
        return algorithm;
    }

    /** The commands that edit the sheet, as new items for one menu. */
    List<MenuItem> sheetItems() {
        return new SheetEditor(
                        bench.document(), bench.library(), bench.question(), practice, layout, bench.jobs(), window)
                .items();
    }

    void focus() {
        (layout.state().get().front() == Panel.TEXT ? texts.get().second().area() : row).requestFocus();
    }

    void show(Panel panel) {
        layout.show(panel);
    }

    void editAsText(View view) {
        layout.show(Panel.TEXT);
        root.getScene().getRoot().applyCss();
        (view == View.SPECIFICATION ? texts.get().first() : texts.get().second())
                .area()
                .requestFocus();
    }

    void branchOff(Walk.Place place) {
        exploring.branchOff(place);
        layout.show(Panel.EXPLORE);
    }

    private void follow() {
        Layout.State state = layout.state().get();
        List<Tab> wanted = state.panels().stream().map(tabs::get).toList();
        following = true;
        if (!row.getTabs().equals(wanted)) {
            row.getTabs().setAll(wanted);
        }
        row.getSelectionModel().select(tabs.get(state.front()));
        following = false;
        // A panel is in the scene only while its tab is in front; else it would be styled and laid out unseen.
        tabs.forEach((panel, tab) ->
                tab.setContent(panel == state.front() ? made.computeIfAbsent(panel, this::make) : null));

        // The rules are those of the step that another tab has come to.
        if (state.front() != Panel.RULES) {
            bench.tour()
                    .follow(
                            state.front() == Panel.ALGORITHM
                                    ? Optional.of(algorithm)
                                    : state.front() == Panel.EXPLORE ? Optional.of(exploring) : Optional.empty());
        }
    }

    private Tab tab(Panel panel) {
        Tab tab = new Tab(panel.title());
        tab.selectedProperty().addListener((observable, old, front) -> {
            if (front && !following) {
                layout.show(panel);
            }
        });
        return tab;
    }

    private Node make(Panel panel) {
        return switch (panel) {
            case WITNESS ->
                new WitnessPanel(
                                bench.question(),
                                bench.answers(),
                                bench.stepper(),
                                bench.accounts(),
                                bench.settings(),
                                TraceCopies.items(bench.tour(), bench.notices()),
                                this::branchOff)
                        .root();
            case ALGORITHM ->
                new AlgorithmPanel(algorithm, bench.question(), bench.answers(), bench.prompts(), bench.jobs()).root();
            case COMPARE -> new ComparisonPanel(bench.question(), bench.jobs()).root();
            case EXPLORE -> new ExplorePanel(exploring, bench.question(), bench.accounts()).root();
            case STATE ->
                new StatePanel(bench.question(), bench.answers(), bench.stepper(), bench.pointer(), bench.jobs())
                        .root();
            case PRACTICE -> new PracticePanel(practice, sheetItems(), onwards.get(), bench.jobs()).root();
            case RULES ->
                new RulesPanel(
                                bench.library(),
                                bench.question(),
                                bench.tour(),
                                bench.outputs(),
                                bench.jobs(),
                                bench.notices())
                        .root();
            case TEXT ->
                new HBox(1, texts.get().first().root(), texts.get().second().root());
            case STATISTICS -> new StatisticsPanel(bench.answers(), bench.question()).root();
            case NOTES -> new NotesPanel(bench.document()).root();
        };
    }
}
