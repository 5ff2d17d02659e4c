package org.lockstep.gui.code;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.TwoDimensional;
import org.lockstep.cspm.assist.Edit;
import org.lockstep.cspm.assist.Margins;
import org.lockstep.cspm.assist.Problem;
import org.lockstep.cspm.assist.Range;
import org.lockstep.cspm.assist.Symbol;
import org.lockstep.cspm.assist.Symbols;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Texts;

/** An editor for the text of one file of a script. */
public final class Editing {
    private final CodeArea area = new CodeArea();
    private final StackPane root = new StackPane();
    private final Colouring colouring;
    private final Gutter gutter;
    private final Explainer explainer;
    private final Completer completer;

    /** What is known of the text. Offsets are those of the text as it is now. */
    public interface Knowledge {
        Symbols symbols();

        Optional<Symbol> symbolAt(int offset);

        List<Problem> problemsAt(int offset);
    }

    /** {@code signClicked} is told of the line, counted from 0. */
    public Editing(Knowledge knowledge, IntConsumer signClicked, Document document, Jobs jobs) {
        Texts.prepare(area, root, document);
        colouring = new Colouring(area, jobs);
        gutter = new Gutter(area, signClicked);
        explainer = new Explainer(area, knowledge);
        completer = new Completer(area, knowledge::symbols);
        Runnable offerSoon = Updates.soon(() -> {
            if (!colouring.isInComment(area.getCaretPosition())) {
                completer.offer(false);
            }
        });
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        area.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            boolean typing = !event.getCharacter().isEmpty()
                    && !Character.isISOControl(event.getCharacter().charAt(0))
                    && (!event.isShortcutDown() || event.isAltDown());
            if (typing) {
                offerSoon.run();
            }
        });
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.BACK_SPACE && completer.isShowing()) {
                offerSoon.run();
            }
        });
    }

    public Region root() {
        return root;
    }

    public CodeArea area() {
        return area;
    }

    public Colouring colouring() {
        return colouring;
    }

    public Gutter gutter() {
        return gutter;
    }

    public void complete() {
        area.requestFocus();
        completer.offer(true);
    }

    public void explain() {
        explainer.explain(area.getCaretPosition());
    }

    public void toggleComment() {
        edit(Margins.toggleComment(area.getText(), selection()));
    }

    /** Brings it into view, with some lines around it. */
    public void select(Range range) {
        area.selectRange(Math.min(range.from(), area.getLength()), Math.min(range.to(), area.getLength()));
        reveal(area.getCurrentParagraph());
        area.requestFollowCaret();
    }

    public void reveal(int line) {
        if (line < area.getParagraphs().size()
                && area.allParToVisibleParIndex(line).isEmpty()) {
            area.showParagraphAtCenter(line);
        }
    }

    public int lineOf(int offset) {
        return area.offsetToPosition(Math.min(offset, area.getLength()), TwoDimensional.Bias.Forward)
                .getMajor();
    }

    Range selection() {
        return new Range(area.getSelection().getStart(), area.getSelection().getEnd());
    }

    private void pressed(KeyEvent event) {
        if (event.isControlDown() || event.isMetaDown() || event.isAltDown()) {
            return;
        }
        if (event.getCode() == KeyCode.ENTER) {
            event.consume();
            Edit line = Margins.newLine(area.getText(), selection());
            area.replaceText(line.from(), line.to(), line.text());
            area.requestFollowCaret();
        } else if (event.getCode() == KeyCode.TAB) {
            event.consume();
            edit(
                    event.isShiftDown()
                            ? Margins.outdent(area.getText(), selection())
                            : Margins.indent(area.getText(), selection()));
        }
    }

    /** As one change, after which the same characters are selected. */
    private void edit(List<Edit> edits) {
        int anchor = after(edits, area.getAnchor());
        int caret = after(edits, area.getCaretPosition());
        Texts.show(area, Edit.apply(area.getText(), edits));
        area.selectRange(anchor, caret);
    }

    private static int after(List<Edit> edits, int offset) {
        return offset
                + edits.stream()
                        .filter(edit -> edit.from() <= offset)
                        .mapToInt(edit -> edit.text().length() - (Math.min(edit.to(), offset) - edit.from()))
                        .sum();
    }
}
