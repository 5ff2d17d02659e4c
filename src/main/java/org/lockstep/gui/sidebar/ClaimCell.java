package org.lockstep.gui.sidebar;

import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;
import org.lockstep.gui.model.Mark;
import org.lockstep.gui.model.Verdicts;
import org.lockstep.gui.support.Views;
import org.lockstep.workspace.Claim;

/** An assertion with its mark. */
final class ClaimCell extends ListCell<Claim> {
    private final Verdicts verdicts;
    private final Label sign = new Label();

    ClaimCell(Verdicts verdicts) {
        this.verdicts = verdicts;
        setPrefWidth(0);
        sign.setMinWidth(12);
    }

    @Override
    protected void updateItem(@Nullable Claim claim, boolean empty) {
        super.updateItem(claim, empty);
        setText(claim == null ? null : claim.title());
        setGraphic(claim == null ? null : sign);
        setTooltip(null);
        if (claim != null) {
            Mark mark = verdicts.marks().get().getOrDefault(claim, Mark.UNKNOWN);
            Views.show(mark, sign);
            setAccessibleText(claim.title() + " " + mark.phrase());
            setTooltip(new Tooltip(getAccessibleText()));
        }
    }
}
