package org.lockstep.gui.code;

import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.controlsfx.control.PopOver;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import org.lockstep.base.Words;
import org.lockstep.cspm.assist.Problem;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Texts;

/** Says what is known of the name under the pointer, and what is wrong there. */
final class Explainer {
    private static final int DELAY_MILLIS = 450;
    private static final int LONGEST_COMMENT = 600;
    private static final double WIDEST = 520;

    private final CodeArea area;
    private final Editing.Knowledge knowledge;
    private final VBox content = new VBox();
    private final PopOver popup = new PopOver(content);

    Explainer(CodeArea area, Editing.Knowledge knowledge) {
        this.area = area;
        this.knowledge = knowledge;
        content.setId("explanation-of-name");
        content.getStyleClass().add("explainer");
        content.setMaxWidth(WIDEST);
        popup.setArrowLocation(PopOver.ArrowLocation.TOP_LEFT);
        popup.setArrowSize(0);
        popup.setArrowIndent(0);
        popup.setCornerRadius(0);
        popup.setDetachable(false);
        popup.setAnimated(false);
        popup.setConsumeAutoHidingEvents(false);
        popup.addEventFilter(KeyEvent.KEY_PRESSED, event -> hide());
        area.setMouseOverTextDelay(java.time.Duration.ofMillis(DELAY_MILLIS));
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN, event -> explain(event.getCharacterIndex()));
        // Not at the end of the hover, which the pop-over itself may bring about.
        Stream.of(MouseEvent.MOUSE_MOVED, MouseEvent.MOUSE_PRESSED, ScrollEvent.SCROLL)
                .forEach(type -> area.addEventFilter(type, event -> hide()));
    }

    void explain(int offset) {
        content.getChildren().clear();
        knowledge
                .problemsAt(offset)
                .forEach(problem -> add(
                        Texts.sentence(problem.text()),
                        problem.severity() == Problem.Severity.ERROR ? "danger" : "warning"));
        knowledge.symbolAt(offset).ifPresent(symbol -> {
            add(symbol.signature(), "code");
            add(Words.shorten(symbol.comment(), LONGEST_COMMENT), "about");
            add(
                    symbol.kind().title()
                            + symbol.declaration()
                                    .map(place -> ", " + Texts.place(place))
                                    .orElse(""),
                    "muted");
        });
        if (!content.getChildren().isEmpty() && area.getLength() > 0) {
            int at = Math.min(offset, area.getLength() - 1);
            area.getCharacterBoundsOnScreen(at, at + 1)
                    .or(area::getCaretBounds)
                    .ifPresent(box -> popup.show(area.getParent(), box.getMinX(), box.getMaxY() + 2));
        }
    }

    private void hide() {
        popup.hide(Duration.ZERO);
    }

    private void add(String text, String style) {
        if (!text.isEmpty()) {
            Label line = Controls.paragraph(text);
            line.getStyleClass().add(style);
            line.setMaxWidth(WIDEST);
            content.getChildren().add(line);
        }
    }
}
