package org.lockstep.gui;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.lockstep.diagram.View;
import org.lockstep.gui.model.Workbench;
import org.lockstep.gui.statistics.StatisticsPanel;
import org.lockstep.gui.support.Items;
import org.lockstep.gui.text.NotesPanel;
import org.lockstep.gui.text.TextPanel;
import org.lockstep.gui.witness.WitnessPanel;

/** The panels under the diagrams. */
final class BottomTabs {
    private final TextPanel specification;
    private final TextPanel implementation;
    private final Tab text;
    private final TabPane root = new TabPane();

    BottomTabs(Workbench bench) {
        specification = new TextPanel(View.SPECIFICATION, bench);
        implementation = new TextPanel(View.IMPLEMENTATION, bench);
        root.setId("tabs");
        root.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        add("Witness", new WitnessPanel(bench).root());
        text = add("Text", new HBox(1, specification.root(), implementation.root()));
        add("Statistics", new StatisticsPanel(bench.checks()).root());
        add("Notes", new NotesPanel(bench.document()).root());
    }

    Region root() {
        return root;
    }

    /** An item for each tab, which brings it to the front. */
    List<MenuItem> items() {
        return root.getTabs().stream()
                .map(tab -> Items.item(tab.getText(), () -> {
                    root.getSelectionModel().select(tab);
                    root.requestFocus();
                }))
                .toList();
    }

    /** A panel is in the scene only while its tab is in front; else it would be styled and laid out unseen. */
    private Tab add(String title, Node panel) {
        Tab tab = new Tab(title);
        tab.contentProperty().bind(tab.selectedProperty().map(front -> front ? panel : null));
        root.getTabs().add(tab);
        return tab;
    }

    void editAsText(View view) {
        root.getSelectionModel().select(text);
        (view == View.SPECIFICATION ? specification : implementation).focus();
    }
}
