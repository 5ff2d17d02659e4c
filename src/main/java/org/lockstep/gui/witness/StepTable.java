package org.lockstep.gui.witness;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.ObservableListBase;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.lockstep.account.Chronicle;
import org.lockstep.account.Vectors;
import org.lockstep.base.Words;
import org.lockstep.diagram.story.Narration;
import org.lockstep.gui.guide.Accounts;
import org.lockstep.gui.guide.Stepper;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.ColumnFit;
import org.lockstep.gui.support.Grids;
import org.lockstep.lts.Variable;
import org.lockstep.refinement.Assertion;

/** The table that sets both sides against each other, step by step. Its rows are made only when they are seen. */
final class StepTable {
    private static final int ROWS_ABOVE = 2;

    private final TableView<Narration> table;
    private final WitnessModel model;
    private final Stepper stepper;

    private final TableColumn<Narration, String> specification;
    private final PauseTransition nextFrame = new PauseTransition(Duration.millis(40));

    private final PauseTransition idle = new PauseTransition(Duration.seconds(2));

    /** Those of a file's state vector. */
    private final List<TableColumn<Narration, ?>> parameters = new ArrayList<>();

    private boolean updating;

    StepTable(TableView<Narration> table, WitnessModel model, Stepper stepper, Accounts accounts) {
        this.table = table;
        this.model = model;
        this.stepper = stepper;
        nextFrame.setOnFinished(event -> show(model.rows()));

        // Spare rows keep their last items until the table makes its rows anew. After an edit they are soon used again.
        idle.setOnFinished(event -> {
            if (table.getItems().isEmpty()) {
                table.refresh();
            }
        });
        table.setPlaceholder(new Region());
        ColumnFit.install(table);
        Grids.column(table, "Step", step -> Words.number(step.place().position()));
        Grids.column(table, "Action", Narration::action);
        Grids.column(table, "State", Narration::state);
        specification = Grids.column(table, "Specification", Narration::specificationStates);
        TableColumn<Narration, String> changes = Grids.column(
                table,
                "Changes",
                step -> accounts.moment()
                        .get()
                        .map(Accounts.Moment::account)
                        .filter(account ->
                                step.place().position() <= account.chronicle().last()
                                        && account.failure().isPresent())
                        .flatMap(account -> account.chronicle().row(step.place().position()))
                        .map(StepTable::changes)
                        .orElse(""));
        Updates.follow(
                () -> {
                    changes.setVisible(accounts.moment()
                            .get()
                            .filter(now -> now.account().chronicle().rows().stream()
                                    .anyMatch(row -> !changes(row).isEmpty()))
                            .isPresent());
                    table.refresh();
                },
                accounts.moment().part(now -> now.map(each -> each.account().chronicle())));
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
        if (!table.getItems().isEmpty()) {
            fill(List.of());
            idle.playFromStart();
        }
    }

    private static String changes(Chronicle.Row row) {
        return row.parts().get(0).changed().stream().map(Variable::brief).collect(joining(" "));
    }

    private void addParameters(Vectors vectors) {
        for (String name : vectors.columns()) {
            TableColumn<Narration, Vectors.Cell> column = new TableColumn<>(name);
            int index = vectors.columns().indexOf(name);
            column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(vectors.cells(
                            cell.getValue().from(), cell.getValue().place().position())
                    .get(index)));
            column.setCellFactory(unused -> new ValueCell());
            column.setSortable(false);
            column.setReorderable(false);

            parameters.add(column);
        }
        table.getColumns().addAll(parameters);
    }

    /** Marks a value that has just changed. */
    private static final class ValueCell extends TableCell<Narration, Vectors.Cell> {
        @Override
        protected void updateItem(Vectors.@Nullable Cell cell, boolean empty) {
            super.updateItem(cell, empty);
            setText(cell == null ? null : cell.value());
            setTooltip(cell == null ? null : new Tooltip(cell.value()));
            getStyleClass().remove("changed");
            if (cell != null && cell.changed()) {
                getStyleClass().add("changed");
            }
        }
    }

    private void fill(List<Narration> rows) {
        updating = true;
        table.getColumns().removeAll(parameters);
        parameters.clear();
        rows.stream()
                .findFirst()
                .ifPresent(first ->
                        addParameters(Vectors.along(first.place().walk().run())));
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
