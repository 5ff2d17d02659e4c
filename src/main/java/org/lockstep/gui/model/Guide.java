package org.lockstep.gui.model;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.lockstep.diagram.story.Spotlight;

/** Leads through the four views step by step. The arrow keys go to the guide of the panel that is in front. */
public interface Guide {
    ObservableValue<Optional<Spotlight>> spotlight();

    void first();

    void previous();

    void next();

    void last();

    /** A guide that can also step by itself. */
    interface Playable extends Guide {
        Player player();
    }
}
