package org.lockstep.gui.code;

import impl.org.controlsfx.skin.AutoCompletePopup;
import impl.org.controlsfx.skin.AutoCompletePopupSkin;
import java.util.Set;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventDispatcher;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.Callback;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;
import org.lockstep.base.Words;
import org.lockstep.cspm.assist.Completion;
import org.lockstep.cspm.assist.Symbols;
import org.lockstep.gui.support.Controls;

/** Offers completions under the caret: as a name or a field is begun, and when asked. */
final class Completer {
    private static final Set<KeyCode> OWN_KEYS = Set.of(
            KeyCode.UP, KeyCode.DOWN, KeyCode.PAGE_UP, KeyCode.PAGE_DOWN, KeyCode.ENTER, KeyCode.TAB, KeyCode.ESCAPE);
    private static final int ROWS = 8;

    /** What ControlsFX takes it to be. */
    private static final double ROW_HEIGHT = 24;

    private static final int LONGEST_DETAIL = 44;
    private static final double PADDING = 56;

    private final CodeArea area;
    private final Supplier<Symbols> symbols;
    private final AutoCompletePopup<Completion.Choice> popup = new AutoCompletePopup<>();
    private final ListView<?> list;
    private final Label ruler = new Label();
    private int from;
    private int caret;

    Completer(CodeArea area, Supplier<Symbols> symbols) {
        this.area = area;
        this.symbols = symbols;
        popup.setVisibleRowCount(ROWS);
        popup.setConsumeAutoHidingEvents(false);
        Callback<ListView<Completion.Choice>, ListCell<Completion.Choice>> cells = unused -> new ChoiceCell();
        popup.setSkin(new AutoCompletePopupSkin<>(popup, cells));
        list = (ListView<?>) popup.getSkin().getNode();
        list.setId("completions");
        list.setFixedCellSize(ROW_HEIGHT);
        // The list hears every key first, and must leave the others to the text.
        EventDispatcher own = list.getEventDispatcher();
        list.setEventDispatcher((event, tail) -> event instanceof KeyEvent key && !OWN_KEYS.contains(key.getCode())
                ? event
                : own.dispatchEvent(event, tail));
        list.addEventHandler(KeyEvent.KEY_PRESSED, Event::consume);
        popup.setOnSuggestion(event -> {
            popup.hide();
            if (area.getCaretPosition() == caret) {
                area.replaceText(from, caret, event.getSuggestion().text());
            }
        });
        area.caretPositionProperty()
                .addListener((observable, old, now) -> Platform.runLater(() -> {
                    if (area.getCaretPosition() != caret) {
                        popup.hide();
                    }
                }));
        area.focusedProperty().addListener((observable, old, focused) -> popup.hide());
    }

    boolean isShowing() {
        return popup.isShowing();
    }

    /** Unless it is {@code asked}, it keeps quiet where a list would be in the way. */
    void offer(boolean asked) {
        caret = area.getCaretPosition();
        Completion completion = Completion.at(area.getText(), caret, symbols.get());
        if (completion.choices().isEmpty() || !(asked || completion.isObvious()) || area.getScene() == null) {
            popup.hide();
            return;
        }
        boolean staying = popup.isShowing() && from == completion.from();
        from = completion.from();
        popup.getSuggestions().setAll(completion.choices());
        list.getSelectionModel().selectFirst();
        list.scrollTo(0);
        if (!staying) {
            area.getCaretBounds().ifPresent(at -> popup.show(area.getParent(), at.getMinX(), at.getMaxY()));
        }
        popup.setPrefWidth(PADDING
                + completion.choices().stream()
                        .mapToDouble(choice -> Controls.width(choice.text() + detail(choice), ruler))
                        .max()
                        .orElseThrow());
    }

    private static String detail(Completion.Choice choice) {
        return Words.shorten(choice.detail(), LONGEST_DETAIL);
    }

    private final class ChoiceCell extends ListCell<Completion.Choice> {
        private final Label name = new Label();

        ChoiceCell() {
            ruler.fontProperty().bind(fontProperty());
        }

        @Override
        protected void updateItem(Completion.@Nullable Choice choice, boolean empty) {
            super.updateItem(choice, empty);
            name.setText(choice == null ? null : choice.text());
            setGraphic(name);
            setText(choice == null ? null : detail(choice));
        }
    }
}
