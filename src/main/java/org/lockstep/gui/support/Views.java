package org.lockstep.gui.support;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lockstep.gui.checking.Mark;
import org.lockstep.gui.document.Document;

/** Loads the FXML views in {@code resources/gui}. */
public final class Views {
    private static final PseudoClass FAULT = PseudoClass.getPseudoClass("fault");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private static final double WIDEST_TOOLTIP = 560;
    private static final double LETTERS_SIDE_BY_SIDE = 62;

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

    /** One that may be of many sentences. */
    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(WIDEST_TOOLTIP);
        return tooltip;
    }

    /** Shows a node, or takes it out of the layout. */
    public static void present(Node node, boolean shown) {
        if (node.isManaged() != shown) {
            node.setVisible(shown);
            node.setManaged(shown);
        }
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

    /** What an empty list says. */
    public static Label placeholder(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.getStyleClass().add("pane-message");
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
            if (event.isShortcutDown()
                    && !event.isAltDown()
                    && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
                event.consume();
                if (event.getCode() == KeyCode.Z && !event.isShiftDown()) {
                    document.undo();
                } else {
                    document.redo();
                }
            }
        });
    }

    /** What runs {@code update} once the current event is over, however often it is asked meanwhile. */
    public static Runnable soon(Runnable update) {
        AtomicBoolean asked = new AtomicBoolean();
        return () -> {
            if (!asked.getAndSet(true)) {
                Platform.runLater(() -> {
                    asked.set(false);
                    update.run();
                });
            }
        };
    }

    /** Whether a panel lacks the room for things side by side, in the font of one of its controls. It follows after the layout. */
    public static ReadOnlyBooleanProperty narrow(Region panel, Labeled sample) {
        BooleanProperty narrow = new SimpleBooleanProperty();
        follow(
                soon(() -> narrow.set(panel.getWidth() > 0
                        && panel.getWidth()
                                < LETTERS_SIDE_BY_SIDE * sample.getFont().getSize())),
                panel.widthProperty(),
                sample.fontProperty());
        return narrow;
    }

    /** A button with only a sign on it. */
    public static Button icon(Feather sign, String description, Runnable action) {
        Button button = new Button("", new FontIcon(sign));
        button.getStyleClass().add("icon");
        button.setMinWidth(Region.USE_PREF_SIZE);
        describe(button, description, action);
        return button;
    }

    /** How wide a text is in a control's font. */
    public static double width(String text, Labeled in) {
        Text sample = new Text(text);
        sample.setFont(in.getFont());
        return Math.ceil(sample.getLayoutBounds().getWidth());
    }

    /** Runs {@code update} now, and after each change of the given values. */
    public static void follow(Runnable update, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((observable, old, now) -> update.run());
        }
        update.run();
    }
}
