package org.lockstep.gui.support;

import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lockstep.gui.guide.Guide;
import org.lockstep.gui.guide.Player;
import org.lockstep.gui.jobs.Updates;

/** The buttons that step and play a guide. */
public final class Transport {
    private final Region root;

    @FXML
    private Button first;

    @FXML
    private Button previous;

    @FXML
    private Button next;

    @FXML
    private Button last;

    @FXML
    private Button play;

    @FXML
    private FontIcon playIcon;

    public Transport(Guide guide, Player player) {
        root = Views.load("transport", this);
        Controls.describe(first, "First step (Home)", guide::first);
        Controls.describe(previous, "Previous step (←)", guide::previous);
        Controls.describe(next, "Next step (→)", guide::next);
        Controls.describe(last, "Last step (End)", guide::last);
        Controls.describe(play, "Play or pause", player::playOrPause);
        Updates.follow(
                () -> playIcon.setIconCode(player.playing().get() ? Feather.PAUSE : Feather.PLAY), player.playing());
    }

    public Region root() {
        return root;
    }

    public void show(boolean atStart, boolean atEnd) {
        Stream.of(first, previous).forEach(button -> button.setDisable(atStart));
        Stream.of(next, last).forEach(button -> button.setDisable(atEnd));
        play.setDisable(atStart && atEnd);
    }
}
