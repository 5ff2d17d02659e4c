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
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.lockstep.diagram.figure.View;
import org.lockstep.gui.canvas.Halos;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.sidebar.SystemActions;
import org.lockstep.gui.support.Views;
import org.lockstep.workspace.Claim;

/** The four views in two rows. One can be maximised, and a property needs only the one. */
public final class PaneGrid {
    private final Map<View, DiagramPane> panes = new EnumMap<>(View.class);
    private final SplitPane upper = new SplitPane();
    private final SplitPane lower = new SplitPane();
    private final SplitPane rows = new SplitPane(upper, lower);
    private final StackPane root = new StackPane(rows);
    private final Map<View, StackPane> seats = new EnumMap<>(View.class);
    private final ObjectProperty<Optional<View>> maximised = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<DiagramPane> active = new SimpleObjectProperty<>();
    private final Question question;
    private Optional<View> alone = Optional.empty();

    public PaneGrid(Function<View, DiagramPane> makePane, Document document, Question question, SystemActions systems) {
        this.question = question;
        rows.setOrientation(Orientation.VERTICAL);
        for (View view : View.values()) {
            DiagramPane pane = makePane.apply(view);
            pane.connect(() -> toggleMaximised(view), systems::locate);
            panes.put(view, pane);
            seats.put(view, new StackPane(pane.root()));
            (view.showsSystem() ? upper : lower).getItems().add(seats.get(view));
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
        upper.getDividers()
                .get(0)
                .positionProperty()
                .bindBidirectional(lower.getDividers().get(0).positionProperty());
        document.generation().addListener((observable, old, generation) -> maximised.set(Optional.empty()));
        Views.follow(this::arrange, maximised, question.posedProperty());
    }

    public Region root() {
        return root;
    }

    public DiagramPane pane(View view) {
        return requireNonNull(panes.get(view));
    }

    /** The view that commands from the menus go to: the last one to have had the focus. */
    public ReadOnlyObjectProperty<DiagramPane> active() {
        return active;
    }

    /** The splits between the columns and between the rows. */
    public List<SplitPane> splits() {
        return List.of(upper, rows);
    }

    public void toggleMaximised(View view) {
        maximised.set(maximised.get().isPresent() ? Optional.empty() : Optional.of(view));
        focus(view);
    }

    public void focus(View view) {
        maximised.set(maximised.get().map(other -> view));
        pane(view).canvas().node().requestFocus();
    }

    private void arrange() {
        Optional<View> wanted =
                question.claim() instanceof Claim.Has ? Optional.of(View.IMPLEMENTATION) : maximised.get();
        if (wanted.equals(alone)) {
            return;
        }
        alone.ifPresent(view ->
                requireNonNull(seats.get(view)).getChildren().add(pane(view).root()));
        wanted.ifPresent(view -> root.getChildren().add(pane(view).root()));
        wanted.ifPresent(view -> active.set(pane(view)));
        Stream.concat(alone.stream(), wanted.stream())
                .forEach(view -> pane(view).reframe());
        rows.setVisible(wanted.isEmpty());
        alone = wanted;
    }
}
