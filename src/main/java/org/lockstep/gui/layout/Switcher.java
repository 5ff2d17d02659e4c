package org.lockstep.gui.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.controlsfx.control.SegmentedButton;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Items;

/** The controls and the menu items that choose an arrangement and its panes. */
public record Switcher(Layout layout) {
    /** For the end of the menu row. */
    public Region controls() {
        SegmentedButton arrangements = new SegmentedButton();
        Map<Arrangement, ToggleButton> buttons = new EnumMap<>(Arrangement.class);
        Runnable tick = () -> {
            List<ToggleButton> offered =
                    layout.arrangements().stream().map(buttons::get).toList();
            if (!arrangements.getButtons().equals(offered)) {
                arrangements.getButtons().setAll(offered);
            }
            buttons.forEach((each, button) ->
                    button.setSelected(each == layout.state().get().arrangement()));
        };
        for (Arrangement each : Arrangement.values()) {
            ToggleButton button = new ToggleButton(each.title());
            button.setId("arrange-" + each.name().toLowerCase(Locale.ROOT));
            button.setFocusTraversable(false);
            Controls.describe(button, each.purpose(), () -> {
                layout.choose(each);
                tick.run();
            });
            buttons.put(each, button);
        }
        Updates.follow(tick, layout.state());
        arrangements.setFocusTraversable(false);
        MenuButton panes = new MenuButton("Panes", null, panes().toArray(MenuItem[]::new));
        panes.setId("panes");
        panes.getStyleClass().add("flat");
        panes.setFocusTraversable(false);
        HBox row = new HBox(arrangements, panes);
        row.getStyleClass().add("switcher");
        row.setMinWidth(Region.USE_PREF_SIZE);
        return row;
    }

    public List<MenuItem> arrangements() {
        List<MenuItem> items = new ArrayList<>();
        for (Arrangement each : Arrangement.values()) {
            items.add(Items.when(
                    layout.state().map(state -> layout.arrangements().contains(each)),
                    Items.choice(each.title(), each, layout.state().map(Layout.State::arrangement), layout::choose)));
        }
        items.add(Items.separator());
        items.add(Items.item(
                "_Next Arrangement",
                "F7",
                () -> layout.choose(after(layout.state().get().arrangement(), layout.arrangements()))));
        return items;
    }

    public List<MenuItem> panes() {
        List<MenuItem> items = new ArrayList<>();
        for (Part part : Part.values()) {
            items.add(Items.when(
                    layout.state().map(state -> state.available().contains(part)),
                    Items.toggle(
                            part.title(),
                            layout.state().map(state -> state.shown().contains(part)),
                            shown -> {
                                if (shown) {
                                    layout.show(part);
                                } else {
                                    layout.hide(part);
                                }
                            })));
        }
        items.add(Items.separator());
        items.add(Items.menu(
                "Open _Tab",
                Stream.of(Panel.values())
                        .map(panel -> Items.item(panel.title(), () -> layout.show(panel)))
                        .toArray(MenuItem[]::new)));
        items.add(Items.item("_Reset This Arrangement", layout::reset));
        return items;
    }

    /** Goes round to the first. */
    public static <T> T after(T current, List<T> all) {
        return all.get((all.indexOf(current) + 1) % all.size());
    }
}
