package org.lockstep.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicFileTest {
    private static final AtomicFile.Contents NEW = bytes -> bytes.write("new".getBytes(StandardCharsets.UTF_8));

    @TempDir
    private Path folder;

    private Path file;

    @BeforeEach
    void oldContents() throws IOException {
        file = Files.writeString(folder.resolve("a.txt"), "the old contents");
    }

    @AfterEach
    void nothingIsLeftBehind() {
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith(".lockstep"));
    }

    /** It refuses some of the calls of one step, after a part has been written. */
    private static final class Faulty extends Disk {
        private final String step;
        private final IntPredicate refused;
        private int calls;

        Faulty(String step, IntPredicate refused) {
            this.step = step;
            this.refused = refused;
        }

        private void attempt(String called) throws IOException {
            if (step.contains(called) && refused.test(++calls)) {
                throw new AccessDeniedException(called);
            }
        }

        @Override
        void create(Path file) throws IOException {
            attempt("create");
            super.create(file);
        }

        @Override
        void fill(Path file, AtomicFile.Contents contents) throws IOException {
            super.fill(file, bytes -> bytes.write('?'));
            attempt("fill");
            super.fill(file, contents);
        }

        @Override
        void bequeath(Path file, Path heir) throws IOException {
            attempt("chmod");
            super.bequeath(file, heir);
        }

        @Override
        void move(Path from, Path to) throws IOException {
            attempt("move");
            super.move(from, to);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"create", "chmod", "move"})
    void aReadOnlyFolderAShareAndAScannerDoNotStopASave(String step) throws FileProblem {
        AtomicFile.write(file, NEW, new Faulty(step, call -> call <= 3));
        assertThat(file).hasContent("new");
    }

    /** The first call is the refusal that makes it write in place. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aFailureAtAnyStepOfWritingInPlaceLeavesTheOldContents(int failing) {
        assertThatThrownBy(() ->
                        AtomicFile.write(file, NEW, new Faulty("create fill", call -> call == 1 || call == failing)))
                .isInstanceOf(FileProblem.class);
        assertThat(file).hasContent("the old contents");
    }

    @Test
    void ifEvenRestoringFailsTheMessageNamesTheCopy() throws IOException {
        String message = catchThrowable(() ->
                        AtomicFile.write(file, NEW, new Faulty("create fill", call -> call == 1 || call >= 4)))
                .getMessage();
        Path copy = Path.of(message.replaceFirst(".* kept in ", ""));
        assertThat(copy).hasContent("the old contents");
        Files.delete(copy);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void hardLinksAndPermissionsStay() throws Exception {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        AtomicFile.write(file, bytes -> bytes.write('x'));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
        Path other = Files.createLink(folder.resolve("b.txt"), file);
        AtomicFile.write(file, NEW);
        assertThat(other).hasContent("new");
    }

    @Test
    void endingLockstepInTheMiddleRemovesTheDraft() {
        assertThatThrownBy(() -> AtomicFile.write(file, bytes -> {
                    AtomicFile.discardDrafts();
                    assertThat(folder.toFile().list()).containsExactly("a.txt");
                    throw new IOException("ended");
                }))
                .hasMessageContaining("ended");
        assertThat(file).hasContent("the old contents");
    }
}
