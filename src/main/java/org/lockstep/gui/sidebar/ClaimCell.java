package org.lockstep.gui.sidebar;

import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;
import org.lockstep.gui.checking.Mark;
import org.lockstep.gui.checking.Verdicts;
import org.lockstep.gui.support.Views;
import org.lockstep.workspace.Claim;

/** An assertion with its mark. */
final class ClaimCell extends ListCell<Claim> {
    private final Verdicts verdicts;
    private final Label sign = new Label();
    private final Tooltip tooltip = new Tooltip();

    ClaimCell(Verdicts verdicts) {
        this.verdicts = verdicts;
        setPrefWidth(0);
        sign.setMinWidth(12);
        Views.follow(this::show, verdicts.marks());
    }

    @Override
    protected void updateItem(@Nullable Claim claim, boolean empty) {
        super.updateItem(claim, empty);
        show();
    }

    private void show() {
        Claim claim = getItem();
        setText(claim == null ? null : claim.title());
        setGraphic(claim == null ? null : sign);
        setTooltip(claim == null ? null : tooltip);
        if (claim != null) {
            Mark mark = verdicts.marks().get().getOrDefault(claim, Mark.UNKNOWN);
            Views.show(mark, sign);
            setAccessibleText(claim.title() + " " + mark.phrase());
            tooltip.setText(getAccessibleText());
        }
    }
}
