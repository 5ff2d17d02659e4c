package org.lockstep.gui.code;

import com.google.common.base.Strings;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.IntConsumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.fxmisc.richtext.CodeArea;
import org.lockstep.gui.support.Controls;

/** The line numbers, and a sign beside those lines that have one. */
public final class Gutter {
    private final CodeArea area;
    private final IntConsumer clicked;

    /** The area makes its lines anew all the time, and drops them without a word. */
    private final Map<Label, Integer> labels = new WeakHashMap<>();

    private Map<Integer, Sign> signs = Map.of();

    /** What stands beside a line, and what pointing at that says. */
    public record Sign(String text, String styleClass, String remark) {}

    /** Lines are counted from 0. */
    Gutter(CodeArea area, IntConsumer clicked) {
        this.area = area;
        this.clicked = clicked;
        area.setParagraphGraphicFactory(this::beside);
    }

    public void show(Map<Integer, Sign> next) {
        Map<Integer, Sign> old = signs;
        signs = next;
        labels.forEach((label, line) -> {
            if (!Objects.equals(old.get(line), next.get(line))) {
                dress(label, line);
            }
        });
    }

    private Node beside(int line) {
        int digits = Math.max(2, Integer.toString(area.getParagraphs().size()).length());
        Label number = new Label(Strings.padStart(Integer.toString(line + 1), digits, ' '));
        number.getStyleClass().add("line-number");
        Label sign = new Label();
        sign.setId("line-" + (line + 1));
        sign.setOnMouseClicked(event -> {
            clicked.accept(line);
            event.consume();
        });
        labels.put(sign, line);
        dress(sign, line);
        HBox gutter = new HBox(number, sign);
        gutter.getStyleClass().add("gutter");
        return gutter;
    }

    private void dress(Label label, int line) {
        Sign sign = signs.getOrDefault(line, new Sign("", "blank", ""));
        label.setText(sign.text());
        label.getStyleClass().setAll("label", "line-mark", sign.styleClass());
        label.setTooltip(sign.remark().isEmpty() ? null : Controls.tooltip(sign.remark()));
    }
}
