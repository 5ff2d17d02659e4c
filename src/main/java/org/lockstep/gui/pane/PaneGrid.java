package org.lockstep.gui.pane;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.Region;
import org.lockstep.diagram.figure.View;
import org.lockstep.gui.canvas.Halos;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.layout.Layout;
import org.lockstep.gui.layout.Part;
import org.lockstep.gui.layout.Seam;
import org.lockstep.gui.layout.Split;
import org.lockstep.gui.sidebar.SystemActions;

/** Those of the four views that are shown: the systems above their workings. */
public final class PaneGrid {
    private final Map<View, DiagramPane> panes = new EnumMap<>(View.class);
    private final ObjectProperty<DiagramPane> active = new SimpleObjectProperty<>();
    private final Layout layout;
    private final Split upper;
    private final Split lower;
    private final Split rows;
    private List<View> shown = List.of();

    public PaneGrid(Function<View, DiagramPane> makePane, Layout layout, Question question, SystemActions systems) {
        this.layout = layout;
        upper = new Split(layout, Seam.BETWEEN_VIEWS);
        lower = new Split(layout, Seam.BETWEEN_VIEWS);
        rows = new Split(layout, Seam.ABOVE_WORKINGS);
        for (View view : View.values()) {
            DiagramPane pane = makePane.apply(view);
            pane.connect(layout, systems::locate);
            panes.put(view, pane);
            pane.root().focusWithinProperty().addListener((observable, old, focused) -> {
                if (focused) {
                    active.set(pane);
                    if (view.showsSystem()) {
                        systems.selected().set(question.posed().name(view));
                    }
                }
            });
        }
        active.set(pane(View.IMPLEMENTATION));
        active.addListener((observable, old, pane) -> old.editor().select(Halos.NONE));
    }

    public DiagramPane pane(View view) {
        return requireNonNull(panes.get(view));
    }

    /** The view that commands from the menus go to: the last one to have had the focus. */
    public ReadOnlyObjectProperty<DiagramPane> active() {
        return active;
    }

    public void focus(View view) {
        pane(view).canvas().node().requestFocus();
    }

    /** Follows the layout, and returns what there is to show. */
    public Optional<Split> arrange() {
        List<View> wanted = Stream.of(View.values())
                .filter(view -> layout.isShown(Part.of(view)))
                .toList();
        if (!wanted.equals(shown)) {
            shown = wanted;
            upper.seat(seated(View.SPECIFICATION), seated(View.IMPLEMENTATION));
            lower.seat(seated(View.NORMAL_FORM), seated(View.PRODUCT));
            rows.seat(upper.ifSeated(), lower.ifSeated());
            shown.forEach(view -> pane(view).reframe());
            if (!shown.contains(active.get().view())) {
                active.get().editor().select(Halos.NONE);
                active.set(pane(
                        shown.isEmpty() || shown.contains(View.IMPLEMENTATION) ? View.IMPLEMENTATION : shown.get(0)));
            }
        }
        return rows.ifSeated();
    }

    private Optional<Region> seated(View view) {
        return Optional.of(pane(view).root()).filter(root -> shown.contains(view));
    }
}
