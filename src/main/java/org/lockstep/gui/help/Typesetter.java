package org.lockstep.gui.help;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.StrongEmphasis;
import org.kordamp.ikonli.feather.Feather;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Texts;

/** Makes controls of a page's Markdown. A link within the manual is handed to {@code follow}. */
record Typesetter(String page, Consumer<String> follow) {
    private static final double WIDEST_PICTURE = 700;

    /** A column's share of a table grows with its text, up to so many letters. */
    private static final int WIDEST_COLUMN = 70;

    Region blocks(Stream<Node> blocks) {
        VBox box = new VBox(blocks.map(this::block).toArray(Region[]::new));
        box.getStyleClass().add("blocks");
        return box;
    }

    private Region block(Node block) {
        if (block instanceof FencedCodeBlock code) {
            return code(code.getLiteral().stripTrailing());
        }
        if (block instanceof IndentedCodeBlock code) {
            return code(code.getLiteral().stripTrailing());
        }
        if (block instanceof ListBlock list) {
            return list(list);
        }
        if (block instanceof TableBlock table) {
            return table(table);
        }
        TextFlow flow = flow(block);
        if (block instanceof Heading heading) {
            flow.getStyleClass().add("h" + heading.getLevel());
        }
        return flow;
    }

    private static Region code(String text) {
        Label label = Controls.paragraph(text);
        label.getStyleClass().addAll("code", "narration");
        label.setMaxWidth(Double.MAX_VALUE);
        Button copy = Controls.icon(Feather.COPY, "Copy", () -> Texts.copy(text + "\n"));
        StackPane.setAlignment(copy, Pos.TOP_RIGHT);
        return new StackPane(label, copy);
    }

    private Region list(ListBlock list) {
        GridPane grid = new GridPane();
        grid.getStyleClass().add("items");
        Page.children(list).forEach(item -> {
            Label sign = new Label(list instanceof OrderedList ? (grid.getRowCount() + 1) + "." : "•");
            sign.setMinWidth(Region.USE_PREF_SIZE);
            GridPane.setValignment(sign, VPos.TOP);
            grid.addRow(grid.getRowCount(), sign, blocks(Page.children(item)));
        });
        return grid;
    }

    private Region table(TableBlock table) {
        GridPane grid = new GridPane();
        List<List<Node>> rows = Page.within(table)
                .filter(TableRow.class::isInstance)
                .map(row -> Page.children(row).toList())
                .toList();
        for (int row = 0; row < rows.size(); row++) {
            for (Node cell : rows.get(row)) {
                TextFlow flow = flow(cell);
                flow.getStyleClass().add(row == 0 ? "head" : "entry");
                grid.addRow(row, flow);
            }
        }
        int[] letters = IntStream.range(0, rows.get(0).size())
                .map(column -> Math.min(
                        WIDEST_COLUMN,
                        6
                                + rows.stream()
                                        .mapToInt(row ->
                                                Page.plain(row.get(column)).length())
                                        .max()
                                        .orElseThrow()))
                .toArray();
        for (int share : letters) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100.0 * share / IntStream.of(letters).sum());
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }

    private TextFlow flow(Node parent) {
        TextFlow flow = new TextFlow();
        Page.children(parent).forEach(child -> append(child, List.of(), flow.getChildren()));
        return flow;
    }

    private void append(Node inline, List<String> styles, List<javafx.scene.Node> line) {
        if (inline instanceof Image image) {
            ImageView view = new ImageView(requireNonNull(getClass()
                            .getResource("/org/lockstep/manual/" + Page.resolve(page, image.getDestination())))
                    .toExternalForm());
            view.setPreserveRatio(true);
            view.setFitWidth(WIDEST_PICTURE);
            view.setAccessibleText(Page.plain(image));
            line.add(view);
        } else if (inline instanceof Link link) {
            line.add(link(link));
        } else if (inline.getFirstChild() != null) {
            Page.children(inline)
                    .forEach(child ->
                            append(child, List.of(inline instanceof StrongEmphasis ? "strong" : "emphasis"), line));
        } else {
            Text text = new Text(Page.plain(inline));
            text.getStyleClass().addAll(inline instanceof Code ? List.of("code") : styles);
            line.add(text);
        }
    }

    /** One that leaves the manual is written out, as there may be no network. */
    private javafx.scene.Node link(Link link) {
        String target = Page.resolve(page, link.getDestination());
        if (!target.matches("(README|docs/[^/]*)\\.md(#.*)?")) {
            return new Text(Page.plain(link) + " (" + target + ")");
        }
        Hyperlink control = new Hyperlink(Page.plain(link));
        control.setOnAction(event -> follow.accept(target));
        return control;
    }
}
