package org.lockstep.gui.pane;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lockstep.diagram.figure.Highlights;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.story.Spotlight;
import org.lockstep.diagram.story.Walk;
import org.lockstep.geometry.Link;
import org.lockstep.gui.canvas.GraphCanvas;

/** Keeps in sight what matters in one view: the current step, and an arrow that has just been drawn. */
final class Tracking {
    private final GraphCanvas canvas;
    private final PaneModel model;

    /** The arrows of the last picture that was no preview. */
    private Set<Link> arrows = Set.of();

    Tracking(GraphCanvas canvas, PaneModel model) {
        this.canvas = canvas;
        this.model = model;
    }

    /** A step of the user's takes even a held view along; a new verdict after an edit does not. */
    void stepped(Optional<Spotlight> old, Optional<Spotlight> place) {
        if (old.isPresent() && place.isPresent() && !isOtherWitness(old.get(), place.get())) {
            revealStep();
        }
    }

    /** For each time that the canvas has been given a picture. */
    void shown(Picture picture) {
        if (!canvas.viewport().isHeld()) {
            revealStep();
        }
        if (picture.current() && model.editor().preview().getValue().isEmpty()) {
            revealNewArrow(picture.diagram());
        }
    }

    private static boolean isOtherWitness(Spotlight old, Spotlight next) {
        return old instanceof Walk.Place from
                && next instanceof Walk.Place to
                && !from.walk().equals(to.walk());
    }

    /** An arrow that has just been drawn may have been routed round the others, and out of sight. */
    private void revealNewArrow(Diagram diagram) {
        List<Diagram.Arrow> added = diagram.arrows().stream()
                .filter(arrow -> !arrows.contains(arrow.link()))
                .toList();
        arrows = diagram.arrows().stream().map(Diagram.Arrow::link).collect(Collectors.toSet());
        if (added.size() == 1
                && canvas.viewport()
                        .visible()
                        .touches(diagram.shape(added.get(0).link().to())
                                .orElseThrow()
                                .outline()
                                .box())) {
            canvas.viewport().include(added.get(0).label());
            canvas.repaint();
        }
    }

    private void revealStep() {
        Highlights highlights = model.highlights();
        model.focus(highlights)
                .ifPresent(id -> canvas.reveal(
                        id,
                        highlights.path().stream()
                                .filter(link -> link.from().equals(id))
                                .map(Link::to)
                                .toList()));
    }
}
