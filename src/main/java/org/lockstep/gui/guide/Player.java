package org.lockstep.gui.guide;

import java.util.function.BooleanSupplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.util.Duration;

/** Steps through something at a steady pace, until its end. */
public final class Player {
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final BooleanSupplier atEnd;
    private final Runnable step;
    private final Runnable rewind;
    private final Timeline clock;

    public Player(Duration pace, BooleanSupplier atEnd, Runnable step, Runnable rewind) {
        this.atEnd = atEnd;
        this.step = step;
        this.rewind = rewind;
        clock = new Timeline(new KeyFrame(pace, tick -> advance(step)));
        clock.setCycleCount(Animation.INDEFINITE);
    }

    public ReadOnlyBooleanProperty playing() {
        return playing;
    }

    /** Plays from here or, at the end, from the start. */
    public void playOrPause() {
        if (playing.get()) {
            pause();
        } else {
            playing.set(true);
            clock.playFromStart();
            advance(atEnd.getAsBoolean() ? rewind : step);
        }
    }

    public void pause() {
        clock.stop();
        playing.set(false);
    }

    private void advance(Runnable move) {
        move.run();
        if (atEnd.getAsBoolean()) {
            pause();
        }
    }
}
