package org.lockstep.gui;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.layout.Arrangement;
import org.lockstep.gui.layout.Layout;
import org.lockstep.gui.layout.Part;
import org.lockstep.gui.layout.Seam;
import org.lockstep.gui.layout.Split;
import org.lockstep.gui.layout.Switcher;
import org.lockstep.gui.script.ScriptCommands;
import org.lockstep.gui.sidebar.Sidebar;

/** Seats the panes that the layout shows: the script above the lists, beside the pictures above the tabs. */
record Floor(Layout layout, ScriptCommands script, Sidebar sidebar, Centre centre, BottomTabs tabs) {
    Region install() {
        Split side = new Split(layout, Seam.UNDER_SCRIPT);
        Split rows = new Split(layout, Seam.ABOVE_PANELS);
        Split columns = new Split(layout, Seam.BESIDE_LISTS);
        Updates.follow(
                () -> {
                    boolean focused = columns.isFocusWithin();
                    side.seat(ifShown(Part.SCRIPT, script::root), ifShown(Part.LISTS, sidebar::root));
                    rows.seat(centre.arrange(), ifShown(Part.PANELS, tabs::root));
                    columns.become(layout.isShown(Part.SCRIPT) ? Seam.BESIDE_SCRIPT : Seam.BESIDE_LISTS);
                    columns.seat(side.ifSeated(), rows.ifSeated());
                    if (focused) {
                        Platform.runLater(() -> {
                            if (!columns.isFocusWithin()) {
                                focusFirstPicture();
                            }
                        });
                    }
                },
                layout.state().part(Layout.State::shown));
        layout.state()
                .part(Layout.State::arrangement)
                .addListener((observable, old, now) -> Platform.runLater(this::focusStart));
        return columns;
    }

    /** Where the keys are of most use in this arrangement. */
    void focusStart() {
        if (layout.state().get().arrangement() == Arrangement.WRITE && layout.isShown(Part.SCRIPT)) {
            focus(Part.SCRIPT);
        } else {
            focusFirstPicture();
        }
    }

    void focus(Part part) {
        layout.show(part);
        // A split takes in its panes when it is styled.
        Window.getWindows().forEach(window -> window.getScene().getRoot().applyCss());
        switch (part) {
            case SCRIPT -> script.focus();
            case LISTS -> sidebar.focus();
            case PANELS -> tabs.focus();
            case SPECIFICATION, IMPLEMENTATION, NORMAL_FORM, PRODUCT, CHART, STRUCTURE ->
                centre.focus(part.picture().orElseThrow());
        }
    }

    void focusNext() {
        focus(Switcher.after(layout.active(), List.copyOf(layout.state().get().shown())));
    }

    private void focusFirstPicture() {
        focus(Stream.of(Part.IMPLEMENTATION, Part.CHART)
                .filter(layout::isShown)
                .findFirst()
                .orElse(layout.active()));
    }

    private Optional<Region> ifShown(Part part, Supplier<Region> pane) {
        return layout.isShown(part) ? Optional.of(pane.get()) : Optional.empty();
    }
}
