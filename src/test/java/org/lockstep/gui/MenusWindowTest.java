package org.lockstep.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class MenusWindowTest extends WindowFixture {
    @Test
    void noTwoCommandsShareTheirKeysAndHelpListsThem() throws Exception {
        open();
        List<String> keys = KeyList.shortcuts(
                        lookup("#menuBar").queryAs(MenuBar.class).getMenus())
                .flatMap(section -> section.rows().stream())
                .map(KeyList.Row::means)
                .toList();

        assertThat(keys).hasSizeGreaterThan(40).doesNotHaveDuplicates();
    }

    @Test
    void anUnderlinedLetterChoosesFromTheOpenMenuAndIsNotSharedThere() throws Exception {
        open();
        keys(KeyCode.ALT, KeyCode.V);
        keys(KeyCode.K);

        assertThat(read(bench.settings().showSink()::get)).isTrue();
        for (Menu menu : lookup("#menuBar").queryAs(MenuBar.class).getMenus()) {
            assertThat(menu.getItems().stream()
                            .map(MenuItem::getText)
                            .filter(text -> text != null && text.contains("_"))
                            .map(text -> Character.toLowerCase(text.charAt(text.indexOf('_') + 1))))
                    .as(menu.getText())
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void menuItemsStillFollowTheWorkspaceAfterACollection() throws Exception {
        open();
        System.gc();
        choose("System", "Delete");
        assertThat(item("System", "Delete").isDisable()).isFalse();
        choose("System", "Delete");

        assertThat(item("System", "Delete").isDisable()).isTrue();
    }

    @Test
    void tabGoesFromOneTextToTheOtherAndBack() throws Exception {
        open();
        keys(KeyCode.ALT, KeyCode.DIGIT7);
        keys(KeyCode.SHIFT, KeyCode.TAB);
        assertThat(read(() -> stage.getScene().getFocusOwner().getId())).isEqualTo("specification-text");

        keys(KeyCode.TAB);
        assertThat(read(() -> stage.getScene().getFocusOwner().getId())).isEqualTo("implementation-text");
    }

    @Test
    void undoingANewSystemBringsTheEarlierQuestionBack() throws Exception {
        open();
        choose("System", "Keep Normal Form");
        assertThat(text("#headline")).contains("normalised");
        choose("Edit", "Undo");

        assertThat(text("#headline")).isEqualTo("ATM ⊑F Stops fails");
    }
}
