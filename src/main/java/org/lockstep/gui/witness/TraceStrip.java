package org.lockstep.gui.witness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.lockstep.base.Words;
import org.lockstep.diagram.layout.Typeface;
import org.lockstep.diagram.story.Narration;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.guide.Stepper;
import org.lockstep.gui.support.Controls;

/** The witness as a line of actions to click on. Of a long one it shows the stretch around the current step, and always the failure. */
final class TraceStrip {
    private static final int LONGEST_ACTION = 22;
    private static final int LONGEST_ENDING = 30;
    private static final double CHIP_PADDING = 22;
    private static final double PRESENTED_SIZE = 18;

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
        presenting.addListener((observable, old, now) -> update());
    }

    void update() {
        int end = stepper.rows().get().size() - 1;
        if (end < 0) {
            strip.getChildren().clear();
            return;
        }
        Optional<String> ending =
                model.row(end).flatMap(Narration::ending).map(words -> Words.shorten(words, LONGEST_ENDING));
        String fault = ending.orElse(text(end)) + " ✗";
        List<Node> chips =
                stretch(ending.isPresent() ? end : end - 1, strip.getWidth() - 2 * CHIP_PADDING - width(fault));
        Label last = Controls.chip(fault, ending.isEmpty() && stepper.row() == end, stepper::last);
        Controls.markFault(last, true);
        chips.add(last);
        strip.getChildren().setAll(chips);
    }

    /** Of the rows up to {@code end}, as many around the current one as there is room for. */
    private List<Node> stretch(int end, double width) {
        int first = Math.max(0, Math.min(stepper.row(), end));
        int last = first - 1;
        double room = width;
        for (boolean grew = true; grew; ) {
            grew = false;
            if (last < end && width(text(last + 1)) <= room) {
                room -= width(text(++last));
                grew = true;
            }
            if (first > 0 && first <= last && width(text(first - 1)) <= room) {
                room -= width(text(--first));
                grew = true;
            }
        }
        List<Node> chips = new ArrayList<>(
                IntStream.rangeClosed(first, last).mapToObj(this::chip).toList());
        if (first > 0 && first <= last) {
            chips.add(0, new Label("…"));
        }
        if (last < end) {
            chips.add(new Label("…"));
        }
        return chips;
    }

    private Node chip(int row) {
        return Controls.chip(text(row), row == stepper.row(), () -> stepper.goToRow(row));
    }

    private String text(int row) {
        return model.row(row)
                .map(step -> Words.shorten(step.action(), LONGEST_ACTION))
                .orElse("");
    }

    private double width(String text) {
        return Typeface.width(text, presenting.get() ? PRESENTED_SIZE : Typeface.NORMAL) + CHIP_PADDING;
    }
}
