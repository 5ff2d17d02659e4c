package org.lockstep.gui;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.layout.Region;
import org.lockstep.diagram.figure.Aspect;
import org.lockstep.diagram.figure.NetworkView;
import org.lockstep.diagram.figure.View;
import org.lockstep.gui.components.ComponentPanes;
import org.lockstep.gui.guide.Perspective;
import org.lockstep.gui.layout.Layout;
import org.lockstep.gui.layout.Part;
import org.lockstep.gui.pane.DiagramPane;
import org.lockstep.gui.pane.PaneGrid;

/** The middle of the window: the four views or, for a network, its components. It sends commands to whichever is shown. */
record Centre(PaneGrid states, ComponentPanes components, Perspective perspective, Layout layout) {
    /** Follows the layout, and returns what there is to show. */
    Optional<Region> arrange() {
        Optional<Region> views = states.arrange().map(Region.class::cast);
        return layout.isShown(Part.CHART) || layout.isShown(Part.STRUCTURE) ? Optional.of(components.root()) : views;
    }

    /** The view that commands from the menus go to. */
    Aspect active() {
        return showsStates() ? states.active().get().view() : components.active();
    }

    /** The picture in front, which may be a map. */
    Aspect inFront() {
        return showsStates() ? states.active().get().aspect() : components.active();
    }

    void focus(Aspect aspect) {
        if (aspect instanceof NetworkView view) {
            components.focus(view);
        } else if (aspect instanceof View view) {
            states.focus(view);
        }
    }

    /** Does one thing to the active one of the four views, or another to the components. */
    Runnable either(Consumer<DiagramPane> onStates, Consumer<ComponentPanes> onComponents) {
        return () -> {
            if (showsStates()) {
                onStates.accept(states.active().get());
            } else {
                onComponents.accept(components);
            }
        };
    }

    private boolean showsStates() {
        return perspective.shown().get() == Perspective.Kind.STATES;
    }
}
