package org.lockstep.gui.support;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.lockstep.base.Words;
import org.lockstep.refinement.Algorithm;
import org.lockstep.refinement.Counters;

/** Small tables of figures. */
public final class Grids {
    private Grids() {}

    public static List<List<String>> counters(String title, Algorithm algorithm, Counters counters) {
        String store = algorithm == Algorithm.PLAIN ? "Visited" : "Antichain";
        return List.of(
                List.of(title, "Pairs"),
                List.of("Working, at most", Words.number(counters.workingMax())),
                List.of(store + " hits", Words.number(counters.antichainHits())),
                List.of(store + " misses", Words.number(counters.antichainMisses())),
                List.of(store + ", at most", Words.number(counters.antichainMax())));
    }

    /** The first row holds the headings. */
    public static void fill(GridPane grid, List<List<String>> rows) {
        grid.getChildren().clear();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                Label cell = new Label(rows.get(row).get(column));
                cell.getStyleClass().add(row == 0 ? "heading" : "figure");
                cell.setMinWidth(Region.USE_PREF_SIZE);
                GridPane.setHalignment(cell, column == 0 ? HPos.LEFT : HPos.RIGHT);
                grid.add(cell, column, row);
            }
        }
    }

    /** Adds a column of texts to a table whose order is its meaning. */
    public static <R> TableColumn<R, String> column(TableView<R> table, String title, Function<R, String> text) {
        TableColumn<R, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));

        column.setSortable(false);
        column.setReorderable(false);
        table.getColumns().add(column);
        return column;
    }
}
