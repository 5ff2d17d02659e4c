package org.lockstep.gui.guide;

import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.lockstep.diagram.figure.Meaning;
import org.lockstep.diagram.figure.View;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.jobs.Feed;
import org.lockstep.lts.Lts;

/** The node that the user is pointing at or, failing that, has selected. The other views light up what goes with it. */
public final class Pointer {
    private final Feed<Optional<Target>> target = new Feed<>(Optional.empty());
    private Optional<Target> hovered = Optional.empty();
    private Optional<Target> selected = Optional.empty();

    /**
     * A node of one view.
     *
     * @param system the one that the view shows, if it shows one. Two excerpts of a process may number its states differently
     */
    public record Target(View view, String id, Meaning meaning, Optional<Lts> system) {}

    public Pointer(Answers answers) {
        answers.chosen().feeds(answer -> {
            hovered = Optional.empty();
            select(Optional.empty());
        });
    }

    public ReadOnlyObjectProperty<Optional<Target>> target() {
        return target;
    }

    public void hover(Optional<Target> node) {
        hovered = node;
        target.publish(hovered.or(() -> selected));
    }

    public void select(Optional<Target> node) {
        selected = node;
        target.publish(hovered.or(() -> selected));
    }
}
