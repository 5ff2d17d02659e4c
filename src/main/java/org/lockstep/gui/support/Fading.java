package org.lockstep.gui.support;

import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.util.Duration;

/** Fades a picture that is of an earlier version. One that is replaced at once does not flicker. */
public final class Fading {
    private static final PseudoClass OUTDATED = PseudoClass.getPseudoClass("outdated");
    private static final Duration PATIENCE = Duration.millis(150);

    private final Node picture;
    private final PauseTransition waiting = new PauseTransition(PATIENCE);

    public Fading(Node picture) {
        this.picture = picture;
        waiting.setOnFinished(late -> picture.pseudoClassStateChanged(OUTDATED, true));
    }

    public void outdate(boolean outdated) {
        if (outdated) {
            waiting.play();
        } else {
            waiting.stop();
            picture.pseudoClassStateChanged(OUTDATED, false);
        }
    }
}
