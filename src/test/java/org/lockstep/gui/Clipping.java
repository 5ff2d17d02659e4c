package org.lockstep.gui;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.controlsfx.control.NotificationPane;
import org.fxmisc.richtext.CodeArea;
import org.kordamp.ikonli.javafx.FontIcon;

/** Finds the text in a window that cannot be read whole, and that no scrolling would show. For the FX thread. */
final class Clipping {
    private static final double SLACK = 1.5;

    private Clipping() {}

    static List<String> in(Scene scene) {
        List<String> found = new ArrayList<>();
        visit(scene.getRoot(), new BoundingBox(0, 0, scene.getWidth(), scene.getHeight()), found);
        return found;
    }

    private static void visit(Node node, Bounds room, List<String> found) {
        if (!node.isVisible()
                || node.getStyleClass().contains("corner-region")
                || node instanceof NotificationPane pane
                        && pane.lookup("#notice").getParent().getOpacity() < 1) {
            return;
        }
        if (node instanceof Labeled label) {
            inspect(label, room, found);
        }
        if (node instanceof TextField field
                && field.getText().isEmpty()
                && width(field.getPromptText(), field.getFont())
                        > field.getWidth()
                                - field.getInsets().getLeft()
                                - field.getInsets().getRight()
                                + SLACK) {
            found.add("prompt: " + field.getPromptText());
        }
        if (node instanceof Parent parent) {
            Bounds inner = within(node, room);
            parent.getChildrenUnmodifiable().forEach(child -> visit(child, inner, found));
        }
    }

    /** What scrolls has as much room as it likes. */
    private static Bounds within(Node node, Bounds room) {
        Bounds own = node.localToScene(node.getLayoutBounds());
        if (node instanceof TableView<?> || node instanceof CodeArea) {
            return new BoundingBox(-1e6, -1e6, 2e6, 2e6);
        }
        if (node instanceof ScrollPane || node instanceof ListView<?>) {
            return new BoundingBox(own.getMinX(), -1e6, own.getWidth(), 2e6);
        }
        if (node.getClip() == null && !node.getStyleClass().contains("card")) {
            return room;
        }
        Bounds clip =
                node.getClip() == null ? own : node.localToScene(node.getClip().getBoundsInParent());
        boolean scrolls = room.getHeight() > 1e6;
        return scrolls ? room : clip;
    }

    private static void inspect(Labeled label, Bounds room, List<String> found) {
        String wanted = label.getText() == null || label.getContentDisplay() == ContentDisplay.GRAPHIC_ONLY
                ? ""
                : label.getText();
        label.getChildrenUnmodifiable().stream()
                .filter(child -> child instanceof Text && !(child instanceof FontIcon) && !wanted.isBlank())
                .map(Text.class::cast)
                .forEach(text -> {
                    Bounds box = text.localToScene(text.getLayoutBounds());
                    if (!text.getText().replace("_", "").equals(wanted.replace("_", ""))) {
                        found.add("shortened: " + wanted + " to " + text.getText());
                    } else if (box.getMinX() < room.getMinX() - SLACK
                            || box.getMaxX() > room.getMaxX() + SLACK
                            || box.getMinY() < room.getMinY() - SLACK
                            || box.getMaxY() > room.getMaxY() + SLACK) {
                        found.add("out of its pane: " + wanted);
                    }
                });
    }

    private static double width(String text, Font font) {
        Text sample = new Text(text);
        sample.setFont(font);
        return sample.getLayoutBounds().getWidth();
    }
}
