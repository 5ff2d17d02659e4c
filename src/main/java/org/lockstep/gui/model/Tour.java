package org.lockstep.gui.model;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.story.Spotlight;

/** What the panel in front wants the four views to show. */
public final class Tour {
    private final Guide usual;
    private final ObjectProperty<Guide> guide;
    private final ObservableValue<Optional<Spotlight>> spotlight;
    private final ObjectProperty<Optional<Figure>> sketch = new SimpleObjectProperty<>(Optional.empty());

    Tour(Guide usual) {
        this.usual = usual;
        guide = new SimpleObjectProperty<>(usual);
        spotlight = guide.flatMap(Guide::spotlight);
    }

    public Guide guide() {
        return guide.get();
    }

    /** Given no guide, goes back to the witness. */
    public void follow(Optional<Guide> next) {
        guide.set(next.orElse(usual));
    }

    public ObservableValue<Optional<Spotlight>> spotlight() {
        return spotlight;
    }

    /** A student's own normal form, which stands in for the real one while that is hidden. */
    public ObjectProperty<Optional<Figure>> sketch() {
        return sketch;
    }
}
