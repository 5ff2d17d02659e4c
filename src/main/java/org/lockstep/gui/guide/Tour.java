package org.lockstep.gui.guide;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.story.Spotlight;
import org.lockstep.gui.jobs.Feed;

/** What the panel in front wants the four views to show. */
public final class Tour {
    private final Guide usual;
    private final Set<Guide> met = new HashSet<>();
    private final Feed<Optional<Spotlight>> spotlight = new Feed<>(Optional.empty());
    private final ObjectProperty<Optional<Figure>> sketch = new SimpleObjectProperty<>(Optional.empty());

    private Guide guide;

    public Tour(Guide usual) {
        this.usual = usual;
        guide = usual;
        follow(Optional.empty());
    }

    public Guide guide() {
        return guide;
    }

    /** Given no guide, goes back to the witness. */
    public void follow(Optional<Guide> next) {
        Guide chosen = next.orElse(usual);
        guide = chosen;
        if (met.add(chosen)) {
            chosen.spotlight().feeds(step -> {
                if (chosen.equals(guide)) {
                    spotlight.publish(step);
                }
            });
        }
        spotlight.publish(chosen.spotlight().get());
    }

    public ReadOnlyObjectProperty<Optional<Spotlight>> spotlight() {
        return spotlight;
    }

    /** A student's own normal form, which stands in for the real one while that is hidden. */
    public ObjectProperty<Optional<Figure>> sketch() {
        return sketch;
    }
}
