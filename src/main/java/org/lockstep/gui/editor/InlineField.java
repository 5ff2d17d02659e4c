package org.lockstep.gui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import org.lockstep.diagram.layout.Typeface;
import org.lockstep.geometry.Point;

/**
 * A text field over the canvas. Enter takes exactly what is typed, Escape drops it, and Tab completes the last action.
 * Completions are only ever offered, so that an action whose name starts another's can still be typed.
 */
final class InlineField {
    private static final double LEAST_WIDTH = 56;
    private static final double HEIGHT = 22;
    private static final int MOST_SUGGESTIONS = 5;

    private final Pane overlay;
    private final Node owner;
    private final TextField field = new TextField();
    private final Label help = new Label();
    private Optional<Session> session = Optional.empty();
    private Point anchor = Point.ORIGIN;

    /** What the field starts with, what it says while empty, and what it can complete to. */
    record Prompt(String initial, String hint, List<String> completions) {}

    private record Session(Prompt prompt, Function<String, Optional<String>> accept, Runnable cancel) {}

    /** The focus returns to {@code owner} afterwards. */
    InlineField(Pane overlay, Node owner) {
        this.overlay = overlay;
        this.owner = owner;
        field.getStyleClass().add("inline-field");
        help.getStyleClass().add("inline-help");
        help.visibleProperty().bind(help.textProperty().isNotEmpty());
        field.textProperty().addListener((observable, old, text) -> suggest());
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        field.focusedProperty().addListener((observable, old, focused) -> {
            if (!focused && session.isPresent() && !submit()) {
                cancel();
            }
        });
    }

    /** {@code accept} acts on the text, or returns why it cannot. */
    void open(Point centre, Prompt prompt, Function<String, Optional<String>> accept, Runnable cancel) {
        session = Optional.of(new Session(prompt, accept, cancel));
        anchor = centre;
        field.setAccessibleText(prompt.hint());
        field.setText(prompt.initial());
        suggest();
        overlay.getChildren().setAll(field, help);
        field.applyCss();
        field.requestFocus();
        field.selectAll();
    }

    void close() {
        if (session.isPresent()) {
            session = Optional.empty();
            if (field.isFocused()) {
                owner.requestFocus();
            }
            // The scene may be in the middle of moving the focus away from the field.
            Platform.runLater(() -> {
                if (session.isEmpty()) {
                    overlay.getChildren().clear();
                }
            });
        }
    }

    private void press(KeyEvent event) {
        switch (event.getCode()) {
            case ENTER -> submit();
            case ESCAPE -> cancel();
            case TAB -> complete();
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** Returns whether the field is done. */
    private boolean submit() {
        String text = field.getText().strip();
        if (text.isEmpty()) {
            cancel();
            return true;
        }
        Optional<String> objection = session.flatMap(active -> active.accept().apply(text));
        objection.ifPresentOrElse(help::setText, this::close);
        place();
        return objection.isEmpty();
    }

    private void cancel() {
        Optional<Session> ended = session;
        close();
        ended.ifPresent(active -> active.cancel().run());
    }

    private void complete() {
        String text = field.getText();
        suggestions().stream().findFirst().ifPresent(action -> {
            field.setText(text.substring(0, text.length() - lastAction().length()) + action);
            field.end();
        });
    }

    private void suggest() {
        List<String> suggestions = suggestions();
        String hint = session.map(active -> active.prompt().hint())
                .filter(unused -> field.getText().isEmpty())
                .orElse("");
        String completions = suggestions.isEmpty() ? "" : "Tab: " + String.join("   ", suggestions);
        help.setText(hint.isEmpty() ? completions : (hint + "   " + completions).strip());
        place();
    }

    /** The field grows with its text, so that it hides little of the picture. */
    private void place() {
        double width = Math.min(
                overlay.getWidth(), Math.max(LEAST_WIDTH, Typeface.width(field.getText(), Typeface.NORMAL) + HEIGHT));
        double x = Math.max(0, Math.min(overlay.getWidth() - width, anchor.x() - width / 2));
        double y = Math.max(0, Math.min(overlay.getHeight() - HEIGHT, anchor.y() - HEIGHT / 2));
        double helpWidth = Typeface.width(help.getText(), Typeface.SMALL) + HEIGHT;
        field.setPrefSize(width, HEIGHT);
        field.relocate(x, y);
        help.relocate(
                Math.max(0, Math.min(x, overlay.getWidth() - helpWidth)), y > HEIGHT ? y - HEIGHT : y + HEIGHT + 1);
    }

    private List<String> suggestions() {
        String typed = lastAction();
        return session.stream()
                .flatMap(active -> active.prompt().completions().stream())
                .filter(action -> action.startsWith(typed) && !action.equals(typed))
                .limit(MOST_SUGGESTIONS)
                .toList();
    }

    private String lastAction() {
        return field.getText().substring(field.getText().lastIndexOf(',') + 1).stripLeading();
    }
}
