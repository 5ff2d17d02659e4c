package org.lockstep.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.junit.jupiter.api.Test;
import org.lockstep.diagram.figure.View;
import org.lockstep.workspace.Workspace;

class MenusWindowTest extends WindowFixture {
    @Test
    void noTwoCommandsShareTheirKeysAndHelpListsThem() throws Exception {
        open();
        assertThat(shortcuts()).hasSizeGreaterThan(40).doesNotHaveDuplicates();
        assertThat(KeyList.shortcuts(menus())
                        .flatMap(section -> section.rows().stream())
                        .map(KeyList.Row::means))
                .contains("F5", "Ctrl+Shift+Z   or   Ctrl+Y");
    }

    /** AltGr and Option type characters. The others are what macOS keeps for itself. */
    @Test
    void noShortcutTakesAKeyFromAKeyboardLayoutOrFromMacOs() throws Exception {
        open();
        assertThat(shortcuts())
                .noneMatch(keys -> keys.getAlt() != KeyCombination.ModifierValue.UP)
                .doesNotContainAnyElementsOf(Stream.of(
                                "F11",
                                "Shortcut+Shift+3",
                                "Shortcut+Shift+4",
                                "Shortcut+Shift+5",
                                "Shortcut+H",
                                "Shortcut+M",
                                "Shortcut+Space",
                                "Shortcut+Tab",
                                "Shortcut+Back Quote",
                                "Shortcut+Shift+Q",
                                "Shortcut+Shift+Slash")
                        .map(KeyCombination::valueOf)
                        .toList());
    }

    @Test
    void backspaceDeletesASelectedStateAndCtrlYRedoes() throws Exception {
        open();
        Workspace before = workspace();
        clickOn(node(View.IMPLEMENTATION, "t2"));
        keys(KeyCode.BACK_SPACE);
        Workspace after = workspace();
        assertThat(labels(View.IMPLEMENTATION, element -> true)).contains("t1").doesNotContain("t2");
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(workspace()).isEqualTo(before);
        keys(KeyCode.SHORTCUT, KeyCode.Y);
        assertThat(workspace()).isEqualTo(after);
    }

    @Test
    void editAsTextGoesToTheSelectedSystem() throws Exception {
        open();
        clickOn(read(
                () -> from(lookup("#systems").queryListView()).lookup("ATM").queryLabeled()));
        keys(KeyCode.SHORTCUT, KeyCode.T);
        assertThat(read(() -> stage.getScene().getFocusOwner().getId())).isEqualTo("specification-text");
    }

    private List<Menu> menus() {
        return lookup("#menuBar").queryAs(MenuBar.class).getMenus();
    }

    private List<KeyCombination> shortcuts() {
        return menus().stream().flatMap(MenusWindowTest::shortcuts).toList();
    }

    private static Stream<KeyCombination> shortcuts(MenuItem item) {
        return item instanceof Menu menu
                ? menu.getItems().stream().flatMap(MenusWindowTest::shortcuts)
                : Stream.ofNullable(item.getAccelerator()).flatMap(KeyAliases::all);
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
        keys(KeyCode.SHORTCUT, KeyCode.T);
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
