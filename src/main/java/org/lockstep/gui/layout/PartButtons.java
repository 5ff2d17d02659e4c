package org.lockstep.gui.layout;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Controls;

/** The two buttons in a pane's corner, which enlarge it and hide it. */
public final class PartButtons {
    private PartButtons() {}

    /** A pane that stands in for another acts as that one. */
    public static Region of(Layout layout, Supplier<Part> part) {
        Button enlarge = Controls.icon(
                Feather.MAXIMIZE_2, "Enlarge or restore this pane (F4)", () -> layout.toggleEnlarged(part.get()));
        Button hide = Controls.icon(
                Feather.X, "Hide this pane; Panes, at the top right, brings it back", () -> layout.hide(part.get()));
        enlarge.getStyleClass().add("enlarge");
        hide.getStyleClass().add("hide");
        Updates.follow(
                () -> {
                    ((FontIcon) enlarge.getGraphic())
                            .setIconCode(
                                    layout.state().get().enlarged().equals(Optional.of(part.get()))
                                            ? Feather.MINIMIZE_2
                                            : Feather.MAXIMIZE_2);
                    hide.setDisable(!layout.canHide());
                },
                layout.state());
        HBox buttons = new HBox(enlarge, hide);
        buttons.getStyleClass().add("part-buttons");
        buttons.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        return buttons;
    }

    /** For the end of a row of tabs, over which they are stacked. */
    public static Region overTabs(Layout layout, Part part) {
        Region buttons = of(layout, () -> part);
        buttons.getStyleClass().add("over-tabs");
        StackPane.setAlignment(buttons, Pos.TOP_RIGHT);
        return buttons;
    }
}
