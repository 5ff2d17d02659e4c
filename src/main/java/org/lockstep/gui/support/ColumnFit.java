package org.lockstep.gui.support;

import com.google.common.base.Strings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.TableColumnHeader;

/** Makes each column of a table as wide as what it has shown, and shares out the rest. A table that is too narrow scrolls. */
public final class ColumnFit {
    /** That of the scroll bar, and the border. */
    private static final double MARGIN = 12;

    private final TableView<?> table;
    private final Map<TableColumnBase<?, ?>, Double> needs = new HashMap<>();
    private List<Object> seen = List.of();

    private ColumnFit(TableView<?> table) {
        this.table = table;
    }

    /** Only the rows on screen are measured, as a witness may have a million. */
    public static void install(TableView<?> table) {
        ColumnFit fit = new ColumnFit(table);
        Runnable measure = fit::measure;
        table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        table.itemsProperty().addListener((InvalidationListener) other -> fit.forget());
        table.sceneProperty().addListener((observable, old, scene) -> {
            if (old != null) {
                old.removePostLayoutPulseListener(measure);
            }
            if (scene != null) {
                scene.addPostLayoutPulseListener(measure);
            }
            fit.forget();
        });
    }

    private void forget() {
        needs.clear();
        seen = List.of();
    }

    private void measure() {
        if (!table.isVisible()) {
            return;
        }
        Map<Labeled, TableColumnBase<?, ?>> labels = new LinkedHashMap<>();
        collect(table, labels);
        List<Object> now = List.of(
                table.getWidth(),
                labels.keySet().stream()
                        .map(label -> label.getText() + label.getFont().getSize())
                        .toList());
        if (now.equals(seen)) {
            return;
        }
        if (seen.isEmpty() || !seen.get(0).equals(now.get(0))) {
            needs.clear();
        }
        seen = now;
        labels.forEach((label, column) -> needs.merge(column, need(label), Math::max));
        List<? extends TableColumnBase<?, ?>> columns = table.getVisibleLeafColumns();
        double slack = Math.max(
                0,
                table.getWidth()
                        - MARGIN
                        - columns.stream()
                                .mapToDouble(column -> needs.getOrDefault(column, 0.0))
                                .sum());
        columns.forEach(
                column -> column.setPrefWidth(needs.getOrDefault(column, 0.0) + Math.floor(slack / columns.size())));
    }

    private static void collect(Node node, Map<Labeled, TableColumnBase<?, ?>> labels) {
        if (node instanceof TableCell<?, ?> cell) {
            if (!cell.isEmpty()) {
                labels.put(cell, cell.getTableColumn());
            }
        } else if (node instanceof Label title
                && node.getParent() instanceof TableColumnHeader header
                && header.getTableColumn() != null) {
            labels.put(title, header.getTableColumn());
        } else if (node instanceof Parent parent && node.isVisible()) {
            parent.getChildrenUnmodifiable().forEach(child -> collect(child, labels));
        }
    }

    private static double need(Labeled label) {
        double graphic = label.getGraphic() == null ? 0 : label.getGraphic().prefWidth(-1) + label.getGraphicTextGap();
        return Math.ceil(graphic
                + Controls.width(Strings.nullToEmpty(label.getText()), label)
                + label.getInsets().getLeft()
                + label.getInsets().getRight()
                + label.getFont().getSize() / 2);
    }
}
