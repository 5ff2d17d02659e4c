package org.lockstep.gui.pane;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.Request;
import org.lockstep.diagram.figure.Wording;
import org.lockstep.diagram.layout.AutomaticLayout;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.layout.Room;
import org.lockstep.diagram.layout.Router;
import org.lockstep.geometry.Placement;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.lts.Monitor;

/** Holds one view's picture, and makes it off the FX thread unless the user has drawn it. */
final class Easel {
    final ObjectProperty<Picture> picture = new SimpleObjectProperty<>(Picture.saying(""));

    private final Jobs.Slot slot;
    private Optional<Request> requested = Optional.empty();
    private Placement requestedPlacement = Placement.NONE;
    private boolean isDrawn;

    /** The last automatic layout, which serves again while the figure stays the same. For the pictures' thread. */
    private Diagram laidOut = Diagram.EMPTY;

    /** The last that was made from nothing. Small edits start from this one, so that flaws do not add up. */
    private Diagram fresh = Diagram.EMPTY;

    Easel(Jobs jobs) {
        slot = jobs.forPictures();
    }

    /** What the picture answers; empty while that is outdated. */
    Optional<Request> request() {
        return requested.filter(request -> picture.get().current());
    }

    boolean isMendable() {
        return !isDrawn
                && request()
                        .filter(request -> !(request instanceof Request.OfSketch))
                        .isPresent();
    }

    boolean isMended() {
        return isMendable() && !requestedPlacement.positions().isEmpty();
    }

    /** Shows a placement without keeping it. */
    void propose(Figure figure, Placement placement) {
        slot.abandon();
        picture.set(new Picture(Router.route(figure, placement), true, ""));
    }

    /** A drawing is routed at once, so that it keeps up with the mouse. Any other picture may have been mended. */
    void show(Request request, Placement drawn, Placement mended) {
        Placement placement = drawn.positions().isEmpty() && !(request instanceof Request.OfSketch) ? mended : drawn;
        if (requested.equals(Optional.of(request)) && placement.equals(requestedPlacement)) {
            return;
        }
        boolean sameSubject = requested.map(Request::subject).equals(Optional.of(request.subject()));
        boolean wasDrawn = isDrawn;
        requested = Optional.of(request);
        requestedPlacement = placement;
        isDrawn = !drawn.positions().isEmpty();
        if (isDrawn) {
            propose(request.figure(Wording.SHORT, new Monitor()), placement);
            return;
        }
        if (!sameSubject || wasDrawn) {
            picture.set(picture.get().outdated());
        }
        slot.start(
                job -> layOut(request.figure(Wording.SHORT, job.monitor()), placement, job.monitor()),
                diagram -> picture.set(new Picture(diagram, true, "")),
                failure -> picture.set(Picture.saying(failure.message())));
    }

    private Diagram layOut(Figure figure, Placement mended, Monitor monitor) {
        if (figure.isPlacedBy(mended)) {
            return Router.route(figure, mended);
        }
        if (!laidOut.figure().equals(figure)) {
            Optional<Diagram> carried = Optional.of(fresh)
                    .filter(unused -> figure.notice().isEmpty())
                    .flatMap(last -> AutomaticLayout.after(last, figure, monitor));
            laidOut = carried.orElseGet(() -> AutomaticLayout.of(figure, Room.PANE, monitor));
            fresh = carried.isPresent() ? fresh : laidOut;
        }
        return laidOut;
    }

    void withdraw(Picture instead) {
        slot.abandon();
        requested = Optional.empty();
        picture.set(instead);
    }
}
