package org.lockstep.gui.support;

import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.lockstep.gui.jobs.Updates;

/** Menu items in one line each. An underscore marks the mnemonic, except in {@link #verbatim} text. */
public final class Items {
    private Items() {}

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static MenuItem item(String text, String keys, Runnable action) {
        return withKeys(keys, item(text, action));
    }

    /** An item whose text is the user's, such as a file's name. */
    public static MenuItem verbatim(String text, Runnable action) {
        MenuItem item = item(text, action);
        item.setMnemonicParsing(false);
        return item;
    }

    public static MenuItem toggle(String text, BooleanProperty value) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.selectedProperty().bindBidirectional(value);
        return item;
    }

    /** An item that is ticked while {@code current} is true, and asks for the opposite. */
    public static MenuItem toggle(String text, ObservableValue<Boolean> current, Consumer<Boolean> set) {
        CheckMenuItem item = new CheckMenuItem(text);
        Runnable tick = () -> item.setSelected(current.getValue());
        Updates.follow(tick, current);
        item.setOnAction(event -> {
            set.accept(!current.getValue());
            tick.run();
        });
        return item;
    }

    /** An item that is ticked while {@code current} is its {@code value}. */
    public static <T> MenuItem choice(String text, T value, ObservableValue<T> current, Consumer<T> choose) {
        RadioMenuItem item = new RadioMenuItem(text);
        Runnable tick = () -> item.setSelected(value.equals(current.getValue()));
        Updates.follow(tick, current);
        item.setOnAction(event -> {
            choose.accept(value);
            tick.run();
        });
        return item;
    }

    public static MenuItem withKeys(String keys, MenuItem item) {
        item.setAccelerator(KeyCombination.valueOf(keys));
        return item;
    }

    public static MenuItem when(ObservableValue<Boolean> enabled, MenuItem item) {
        // Binding keeps the condition alive. One that is only listened to is collected, and the item then sticks.
        item.disableProperty().bind(enabled.map(is -> !is));
        return item;
    }

    public static Menu menu(String text, MenuItem... items) {
        return new Menu(text, null, items);
    }

    public static MenuItem separator() {
        return new SeparatorMenuItem();
    }
}
