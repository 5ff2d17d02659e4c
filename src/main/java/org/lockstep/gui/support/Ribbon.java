package org.lockstep.gui.support;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.HPos;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/**
 * A row that never cuts its text. Where it is too narrow, those of the style class "spare" are left out, the last first.
 * Then the one that grows gets a row of its own below, and the others wrap.
 */
public final class Ribbon extends HBox {
    private static final double ROW_GAP = 3;

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        double room = width < 0 ? Double.MAX_VALUE : width - snappedLeftInset() - snappedRightInset();
        return snappedTopInset()
                + snappedBottomInset()
                + Math.max(
                        0,
                        rows(room).stream()
                                        .mapToDouble(row -> height(row, room) + ROW_GAP)
                                        .sum()
                                - ROW_GAP);
    }

    @Override
    protected void layoutChildren() {
        double room = getWidth() - snappedLeftInset() - snappedRightInset();
        List<List<Node>> rows = rows(room);
        getManagedChildren().stream()
                .filter(Ribbon::isSpare)
                .forEach(child -> child.setVisible(rows.stream().anyMatch(row -> row.contains(child))));
        double top = snappedTopInset() + Math.max(0, getHeight() - computePrefHeight(getWidth())) / 2;
        for (List<Node> row : rows) {
            double height = height(row, room);
            double slack = Math.max(0, room - width(row));
            double left = snappedLeftInset()
                    + (getAlignment().getHpos() == HPos.RIGHT && row.stream().noneMatch(Ribbon::grows) ? slack : 0);
            for (Node child : row) {
                double width = Math.min(room, width(child) + (grows(child) ? slack : 0));
                double own = snapSizeY(child.prefHeight(width));
                child.resizeRelocate(left, snapPositionY(top + (height - own) / 2), width, own);
                left += width + getSpacing();
            }
            top += height + ROW_GAP;
        }
    }

    private List<List<Node>> rows(double room) {
        List<Node> kept = new ArrayList<>(getManagedChildren());
        for (int last = kept.size() - 1; last >= 0 && width(kept) > room; last--) {
            if (isSpare(kept.get(last))) {
                kept.remove(last);
            }
        }
        if (width(kept) <= room) {
            return List.of(kept);
        }
        List<List<Node>> rows = new ArrayList<>();
        List<Node> row = new ArrayList<>();
        for (Node child : kept.stream().filter(each -> !grows(each)).toList()) {
            if (!row.isEmpty() && width(row) + getSpacing() + width(child) > room) {
                rows.add(row);
                row = new ArrayList<>();
            }
            row.add(child);
        }
        rows.add(row);
        kept.stream().filter(child -> grows(child) && width(child) > 0).forEach(child -> rows.add(List.of(child)));
        return rows;
    }

    private double width(List<Node> row) {
        return row.stream().mapToDouble(child -> width(child) + getSpacing()).sum() - getSpacing();
    }

    private double width(Node child) {
        return snapSizeX(Math.max(child.minWidth(-1), child.prefWidth(-1)));
    }

    private double height(List<Node> row, double room) {
        return row.stream()
                .mapToDouble(child -> snapSizeY(child.prefHeight(Math.min(room, width(child)))))
                .max()
                .orElse(0);
    }

    private static boolean grows(Node child) {
        return getHgrow(child) == Priority.ALWAYS;
    }

    private static boolean isSpare(Node child) {
        return child.getStyleClass().contains("spare");
    }
}
