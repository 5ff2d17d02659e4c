package org.lockstep.gui.witness;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.lockstep.base.Words;
import org.lockstep.diagram.layout.Typeface;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.guide.Stepper;
import org.lockstep.gui.support.Views;

/** The witness as a line of actions to click on. Of a long one it shows the stretch around the current step. */
final class TraceStrip {
    private static final int LONGEST_ACTION = 22;
    private static final double CHIP_PADDING = 22;
    private static final double PRESENTED_SIZE = 17;

    private final ReadOnlyBooleanProperty presenting;
    private final HBox strip;
    private final WitnessModel model;
    private final Stepper stepper;

    TraceStrip(HBox strip, WitnessModel model, Stepper stepper, Settings settings) {
        presenting = settings.presenting();
        this.strip = strip;
        this.model = model;
        this.stepper = stepper;
        strip.widthProperty().addListener((observable, old, width) -> Platform.runLater(this::update));
    }

    void update() {
        int rows = stepper.rows().get().size();
        int first = stepper.row();
        int last = first;
        double room = strip.getWidth() - 2 * CHIP_PADDING - width(first);
        for (boolean grew = true; grew; ) {
            grew = false;
            if (last + 1 < rows && width(last + 1) <= room) {
                room -= width(++last);
                grew = true;
            }
            if (first > 0 && width(first - 1) <= room) {
                room -= width(--first);
                grew = true;
            }
        }
        List<Node> chips = new ArrayList<>(
                IntStream.rangeClosed(first, last).mapToObj(this::chip).toList());
        if (first > 0) {
            chips.add(0, new Label("…"));
        }
        if (last + 1 < rows) {
            chips.add(new Label("…"));
        }
        strip.getChildren().setAll(chips);
    }

    private Node chip(int row) {
        Label chip = Views.chip(text(row), row == stepper.row(), () -> stepper.goToRow(row));
        Views.markFault(chip, row == stepper.rows().get().size() - 1);
        return chip;
    }

    private String text(int row) {
        return model.row(row)
                .map(step -> Words.shorten(step.action(), LONGEST_ACTION)
                        + (step.place().isLast() ? " ✗" : ""))
                .orElse("");
    }

    private double width(int row) {
        return Typeface.width(text(row), presenting.get() ? PRESENTED_SIZE : Typeface.NORMAL) + CHIP_PADDING;
    }
}
