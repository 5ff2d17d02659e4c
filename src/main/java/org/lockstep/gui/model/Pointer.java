package org.lockstep.gui.model;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lockstep.diagram.figure.Meaning;
import org.lockstep.diagram.figure.View;

/** The node that the user is pointing at or, failing that, has selected. The other views light up what goes with it. */
public final class Pointer {
    private final ObjectProperty<Optional<Target>> target = new SimpleObjectProperty<>(Optional.empty());
    private Optional<Target> hovered = Optional.empty();
    private Optional<Target> selected = Optional.empty();

    /** A node of one view. */
    public record Target(View view, String id, Meaning meaning) {}

    Pointer(Checks checks) {
        checks.chosen().addListener((observable, old, answer) -> {
            hovered = Optional.empty();
            select(Optional.empty());
        });
    }

    public ReadOnlyObjectProperty<Optional<Target>> target() {
        return target;
    }

    public void hover(Optional<Target> node) {
        hovered = node;
        target.set(hovered.or(() -> selected));
    }

    public void select(Optional<Target> node) {
        selected = node;
        target.set(hovered.or(() -> selected));
    }
}
