package org.lockstep.gui.text;

import java.util.Locale;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.lockstep.diagram.figure.View;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Texts;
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

    public TextPanel(View view, Document document, Question question) {
        model = new TextModel(view, document, question);
        root = Views.load("text", this);
        Texts.prepare(area, content, document);
        Texts.passBy(area, content, event -> event.getCode() == KeyCode.TAB && !event.isControlDown());
        area.setId(view.name().toLowerCase(Locale.ROOT) + "-text");
        area.setAccessibleText(view.title() + " as text");
        area.setParagraphGraphicFactory(LineNumberFactory.get(area));

        area.editableProperty().bind(model.editable());

        area.textProperty().addListener((observable, old, text) -> {
            if (!text.equals(model.text().get())) {
                model.type(text, area.getCurrentParagraph());
            }
        });
        Updates.follow(this::showText, model.text(), area.sceneProperty());
        Updates.follow(
                this::showMistakes, model.mistakes(), model.editable(), question.posedProperty(), area.sceneProperty());
        Updates.follow(
                () -> {
                    title.setText(question.posed().name(view));
                    Controls.present(root, view == View.IMPLEMENTATION || question.claim() instanceof Claim.Refines);
                },
                question.posedProperty());
    }

    public Region root() {
        return root;
    }

    public Region area() {
        return area;
    }

    private void showText() {
        if (area.getScene() != null) {
            Texts.show(area, model.text().get());
        }
    }

    private void showMistakes() {
        advice.setText(model.advice());
        Controls.markFault(advice, !model.mistakes().get().isEmpty());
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
