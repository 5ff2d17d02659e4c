package org.lockstep.diagram.story;

import java.util.List;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.Highlights;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.lts.Lts;

/** One step of something that runs through the four views: a witness, a search, or a run of the user's. */
public interface Spotlight {
    /** The systems that it runs in, before hiding, the specification first. Of a large process, an excerpt. */
    List<Lts> given();

    /** What a view of something large should be centred on: states, nodes or pairs, by their numbers. */
    List<Integer> centres(View view);

    Highlights highlights(View view, Figure figure);

    /** The part of a view's diagram that exists at this step. */
    default Diagram revealed(View view, Diagram diagram) {
        return diagram;
    }
}
