package org.lockstep.gui.sidebar;

import java.util.Locale;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.lockstep.diagram.figure.View;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.support.Views;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.LinkedFile;

/** A system's name, with two buttons that tell and change whether it is the specification or the implementation. */
final class SystemCell extends ListCell<String> {
    private final Document document;
    private final Question question;
    private final Label name = new Label();
    private final ToggleButton specification = new ToggleButton("spec");
    private final ToggleButton implementation = new ToggleButton("impl");
    private final HBox row = new HBox(3, name, specification, implementation);

    SystemCell(Document document, Question question) {
        this.document = document;
        this.question = question;
        setPrefWidth(0);
        row.setAlignment(Pos.CENTER_LEFT);
        name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        name.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(name, Priority.ALWAYS);
        prepare(specification, View.SPECIFICATION);
        prepare(implementation, View.IMPLEMENTATION);
        name.setTooltip(new Tooltip());
        Views.follow(this::show, question.posedProperty());
    }

    @Override
    protected void updateItem(@Nullable String system, boolean empty) {
        super.updateItem(system, empty);
        show();
    }

    private void show() {
        String system = getItem();
        setGraphic(system == null ? null : row);
        setAccessibleText(system);
        if (system != null) {
            Claim claim = question.claim();
            name.setText(system);
            name.getTooltip()
                    .setText(
                            document.workspace().source(system).orElse(null) instanceof LinkedFile file
                                    ? system + ", linked to " + file.path()
                                    : system);
            specification.setSelected(claim instanceof Claim.Refines refines
                    && refines.specification().equals(system));
            implementation.setSelected(claim.implementation().equals(system));
        }
    }

    private void prepare(ToggleButton button, View view) {
        button.getStyleClass().add("role");
        button.setMinWidth(USE_PREF_SIZE);
        button.setFocusTraversable(false);
        Views.describe(button, "Use as the " + view.title().toLowerCase(Locale.ROOT), () -> {
            button.setSelected(true);
            question.use(getItem(), view);
        });
    }
}
