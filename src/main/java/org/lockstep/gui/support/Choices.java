package org.lockstep.gui.support;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A list whose selection both follows a model and tells of the user's own choice. */
public final class Choices<T> {
    private final ListView<T> list;

    /** Whether the list is being filled, so that a change of selection is not the user's. */
    private boolean filling;

    /** The list is still telling of its selection when that changes, so {@code chosen} must not fill it at once. */
    public Choices(ListView<T> list, Consumer<T> chosen) {
        this.list = list;
        list.getSelectionModel().selectedItemProperty().addListener((observable, old, item) -> {
            if (item != null && !filling) {
                chosen.accept(item);
            }
        });
    }

    public Optional<T> selected() {
        return Optional.ofNullable(list.getSelectionModel().getSelectedItem());
    }

    /** The selection stays if it is as {@code wanted}, and else goes to the first row that is. */
    public void fill(List<T> items, Predicate<T> wanted) {
        filling = true;
        int before = list.getSelectionModel().getSelectedIndex();
        if (list.getItems().size() != items.size()) {
            list.getSelectionModel().clearSelection();
            list.getItems().setAll(items);
        }
        IntStream.range(0, items.size())
                .filter(row -> !items.get(row).equals(list.getItems().get(row)))
                .forEach(row -> list.getItems().set(row, items.get(row)));
        int row = IntStream.concat(IntStream.of(before), IntStream.range(0, items.size()))
                .filter(each -> each >= 0 && each < items.size() && wanted.test(items.get(each)))
                .findFirst()
                .orElse(-1);
        list.getSelectionModel().select(row);
        if (row != before && row >= 0 && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(row);
        }
        filling = false;
    }

    /** Backspace is the delete key of a Mac. */
    public void onDelete(Runnable action) {
        onKey(KeyCode.DELETE, action);
        onKey(KeyCode.BACK_SPACE, action);
    }

    public void onKey(KeyCode key, Runnable action) {
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == key) {
                event.consume();
                action.run();
            }
        });
    }
}
