package org.lockstep.gui;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.lockstep.format.Product;

/** The texts of the Help menu. */
final class Help {
    private Help() {}

    /** The gestures, and then every shortcut as the menus have it. */
    static String mouseAndKeys(List<Menu> menus) {
        StringBuilder text = new StringBuilder(Product.text("gui/help.txt"));
        for (Menu menu : menus) {
            List<String> lines = shortcuts(menu).toList();
            if (!lines.isEmpty()) {
                text.append('\n').append(plain(menu)).append('\n').append(String.join("", lines));
            }
        }
        return text.toString();
    }

    private static Stream<String> shortcuts(MenuItem item) {
        if (item instanceof Menu menu) {
            return menu.getItems().stream().flatMap(Help::shortcuts);
        }
        return Stream.ofNullable(item.getAccelerator())
                .map(keys -> "    " + keys.getDisplayText() + ": " + plain(item) + "\n");
    }

    private static String plain(MenuItem item) {
        return item.getText().replace("_", "");
    }
}
