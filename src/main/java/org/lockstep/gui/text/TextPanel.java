package org.lockstep.gui.text;

import java.util.Locale;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.richtext.util.UndoUtils;
import org.lockstep.diagram.View;
import org.lockstep.gui.model.Workbench;
import org.lockstep.gui.support.Views;
import org.lockstep.workspace.Claim;

/** The editable text of the specification or of the implementation, with its mistakes underlined. */
public final class TextPanel {

    private final TextModel model;
    private final CodeArea area = new CodeArea();
    private final Region root;

    @FXML
    private Label title;

    @FXML
    private Label advice;

    @FXML
    private StackPane content;

    public TextPanel(View view, Workbench bench) {
        model = new TextModel(view, bench);
        root = Views.load("text", this);
        content.getChildren().add(new VirtualizedScrollPane<>(area));
        area.setId(view.name().toLowerCase(Locale.ROOT) + "-text");
        area.setAccessibleText(view.title() + " as text");
        area.setParagraphGraphicFactory(LineNumberFactory.get(area));
        area.setUndoManager(UndoUtils.noOpUndoManager());
        area.editableProperty().bind(model.editable());
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::leaveOnTab);
        Views.shareUndo(area, bench.document());
        area.textProperty().addListener((observable, old, text) -> {
            if (!text.equals(model.text().get())) {
                model.type(text, area.getCurrentParagraph());
            }
        });
        Views.follow(this::showText, model.text(), area.sceneProperty());
        Views.follow(this::showMistakes, model.mistakes(), model.editable(), area.sceneProperty());
        Views.follow(
                () -> {
                    title.setText(bench.question().posed().name(view));
                    Views.present(
                            root,
                            view == View.IMPLEMENTATION || bench.question().claim() instanceof Claim.Refines);
                },
                bench.question().posedProperty());
    }

    public Region root() {
        return root;
    }

    public void focus() {
        area.requestFocus();
    }

    /** No line needs a tab, and without this the keyboard could not leave the text. */
    private void leaveOnTab(KeyEvent event) {
        if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
            event.consume();
            Event.fireEvent(content, event.copyFor(content, content));
        }
    }

    private void showText() {
        if (area.getScene() != null && !area.getText().equals(model.text().get())) {
            int caret = area.getCaretPosition();
            area.replaceText(model.text().get());
            area.moveTo(Math.min(caret, area.getLength()));
        }
    }

    private void showMistakes() {
        advice.setText(model.advice());
        Views.markFault(advice, !model.mistakes().get().isEmpty());
        // Styles cannot be changed while the area is still telling of a change to its text.
        Platform.runLater(() -> {
            if (area.getScene() == null) {
                return;
            }
            area.clearStyle(0, area.getLength());
            model.mistakes().get().forEach(mistake -> area.setStyleClass(mistake.from(), mistake.to(), "mistake"));
        });
    }
}
