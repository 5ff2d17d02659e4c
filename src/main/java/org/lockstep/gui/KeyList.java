package org.lockstep.gui;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import javafx.stage.Modality;
import javafx.stage.Window;
import org.lockstep.base.Bundled;

/** Help ▸ Mouse and Keys: the gestures, and then every shortcut as the menus have it. */
final class KeyList {
    private static final double WIDTH = 860;
    private static final double HEIGHT = 560;

    record Row(String purpose, String means) {}

    record Section(String title, List<Row> rows) {}

    private KeyList() {}

    /** The window stays usable, so that what is read can be tried. */
    static void show(Window owner, List<Menu> menus) {
        GridPane grid = new GridPane();
        grid.getStyleClass().add("key-list");
        for (Section section : Stream.concat(gestures(), shortcuts(menus)).toList()) {
            Label title = new Label(section.title());
            title.getStyleClass().add("key-heading");
            grid.add(title, 0, grid.getRowCount(), 2, 1);
            section.rows()
                    .forEach(row -> grid.addRow(grid.getRowCount(), new Label(row.purpose()), new Label(row.means())));
        }
        ScrollPane scroller = new ScrollPane(grid);

        scroller.setAccessibleText("Gestures and shortcuts");
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.initModality(Modality.NONE);
        dialog.setTitle("Mouse and Keys");
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(scroller);
        dialog.getDialogPane().setPrefSize(WIDTH, HEIGHT);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
        scroller.requestFocus();
    }

    static Stream<Section> shortcuts(List<Menu> menus) {
        return menus.stream()
                .map(menu -> new Section(plain(menu), rows(menu).toList()))
                .filter(section -> !section.rows().isEmpty());
    }

    /** Each paragraph of the text is a title, and then lines of the form "purpose | means". */
    private static Stream<Section> gestures() {
        return Stream.of(Bundled.text("gui/help.txt").split("\n\n"))
                .map(paragraph -> new Section(
                        paragraph.lines().findFirst().orElseThrow(),
                        paragraph
                                .lines()
                                .skip(1)
                                .map(line -> line.split(" \\| "))
                                .map(cells -> new Row(cells[0], cells[1]))
                                .toList()));
    }

    private static Stream<Row> rows(MenuItem item) {
        return item instanceof Menu menu
                ? menu.getItems().stream().flatMap(KeyList::rows)
                : Stream.ofNullable(item.getAccelerator())
                        .map(keys -> new Row(
                                plain(item),
                                KeyAliases.all(keys)
                                        .map(KeyCombination::getDisplayText)
                                        .collect(Collectors.joining("   or   "))));
    }

    private static String plain(MenuItem item) {
        return item.getText().replace("_", "");
    }
}
