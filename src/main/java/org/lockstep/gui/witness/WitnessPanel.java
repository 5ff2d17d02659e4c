package org.lockstep.gui.witness;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lockstep.gui.model.Mark;
import org.lockstep.gui.model.Stepper;
import org.lockstep.gui.model.Workbench;
import org.lockstep.gui.support.Views;

/** The verdict in words and, for a failure, the controls and the table of its witness. */
public final class WitnessPanel {
    private static final PseudoClass FAULT = PseudoClass.getPseudoClass("fault");

    private final Stepper stepper;
    private final WitnessModel model;
    private final TraceStrip trace;
    private final StepTable steps;
    private final Region root;

    @FXML
    private Label mark;

    @FXML
    private Label headline;

    @FXML
    private Label explanation;

    @FXML
    private Label elsewhere;

    @FXML
    private Node walk;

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

    @FXML
    private CheckBox fold;

    @FXML
    private HBox strip;

    @FXML
    private Label narration;

    @FXML
    private TableView<Narration> table;

    public WitnessPanel(Workbench bench) {
        stepper = bench.stepper();
        model = new WitnessModel(bench);
        root = Views.load("witness", this);
        trace = new TraceStrip(strip, model, stepper);
        steps = new StepTable(table, model, stepper);
        Views.describe(first, "First step (Home)", stepper::first);
        Views.describe(previous, "Previous step (←)", stepper::previous);
        Views.describe(next, "Next step (→)", stepper::next);
        Views.describe(last, "Last step: what is wrong (End)", stepper::last);
        Views.describe(play, "Play or pause", stepper::playOrPause);
        fold.selectedProperty().bindBidirectional(stepper.folded());
        Views.follow(
                this::showVerdict,
                bench.checks().chosen(),
                bench.checks().answers(),
                bench.question().posedProperty());
        Views.follow(this::showStep, stepper.place(), stepper.folded(), stepper.playing());
    }

    public Region root() {
        return root;
    }

    private void showVerdict() {
        Views.show(model.mark(), mark);
        headline.setText(model.headline());
        explanation.setText(model.explanation());
        elsewhere.setText(model.inOtherModels());
        Views.present(elsewhere, model.mark() == Mark.HOLDS);
    }

    private void showStep() {
        Optional<Narration> current = model.row(stepper.row());
        Views.present(walk, current.isPresent());
        Views.present(table, current.isPresent());
        if (current.isEmpty()) {
            steps.clear();
        }
        current.ifPresent(step -> {
            boolean atEnd = step.place().isLast();
            Stream.of(first, previous).forEach(button -> button.setDisable(stepper.row() == 0));
            Stream.of(next, last).forEach(button -> button.setDisable(atEnd));
            play.setDisable(stepper.rows().get().size() < 2);
            playIcon.setIconCode(stepper.playing().get() ? Feather.PAUSE : Feather.PLAY);
            narration.setText(String.join("\n", step.lines()));
            narration.pseudoClassStateChanged(FAULT, atEnd);
            trace.update();
            steps.update();
        });
    }
}
