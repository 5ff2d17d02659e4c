package org.lockstep.gui.witness;

import java.util.Objects;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.ObservableListBase;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.lockstep.gui.model.Stepper;
import org.lockstep.lts.Words;
import org.lockstep.refinement.Assertion;

/** The table that sets both sides against each other, step by step. Its rows are made only when they are seen. */
final class StepTable {
    private static final int ROWS_ABOVE = 2;

    private final TableView<Integer> table;
    private final WitnessModel model;
    private final Stepper stepper;
    private final TableColumn<Integer, String> implementation;
    private final TableColumn<Integer, String> specification;
    private boolean updating;

    StepTable(TableView<Integer> table, WitnessModel model, Stepper stepper) {
        this.table = table;
        this.model = model;
        this.stepper = stepper;
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        column("Step", 56, step -> Words.number(step.place().position())).setMinWidth(44);
        column("Action", 130, Narration::action);
        implementation = column("Implementation", 120, Narration::state);
        specification = column("Specification may be in", 190, Narration::specificationStates);
        table.getSelectionModel().selectedIndexProperty().addListener((observable, old, row) -> {
            if (!updating && row.intValue() >= 0) {
                stepper.goToRow(row.intValue());
            }
        });
        stepper.rows().addListener(observable -> fill(stepper.rows().get().size()));
    }

    void update() {
        boolean refinement = model.row(0)
                .filter(step -> step.assertion() instanceof Assertion.Refinement)
                .isPresent();
        specification.setVisible(refinement);
        implementation.setText(refinement ? "Implementation" : "State");
        if (table.getSelectionModel().getSelectedIndex() != stepper.row()) {
            updating = true;
            table.getSelectionModel().clearAndSelect(stepper.row());
            table.scrollTo(Math.max(0, stepper.row() - ROWS_ABOVE));
            updating = false;
        }
    }

    private void fill(int rows) {
        updating = true;
        table.getSelectionModel().clearSelection();
        table.setItems(new ObservableListBase<>() {
            @Override
            public Integer get(int row) {
                return Objects.checkIndex(row, rows);
            }

            @Override
            public int size() {
                return rows;
            }
        });
        table.refresh();
        updating = false;
    }

    private TableColumn<Integer, String> column(String title, double width, Function<Narration, String> text) {
        TableColumn<Integer, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell ->
                new ReadOnlyStringWrapper(model.row(cell.getValue()).map(text).orElse("")));
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        table.getColumns().add(column);
        return column;
    }
}
