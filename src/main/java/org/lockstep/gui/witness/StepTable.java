package org.lockstep.gui.witness;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.collections.ObservableListBase;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.lockstep.base.Words;
import org.lockstep.diagram.story.Narration;
import org.lockstep.gui.guide.Stepper;
import org.lockstep.gui.support.Grids;
import org.lockstep.refinement.Assertion;

/** The table that sets both sides against each other, step by step. Its rows are made only when they are seen. */
final class StepTable {
    private static final int ROWS_ABOVE = 2;

    private final TableView<Narration> table;
    private final WitnessModel model;
    private final Stepper stepper;

    private final TableColumn<Narration, String> specification;
    private final PauseTransition nextFrame = new PauseTransition(Duration.millis(40));
    private boolean updating;

    StepTable(TableView<Narration> table, WitnessModel model, Stepper stepper) {
        this.table = table;
        this.model = model;
        this.stepper = stepper;
        nextFrame.setOnFinished(event -> show(model.rows()));
        table.setPlaceholder(new Region());
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        Grids.column(table, "Step", 56, step -> Words.number(step.place().position()))
                .setMinWidth(44);
        Grids.column(table, "Action", 140, Narration::action);
        Grids.column(table, "State", 120, Narration::state);
        specification = Grids.column(table, "Specification", 170, Narration::specificationStates);
        table.getSelectionModel().selectedIndexProperty().addListener((observable, old, row) -> {
            if (!updating && row.intValue() >= 0) {
                stepper.goToRow(row.intValue());
            }
        });
    }

    /** Filling the table is the slowest part of showing a witness, so that gets a frame of its own. */
    void update() {
        if (table.getItems().isEmpty()) {
            nextFrame.playFromStart();
        } else {
            show(model.rows());
        }
    }

    private void show(List<Narration> rows) {
        if (rows.isEmpty()) {
            return;
        }
        if (rows.size() != table.getItems().size()
                || !rows.get(0).equals(table.getItems().get(0))) {
            fill(rows);
        }
        boolean refinement = rows.get(0).assertion() instanceof Assertion.Refinement;
        specification.setVisible(refinement);

        if (table.getSelectionModel().getSelectedIndex() != stepper.row()) {
            updating = true;
            table.getSelectionModel().clearAndSelect(stepper.row());
            table.scrollTo(Math.max(0, stepper.row() - ROWS_ABOVE));
            updating = false;
        }
    }

    /** Lets go of a witness that is no longer shown. */
    void clear() {
        fill(List.of());
        // Spare rows keep their last items until the table makes its rows anew.
        table.refresh();
    }

    private void fill(List<Narration> rows) {
        updating = true;
        table.getSelectionModel().clearSelection();
        table.setItems(new ObservableListBase<>() {
            @Override
            public Narration get(int row) {
                return rows.get(row);
            }

            @Override
            public int size() {
                return rows.size();
            }
        });
        updating = false;
    }
}
