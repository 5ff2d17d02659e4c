package org.lockstep.gui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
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

    @Test
    void nothingIsSavedOverAFileThatTheScriptIncludes() throws Exception {
        String library = "channel a\nP = a -> P\n";
        Path included = Files.writeString(folder.resolve("lib.csp"), library);
        open(Files.writeString(folder.resolve("main.csp"), "include \"lib.csp\"\nassert STOP [T= P\n"));
        prompts.willAnswer(included, Files.createSymbolicLink(folder.resolve("r.html"), included));
        choose("File", "Save As");
        assertThat(text("#notice")).contains("lib.csp: this is an input");
        choose("File", "Export Report");
        assertThat(text("#notice")).contains("r.html: this is an input");
        assertThat(included).hasContent(library);
    }
}
