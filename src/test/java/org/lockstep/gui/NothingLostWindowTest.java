package org.lockstep.gui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.lockstep.format.FileProblem;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.files.Autosave;
import org.lockstep.gui.files.Example;
import org.lockstep.gui.files.Saving;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

class NothingLostWindowTest extends WindowFixture {
    private void note(String text) {
        interact(() -> bench.document().edit("Edit Notes", workspace -> workspace.withNotes(text)));
    }

    private Path saved() throws FileProblem {
        return WorkspaceFile.write(Example.CASH_MACHINE.workspace(), folder.resolve("w.lockstep"))
                .path();
    }

    @Test
    void unsavedWorkIsOnlyDroppedWhenTheUserSaysSo() throws Exception {
        open();
        note("mine");
        choose("File", "New");
        choose("File", "Quit");
        prompts.willAnswer(Saving.Unsaved.SAVE, folder.resolve("no/such/folder.lockstep"));
        choose("File", "New");
        assertThat(text("#notice")).contains("cannot be written");
        assertThat(stage.isShowing()).isTrue();
        assertThat(workspace().notes()).isEqualTo("mine");
        prompts.willAnswer(Saving.Unsaved.DISCARD);
        choose("File", "New");
        assertThat(workspace()).isEqualTo(Document.BLANK);
    }

    @Test
    void someoneElsesChangeIsNotOverwrittenSilently() throws Exception {
        Path file = saved();
        open(file);
        note("mine");
        WorkspaceFile.write(Workspace.EMPTY.withNotes("theirs"), file);
        keys(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(prompts.asked).containsExactly("w.lockstep has changed on disk");
        assertThat(file).content().contains("theirs");
        prompts.willAnswer(Saving.Conflict.OVERWRITE);
        keys(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(file).content().contains("mine");
    }

    @Test
    void workThatAWindowLeftBehindIsRecoveredAndBelongsToItsFile() throws Exception {
        Path file = saved();
        open(file);
        note("unsaved");
        Path copies = folder.resolve("home/recovery");
        await(() -> Stream.of(copies.toFile().list()).anyMatch(name -> name.endsWith(".lockstep")));
        // What a killed process leaves: the same files, with nobody holding the lock.
        for (File each : copies.toFile().listFiles()) {
            Files.copy(each.toPath(), copies.resolve("killed-" + each.getName()));
        }
        interact(stage::close);
        prompts.willAnswer(Autosave.Found.RECOVER);
        open();
        assertThat(prompts.asked).containsExactly("Recover unsaved work?");
        assertThat(stage.getTitle()).isEqualTo("w.lockstep • – Lockstep");
        keys(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(file).content().contains("unsaved");
        interact(stage::close);
        assertThat(copies).isEmptyDirectory();
    }

    @Test
    void renamingAndDeletingSystemsKeepsAssertionsAndTheQuestionInStep() throws Exception {
        open();
        prompts.willAnswer("Halts");
        click("#renameSystem");
        assertThat(text("#headline")).isEqualTo("ATM ⊑F Halts fails");
        click("#deleteSystem");
        assertThat(workspace().claims()).hasSize(4);
        assertThat(text("#headline")).isEqualTo("ATM ⊑F Polls holds");
        click("#checkAll");
        assertThat(text("#notice")).isEqualTo("4 assertions: 2 ✓, 2 ✗.");
    }

    @Test
    void filesFromTheFinderWaitForTheWindowAndTheCommandLinesAreLeftOut() throws Exception {
        open();
        List<Path> opened = new ArrayList<>();
        interact(() -> {
            Application glass = Application.GetApplication();
            Application.EventHandler usual = glass.getEventHandler();
            FinderEvents finder = FinderEvents.install(List.of("samples/atm.aut"));
            glass.getEventHandler()
                    .handleOpenFilesAction(
                            glass, 0, new String[] {"org.lockstep.Lockstep", "samples/atm.aut", "samples/stops.aut"});
            opened.addAll(finder.takeOver(opened::addAll));
            glass.getEventHandler().handleOpenFilesAction(glass, 0, new String[] {"samples/atm.aut"});
            glass.setEventHandler(usual);
        });
        assertThat(opened).containsExactly(Path.of("samples/stops.aut"), Path.of("samples/atm.aut"));
    }
}
