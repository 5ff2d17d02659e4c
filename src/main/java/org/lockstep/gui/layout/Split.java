package org.lockstep.gui.layout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;

/** Up to two panes. The divider keeps its share at any size of the window, and only a drag changes that. */
public final class Split extends SplitPane {
    private final Layout layout;
    private Seam seam;
    private boolean dragged;

    /** What the divider was last placed for. */
    private List<Object> placed = List.of();

    public Split(Layout layout, Seam seam) {
        this.layout = layout;
        this.seam = seam;
        setOrientation(seam.orientation);
        setMinSize(0, 0);
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> dragged = isOnDivider((Node) event.getTarget()));
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> dragged = false);
        getItems().addListener((InvalidationListener) changed -> placed = List.of());
        getDividers().addListener((InvalidationListener) changed -> getDividers()
                .forEach(each -> each.positionProperty().addListener((observable, old, share) -> {
                    if (dragged) {
                        layout.setShare(this.seam, share.doubleValue());
                    }
                })));
        layout.state().addListener((observable, old, state) -> {
            if (!old.shares().equals(state.shares())) {
                requestLayout();
            }
        });
    }

    /** From now on it stands for another divider that runs the same way. */
    public void become(Seam other) {
        seam = other;
    }

    /** What is not shown is out of the scene, so that it is not laid out and painted unseen. What stays keeps the focus. */
    public void seat(Optional<? extends Node> first, Optional<? extends Node> second) {
        List<Node> wanted = Stream.<Node>concat(first.stream(), second.stream()).toList();
        getItems().retainAll(wanted);
        for (int place = 0; place < wanted.size(); place++) {
            if (!getItems().contains(wanted.get(place))) {
                getItems().add(place, wanted.get(place));
            }
        }
    }

    /** Itself, unless it has nothing to show. */
    public Optional<Split> ifSeated() {
        return Optional.of(this).filter(split -> !getItems().isEmpty());
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        double share = requireNonNull(layout.state().get().shares().get(seam));
        List<Object> now = List.of(share, getWidth(), getHeight());
        if (!dragged && !now.equals(placed)) {
            placed = now;
            setDividerPositions(share);
            super.layoutChildren();
        }
    }

    private boolean isOnDivider(Node target) {
        Node child = equals(target.getParent()) ? target : target.getParent();
        return child != null
                && equals(child.getParent())
                && child.getStyleClass().contains("split-pane-divider");
    }
}
