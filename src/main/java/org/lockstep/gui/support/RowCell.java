package org.lockstep.gui.support;

import java.util.List;
import java.util.function.Function;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/** A row of a list that is never cut. Its text wraps, and what ends it stands beside that, or under it where there is little room. */
public final class RowCell<T> extends ListCell<T> {
    private static final double GAP = 6;

    /** The share of a row that its ends may take, if the text must wrap for them. */
    private static final double ENDS = 0.42;

    private final Function<T, Row> rows;
    private final Label text = Controls.paragraph("");
    private final FlowPane ends = new FlowPane(GAP, 2);
    private final Body body = new Body();

    /** What a row shows, from left to right. */
    public record Row(Node sign, String text, List<Node> ends) {}

    public RowCell(Function<T, Row> rows) {
        this.rows = rows;
        setPrefWidth(0);
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        ends.setAlignment(Pos.CENTER_RIGHT);
    }

    @Override
    protected void updateItem(@Nullable T item, boolean empty) {
        super.updateItem(item, empty);
        setGraphic(item == null ? null : body);
        if (item != null) {
            Row row = rows.apply(item);
            text.setText(row.text());
            setAccessibleText(row.text());
            ends.getChildren().setAll(row.ends());
            body.getChildren().setAll(row.sign(), text, ends);
        }
    }

    @Override
    protected double computePrefHeight(double width) {
        double outer = snappedTopInset() + snappedBottomInset();
        return getItem() == null
                ? outer + getFont().getSize() * 2
                : outer + body.arrange(inner(width > 0 ? width : getWidth()), false);
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        body.resizeRelocate(
                snappedLeftInset(),
                snappedTopInset(),
                inner(getWidth()),
                getHeight() - snappedTopInset() - snappedBottomInset());
    }

    private double inner(double width) {
        return Math.max(1, width - snappedLeftInset() - snappedRightInset());
    }

    private final class Body extends Pane {
        @Override
        protected void layoutChildren() {
            arrange(getWidth(), true);
        }

        /** Returns the height that it takes. */
        double arrange(double width, boolean placing) {
            Node sign = getChildren().get(0);
            double left = sign.prefWidth(-1) == 0 ? 0 : Math.ceil(sign.prefWidth(-1)) + GAP;
            double room = Math.max(1, width - left);
            double wanted = ends.getChildren().stream()
                    .mapToDouble(end -> Math.ceil(end.prefWidth(-1)) + GAP)
                    .sum();
            boolean beside = wanted + text.prefWidth(-1) <= room || wanted <= ENDS * room;
            double textWidth = Math.floor(beside ? room - wanted : room);
            double endsWidth = beside ? wanted : room;
            double textHeight = Math.ceil(text.prefHeight(textWidth));
            double endsHeight = Math.ceil(ends.prefHeight(endsWidth));
            double first = Math.max(Math.max(textHeight, sign.prefHeight(-1)), beside ? endsHeight : 0);
            if (placing) {
                layoutInArea(sign, 0, 0, left, first, 0, null, false, false, HPos.LEFT, VPos.CENTER);
                text.resizeRelocate(left, 0, textWidth, first);
                ends.resizeRelocate(width - endsWidth, beside ? 0 : first, endsWidth, beside ? first : endsHeight);
            }
            return beside ? first : first + endsHeight;
        }
    }
}
