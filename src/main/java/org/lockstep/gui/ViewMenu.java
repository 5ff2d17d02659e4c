package org.lockstep.gui;

import static org.lockstep.gui.support.Items.choice;
import static org.lockstep.gui.support.Items.item;
import static org.lockstep.gui.support.Items.menu;
import static org.lockstep.gui.support.Items.separator;
import static org.lockstep.gui.support.Items.toggle;
import static org.lockstep.gui.support.Items.when;
import static org.lockstep.gui.support.Items.withKeys;

import java.util.EnumSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.lockstep.diagram.figure.NetworkView;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.gui.components.ComponentPanes;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.guide.Accounts;
import org.lockstep.gui.guide.Perspective;
import org.lockstep.gui.layout.Layout;
import org.lockstep.gui.layout.Panel;
import org.lockstep.gui.layout.Part;
import org.lockstep.gui.layout.Switcher;
import org.lockstep.gui.pane.DiagramPane;

/** The focus, the zoom and the look of the window. */
record ViewMenu(Settings settings, Floor floor, Accounts accounts, Prompts prompts) {
    Menu make() {
        Centre centre = floor.centre();
        Layout layout = floor.layout();
        Switcher switcher = new Switcher(layout);
        ObjectProperty<Palette> palette = settings.palette();
        Perspective perspective = centre.perspective();
        ObservableValue<Boolean> states = perspective.shown().map(kind -> kind == Perspective.Kind.STATES);
        Menu chart =
                menu("C_hart", ComponentPanes.items(centre.components().chart()).toArray(MenuItem[]::new));
        return menu(
                "_View",
                menu("A_rrangement", switcher.arrangements().toArray(MenuItem[]::new)),
                menu("Pan_es", switcher.panes().toArray(MenuItem[]::new)),
                focus(),
                item("Enlarge or Re_store", "F4", () -> layout.toggleEnlarged(layout.active())),
                item("Hide This Pane", "Shift+F4", () -> layout.hide(layout.active())),
                separator(),
                when(
                        perspective.network(),
                        item(
                                "_Components or States",
                                "Shortcut+K",
                                () -> perspective.choose(
                                        states.getValue() ? Perspective.Kind.COMPONENTS : Perspective.Kind.STATES))),
                item("F_it", "Shortcut+0", zoom(0, pane -> pane.canvas().fit(), ComponentPanes::fit)),
                item(
                        "Zoom I_n",
                        "Shortcut+Equals",
                        zoom(1, pane -> pane.canvas().zoomIn(), ComponentPanes::zoomIn)),
                item(
                        "Zoom _Out",
                        "Shortcut+Minus",
                        zoom(-1, pane -> pane.canvas().zoomOut(), ComponentPanes::zoomOut)),
                separator(),
                when(centre.components().chart().chart().map(Optional::isPresent), chart),
                when(perspective.network(), item("Go to Co_mponent…", "Shortcut+Shift+G", this::goToComponent)),
                item("M_ap of All States", "Shortcut+Shift+M", centre.either(DiagramPane::toggleMap, components -> {})),
                item("_Go to State…", "Shortcut+G", this::goToState),
                when(
                        states,
                        item(
                                "Show S_uccessors",
                                "Shortcut+Down",
                                () -> centre.states().active().get().expand())),
                toggle("Show the ∅ Sin_k", settings.showSink()),
                separator(),
                withKeys("Shortcut+Shift+F", toggle("_Presentation Mode", settings.presenting())),
                choice("_Light Theme", Palette.LIGHT, palette, palette::set),
                choice("_Dark Theme", Palette.DARK, palette, palette::set));
    }

    /** In the script, that changes the size of its text. */
    private Runnable zoom(int step, Consumer<DiagramPane> onStates, Consumer<ComponentPanes> onComponents) {
        return () -> {
            if (floor.script().isFocused()) {
                floor.script().resize(step);
            } else {
                floor.centre().either(onStates, onComponents).run();
            }
        };
    }

    private Menu focus() {
        Layout layout = floor.layout();
        Menu focus = menu(
                "_Focus",
                item("Ne_xt Pane", "F6", floor::focusNext),
                item(
                        "Next _Tab",
                        "F9",
                        () -> focus(Switcher.after(
                                layout.state().get().front(),
                                layout.state().get().panels()))),
                separator());
        for (Part part : EnumSet.range(Part.SCRIPT, Part.STRUCTURE)) {
            MenuItem item = item(part.title(), () -> floor.focus(part));
            focus.getItems()
                    .add(
                            part == Part.SCRIPT
                                    ? when(floor.script().scripted(), item)
                                    : part.picture().orElse(null) instanceof NetworkView
                                            ? when(floor.centre().perspective().network(), item)
                                            : item);
        }
        focus.getItems().add(separator());
        Stream.of(Panel.values()).forEach(panel -> focus.getItems().add(item(panel.title(), () -> focus(panel))));
        return focus;
    }

    private void focus(Panel panel) {
        floor.layout().show(panel);
        floor.focus(Part.PANELS);
    }

    private void goToState() {
        Centre centre = floor.centre();
        View active = centre.states().active().get().view();
        View view = active.showsSystem() ? active : View.IMPLEMENTATION;
        floor.focus(Part.of(view));
        centre.states().pane(view).goToState();
    }

    private void goToComponent() {
        accounts.moment()
                .get()
                .map(now -> now.account().cast())
                .ifPresent(cast -> prompts.text(
                                "Go to Component",
                                "Its name, or the start of that, as in " + cast.name(0) + ":",
                                "",
                                name -> cast.find(name).isPresent()
                                        ? Optional.empty()
                                        : Optional.of("No component is called so."))
                        .filter(unused -> accounts.moment()
                                .get()
                                .filter(now -> now.account().cast().equals(cast))
                                .isPresent())
                        .ifPresent(name -> {
                            floor.centre().perspective().choose(Perspective.Kind.COMPONENTS);
                            accounts.select(cast.find(name));
                        }));
    }
}
