package org.lockstep.gui.support;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lockstep.gui.checking.Mark;
import org.lockstep.gui.jobs.Updates;

/** Makes, dresses and measures small controls, alike in every panel. */
public final class Controls {
    private static final PseudoClass FAULT = PseudoClass.getPseudoClass("fault");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private static final double WIDEST_TOOLTIP = 560;
    private static final double LETTERS_SIDE_BY_SIDE = 62;

    private Controls() {}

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

    /** Whether a panel lacks the room for things side by side, in the font of one of its controls. It follows after the layout. */
    public static ReadOnlyBooleanProperty narrow(Region panel, Labeled sample) {
        BooleanProperty narrow = new SimpleBooleanProperty();
        Updates.follow(
                Updates.soon(() -> narrow.set(panel.getWidth() > 0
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
}
