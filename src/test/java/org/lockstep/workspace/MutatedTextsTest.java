package org.lockstep.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lockstep.Mutations;
import org.lockstep.cspm.evaluation.Systems;
import org.lockstep.format.FileProblem;

/** The readers of systems as text and of sheets. Those of the other formats have such a test beside their own. */
class MutatedTextsTest {
    @Test
    void aDamagedTextGivesASystemAndMistakesThatLieInIt() {
        int mistaken = 0;
        for (int seed = 0; seed < 3000; seed++) {
            String text = new String(
                    Mutations.of(
                            "initial s0\ns0 a,f(1, 2) \"s \\\"1\"\n\"s \\\"1\" tau s0\nalone\n",
                            new Random(seed * 7919L)),
                    StandardCharsets.UTF_8);
            Notation.Reading<Behaviour> reading = Notation.read(text);
            assertThat(reading.mistakes())
                    .as(text)
                    .allMatch(mistake ->
                            mistake.line() > 0 && mistake.from() <= mistake.to() && mistake.to() <= text.length());
            assertThat(Notation.read(Notation.write(reading.value())).value().transitions())
                    .as(text)
                    .isEqualTo(reading.value().transitions());
            mistaken += reading.mistakes().isEmpty() ? 0 : 1;
        }
        assertThat(mistaken).isBetween(500, 2900);
    }

    @Test
    void aDamagedSheetGivesAWorkspaceOrOneLineWithAPlace() throws IOException {
        String sheet = new String(
                getClass()
                        .getResourceAsStream("/org/lockstep/course/version-2.lockstep")
                        .readAllBytes(),
                StandardCharsets.UTF_8);
        int refused = 0;
        for (int seed = 0; seed < 2000; seed++) {
            try {
                WorkspaceFile.parse(
                        "w", new String(Mutations.of(sheet, new Random(seed * 7919L)), StandardCharsets.UTF_8));
            } catch (FileProblem problem) {
                assertThat(problem).hasMessageMatching("w:[1-9]\\d*: .*");
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 1990);
    }

    @Test
    void aDamagedScriptsProblemsAreEachOneShortLine() throws IOException {
        String script = Files.readString(Path.of("samples/alternating-bit.csp"));
        for (int seed = 0; seed < 400; seed++) {
            String text = new String(Mutations.of(script, new Random(seed * 7919L)), StandardCharsets.UTF_8);
            assertThat(new ScriptText(Path.of("s.csp"), text)
                            .analyse(Systems.NONE, file -> {})
                            .problems())
                    .allSatisfy(problem ->
                            assertThat(problem.text()).hasLineCount(1).hasSizeLessThan(400));
        }
    }
}
