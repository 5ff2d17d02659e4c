package org.lockstep.gui;

import static org.lockstep.gui.support.Items.choice;
import static org.lockstep.gui.support.Items.item;
import static org.lockstep.gui.support.Items.menu;
import static org.lockstep.gui.support.Items.separator;
import static org.lockstep.gui.support.Items.toggle;
import static org.lockstep.gui.support.Items.withKeys;

import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Menu;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.pane.DiagramPane;
import org.lockstep.gui.pane.PaneGrid;

/** The focus, the zoom and the look of the window. */
record ViewMenu(Settings settings, PaneGrid panes, BottomTabs tabs) {
    Menu make() {
        ObjectProperty<Palette> palette = settings.palette();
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
                toggle("Show the ∅ Sin_k", settings.showSink()),
                separator(),
                withKeys("F11", toggle("_Presentation Mode", settings.presenting())),
                choice("_Light Theme", Palette.LIGHT, palette, palette::set),
                choice("_Dark Theme", Palette.DARK, palette, palette::set));
    }

    private DiagramPane pane() {
        return panes.active().get();
    }
}
