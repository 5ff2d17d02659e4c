package org.lockstep.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lockstep.Systems;
import org.lockstep.lts.Lts;
import org.lockstep.lts.LtsBuilder;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Step;

class AutFilesTest {
    @TempDir
    private Path folder;

    private LoadedSystem read(byte[] bytes, ReadOptions options) throws IOException, FileProblem {
        return SystemFiles.read(Files.write(folder.resolve("x.aut"), bytes), options, new Monitor());
    }

    private LoadedSystem read(String text) throws IOException, FileProblem {
        return read(text.getBytes(UTF_8), ReadOptions.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "des (1,2,2)\n(1,\"a b\",0)\n(0,\"tau\",1)\n",
                "des(1,2,2)   \r\n(1, \"a b\", 0)\r\n(0, tau, 1)",
                "\uFEFFdes (1, 2, 2)\r(1,a b ,0)\r\r(0,τ,1)\r",
                "\n  DES\t( 1 , 2 , 2 )\n\t( 1 ,\t\"a b\" , 0 )  \n\n(0,i,1)\n"
            })
    void layoutDoesNotChangeTheSystem(String text) throws Exception {
        Lts lts = read(text).lts();
        assertThat(lts.initial()).isEqualTo(1);
        assertThat(Systems.steps(lts)).containsExactly(new Step("0", "tau", "1"), new Step("1", "a b", "0"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"f(1, 2)", "say \"hi\"", "\"", "a\",1", " padded ", "café", "α|β", "<b>&", "g(f(1,2),(3,4))", "i"
            })
    void anyLabelSurvivesWritingAndReading(String label) throws Exception {
        Path file = Systems.write(new LtsBuilder("0").add("0", label, "1").build(), folder.resolve("out.aut"));
        assertThat(SystemFiles.read(file, ReadOptions.DEFAULT, new Monitor())
                        .lts()
                        .actionName(0))
                .isEqualTo(label);
    }

    @Test
    void aFileLargerThanTheBufferKeepsItsLineNumbers() {
        String text = "des (0,30001,2)\r\n" + "(0,\"a\",1)\r\n".repeat(30_000) + "oops\r\n";
        assertThatThrownBy(() -> read(text)).hasMessageContaining("x.aut:30002: expected a transition");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "``|1: the file is empty",
                "hello|1: expected the header",
                "des (0,?,?)|1: the header is unfinished",
                "des (0 1/2 1,0,2)|1: this is a probabilistic system",
                "des (0,x,2)|1: the number of transitions must be a whole number",
                "des (0,1,2)~(0,a,1 1/2 0)|2: this is a probabilistic system",
                "des (0,2,2)~(0,a,1)|2: the header promises 2 transitions, but the file has 1",
                "des (0,1,2)~~(0,\"a\")|3: expected a transition",
                "des (0,1,2)~(-1,a,1)|2: the source state must be a number from 0 up, but is '-1'",
                "des (0,1,2)~(0,a,99999999999)|2: the target state is above the limit",
                "des (0,1,2)~(0,\"\",1)|2: the action is empty",
                "des (0,1,2)~(0, ,1)|2: the action is empty",
                "des (0,1,2)~(0,\"a,1)|2: the action '\"a' has a quote that is not closed",
                "des (0,1,2)~(0,\"a\",1) (1,\"b\",0)|2: the line holds more than one transition"
            })
    void anErrorNamesFileLineAndCause(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(FileProblem.class)
                .hasMessageContaining("x.aut:" + message);
    }

    @Test
    void aHeaderThatPromisesTooLittleGivesWarnings() throws Exception {
        LoadedSystem loaded = read("des (0,1,1)\n(0,a,1)\n(1,b,2)\n");
        assertThat(loaded.lts().stateCount()).isEqualTo(3);
        assertThat(loaded.remarks())
                .hasSize(2)
                .allMatch(warning -> warning.text().contains("x.aut:1: the header promises"));
    }

    @Test
    void memoryGoesByTheFileAndNotByItsHeader() throws Exception {
        LoadedSystem loaded = read("des (7,1,2000000000)\n(7,a,1999999999)\n");
        assertThat(loaded.listedStates()).isEqualTo(2_000_000_000);
        assertThat(Systems.steps(loaded.lts())).containsExactly(new Step("7", "a", "1999999999"));
        assertThat(loaded.lts().stateCount()).isEqualTo(2);
    }

    @Test
    void aBareIIsInternalUnlessTheFileHasTauOrTheUserSaysOtherwise() throws Exception {
        byte[] bare = "des (0,1,2)\n(0,i,1)\n".getBytes(UTF_8);
        assertThat(read(bare, ReadOptions.DEFAULT).remarks())
                .singleElement()
                .asString()
                .contains("as the internal");
        assertThat(read(bare, ReadOptions.DEFAULT.withInternal("tau")).lts().actionName(0))
                .isEqualTo("i");
        assertThat(read("des (0,2,2)\n(0,i,1)\n(0,tau,1)\n").lts().actionName(0))
                .isEqualTo("i");
        byte[] quoted = "des (0,1,2)\n(0,\"i\",1)\n".getBytes(UTF_8);
        assertThat(read(quoted, ReadOptions.DEFAULT).lts().actionName(0)).isEqualTo("i");
        assertThat(read(quoted, ReadOptions.DEFAULT.withInternal("i")).lts().isInternal(0))
                .isTrue();
    }

    @Test
    void accentsReadTheSameHoweverTheyAreStored() throws Exception {
        String text = "des (0,1,2)\n(0,\"café\",1)\n";
        byte[] decomposed = Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(UTF_8);
        assertThat(read(decomposed, ReadOptions.DEFAULT).lts().actionName(0)).isEqualTo("café");
        assertThat(read(text.getBytes("windows-1252"), ReadOptions.DEFAULT)
                        .lts()
                        .actionName(0))
                .isEqualTo("café");
    }

    @Test
    void aDamagedFileGivesASystemOrALocatedError() throws IOException {
        byte[] original = "des (0,3,3)\n(0,\"a(1, 2)\",1)\n(1, i, 2)\r\n(2,\"tau\",0)".getBytes(UTF_8);
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            byte[] damaged = Arrays.copyOf(original, original.length - random.nextInt(2) * random.nextInt(20));
            damaged[random.nextInt(damaged.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : "(),\"\n\r 9".charAt(random.nextInt(8)));
            try {
                assertThat(read(damaged, ReadOptions.DEFAULT).lts().transitionCount())
                        .isPositive();
            } catch (FileProblem problem) {
                refused++;
                assertThat(problem.getMessage()).matches("(?s).*x\\.aut:\\d+: .+");
            }
        }
        assertThat(refused).isBetween(1000, 2900);
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws Exception {
        Path file = Files.writeString(folder.resolve("kept.aut"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, bytes -> {
                    bytes.write('x');
                    throw new IOException("No space left on device");
                }))
                .hasMessageEndingWith("kept.aut: cannot be written: No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("kept.aut");
    }
}
