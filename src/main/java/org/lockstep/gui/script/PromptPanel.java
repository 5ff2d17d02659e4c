package org.lockstep.gui.script;

import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.collections.ListChangeListener;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.lockstep.base.Words;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Views;

/** A field for any expression, below the answers so far. ↑ and ↓ go through what has been typed. */
final class PromptPanel {
    private static final int LONGEST_ANSWER = 2000;
    private static final double HIGHEST = 96;

    private final Region root;

    @FXML
    private ScrollPane scroll;

    @FXML
    private VBox transcript;

    @FXML
    private TextField prompt;

    @FXML
    private Button evaluate;

    @FXML
    private Button clear;

    PromptPanel(PromptModel model) {
        root = Views.load("prompt", this);
        Controls.describe(evaluate, "Show this process, or give this expression's value", () -> {
            model.enter(prompt.getText());
            prompt.selectAll();
        });
        Controls.describe(clear, "Clear the answers", model.exchanges()::clear);
        model.generation().addListener((observable, old, generation) -> prompt.clear());
        prompt.setOnAction(event -> evaluate.fire());
        prompt.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
                prompt.setText(model.recall(event.getCode() == KeyCode.UP ? -1 : 1));
                prompt.end();
                event.consume();
            }
        });
        scroll.prefViewportHeightProperty().bind(Bindings.min(HIGHEST, transcript.heightProperty()));
        transcript
                .heightProperty()
                .addListener((observable, old, height) -> Platform.runLater(() -> scroll.setVvalue(1)));
        model.exchanges().addListener((ListChangeListener<PromptModel.Exchange>) change -> show(model.exchanges()));
        show(model.exchanges());
    }

    Region root() {
        return root;
    }

    private void show(List<PromptModel.Exchange> exchanges) {
        transcript
                .getChildren()
                .setAll(exchanges.stream().flatMap(PromptPanel::lines).toList());
        Controls.present(scroll, !exchanges.isEmpty());
        Controls.present(clear, !exchanges.isEmpty());
    }

    private static Stream<Label> lines(PromptModel.Exchange exchange) {
        Label answer = line(exchange.answer(), "answer");
        Controls.markFault(answer, exchange.failed());
        return Stream.of(line("> " + exchange.line(), "asked"), answer);
    }

    private static Label line(String text, String style) {
        Label label = Controls.paragraph(Words.shorten(text, LONGEST_ANSWER));
        label.getStyleClass().add(style);

        return label;
    }
}
