package org.lockstep.gui.components;

import java.util.function.Supplier;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.lockstep.gui.layout.Layout;
import org.lockstep.gui.layout.Part;
import org.lockstep.gui.layout.PartButtons;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Fading;
import org.lockstep.gui.support.Views;

/** A picture under a header, with a message in its place while there is none, and a remark below. */
final class Frame {

    private final Fading fading;
    private final Region root;

    @FXML
    private Label title;

    @FXML
    private Label subtitle;

    @FXML
    private HBox header;

    @FXML
    private StackPane content;

    @FXML
    private Label message;

    @FXML
    private Label remark;

    Frame(String name, Region picture) {
        root = Views.load("frame", this);
        fading = new Fading(content);
        root.setId(name + "-pane");
        picture.setId(name + "-canvas");
        picture.setAccessibleText(name);
        content.getChildren().add(0, picture);
        say("", "", "");
        remark("");
    }

    Region root() {
        return root;
    }

    void add(Node control) {
        header.getChildren().add(control);
    }

    void add(Feather icon, String description, Runnable action) {
        add(Controls.icon(icon, description, action));
    }

    /** Makes it a pane that can be enlarged and hidden. */
    void control(Layout layout, Supplier<Part> part) {
        add(PartButtons.of(layout, part));
        layout.watch(part, root);
    }

    void say(String heading, String beside, String instead) {
        title.setText(heading);
        subtitle.setText(beside);
        message.setText(instead);
        message.setVisible(!instead.isEmpty());
        // No words are printed across a picture.
        content.getChildren().get(0).setVisible(instead.isEmpty());
    }

    /** Fades a picture that is of an earlier version. */
    void outdate(boolean outdated) {
        fading.outdate(outdated);
    }

    void remark(String text) {
        remark.setText(text);
        Controls.present(remark, !text.isEmpty());
    }
}
