package org.lockstep.gui.support;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.lockstep.gui.checking.Mark;
import org.lockstep.gui.document.Document;

/** Loads the FXML views in {@code resources/gui}. */
public final class Views {
    private static final PseudoClass FAULT = PseudoClass.getPseudoClass("fault");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private Views() {}

    /** Fills the controller's {@code @FXML} fields, and returns the view's root. */
    public static Region load(String name, Object controller) {
        FXMLLoader loader = new FXMLLoader(resource(name + ".fxml"));
        loader.setController(controller);
        try {
            return loader.load();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static URL resource(String file) {
        return requireNonNull(Views.class.getResource("/org/lockstep/gui/" + file), file);
    }

    /** Makes a button with only a sign on it act, and say what it does to the eye and to a screen reader. */
    public static void describe(ButtonBase button, String description, Runnable action) {
        button.setTooltip(new Tooltip(description));
        button.setAccessibleText(description);
        button.setOnAction(event -> action.run());
    }

    /** Shows a node, or takes it out of the layout. */
    public static void present(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Styles a node as telling of something wrong, or takes that back. */
    public static void markFault(Node node, boolean fault) {
        node.pseudoClassStateChanged(FAULT, fault);
    }

    /** One step in a row of steps. */
    public static Label chip(String text, boolean current, Runnable chosen) {
        Label chip = new Label(text);
        chip.getStyleClass().add("chip");
        chip.pseudoClassStateChanged(CURRENT, current);
        chip.setOnMousePressed(event -> chosen.run());
        return chip;
    }

    public static Label paragraph(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static void show(Mark mark, Labeled label) {
        label.setText(mark.sign());
        label.getStyleClass().removeIf(style -> style.startsWith("mark-"));
        label.getStyleClass().add(mark.styleClass());
    }

    /** Sends the undo and redo keys of a text to the document, so that there is one history for everything. */
    public static void shareUndo(Node text, Document document) {
        text.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            // Windows reports AltGr, which types, as Alt and Ctrl.
if (event.isShortcutDown() && !event.isAltDown() && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
                event.consume();
                if (event.getCode() == KeyCode.Z && !event.isShiftDown()) {
                    document.undo();
                } else {
                    document.redo();
                }
            }
        });
    }

    /** Runs {@code update} now, and after each change of the given values. */
    public static void follow(Runnable update, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((observable, old, now) -> update.run());
        }
        update.run();
    }
}
