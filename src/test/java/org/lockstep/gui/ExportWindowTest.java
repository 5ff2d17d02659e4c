package org.lockstep.gui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.MenuButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ExportWindowTest extends WindowFixture {
    @Test
    void theDialogSavesWhatIsOnScreenForPrintWhateverTheTheme() throws Exception {
        open();
        choose("View", "Dark");
        keys(KeyCode.END);
        choose("File", "Export Picture");
        interact(() -> lookup("#exportFormat")
                .queryAs(MenuButton.class)
                .getItems()
                .get(0)
                .fire());
        click("#print");
        prompts.willAnswer(folder.resolve("stops"));
        click("#save");

        assertThat(folder.resolve("stops.svg"))
                .content()
                .contains(">t2<", "#d9d9d9")
                .doesNotContain("#0d1117");
    }

    @Test
    void theReportAndTheClipboardAreInTheMenus() throws Exception {
        open();
        prompts.willAnswer(folder.resolve("r.html"));
        choose("File", "Export Report");
        choose("Edit", "Copy Picture");

        assertThat(folder.resolve("r.html")).content(UTF_8).contains("ATM ⊑F Stops fails");
        assertThat(read(() -> Clipboard.getSystemClipboard().hasImage())).isTrue();
    }
}
