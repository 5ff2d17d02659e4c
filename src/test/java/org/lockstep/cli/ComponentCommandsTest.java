package org.lockstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lockstep.export.ExportFormat;

class ComponentCommandsTest {
    private static final String PHILOSOPHERS = "samples/philosophers.csp";

    @TempDir
    private Path folder;

    private Path script(String text) throws IOException {
        return Files.writeString(folder.resolve("s.csp"), text);
    }

    @Test
    void theJsonOfADeadlockHasEachComponentAndWhoWaitsForWhom() throws IOException {
        JsonNode found =
                Shell.run("check --json --line 29", PHILOSOPHERS).json().at("/results/0/counterexample");
        assertThat(found.at("/components/0")).isEqualTo(Shell.parse("""
                {"name": "PHIL(0)", "file": "samples/philosophers.csp", "line": 11,
                 "steps": [{"step": 1, "event": "up.0.0"}], "offers": ["up.0.1"]}""".replace(
                "samples/philosophers.csp", Path.of(PHILOSOPHERS).toString().replace("\\", "\\\\"))));
        assertThat(found.at("/waits/0"))
                .isEqualTo(Shell.parse("{\"component\": \"PHIL(0)\", \"event\": \"up.0.1\", \"for\": [\"FORK(1)\"]}"));
        assertThat(found.get("components")).hasSize(6);
        assertThat(found.at("/path/2/to").asText()).matches("\\d+");
    }

    @Test
    void aComponentsEventIsItsOwnAndIdleOnesAreListedThroughACompression() throws IOException {
        JsonNode found =
                Shell.run("check --json --minimise none", script("""
                        transparent normal
                        channel left, right, mid, never
                        COPY = left -> right -> COPY
                        IDLE = never -> STOP
                        TWO = normal((COPY [[right <- mid]] [| {mid} |] COPY [[left <- mid]]) \\ {mid}) [| {never} |] IDLE
                        assert COPY [T= TWO
                        """)).json().at("/results/0/counterexample");
        assertThat(found.get("components").findValuesAsText("name")).containsExactly("COPY #1", "COPY #2", "IDLE");
        assertThat(found.at("/components/0/steps").findValuesAsText("event")).containsExactly("left", "right", "left");
        assertThat(found.at("/components/1/steps")).isEqualTo(Shell.parse("[{\"step\": 2, \"event\": \"left\"}]"));
        assertThat(found.at("/components/2/steps")).isEmpty();
        assertThat(found.has("waits")).isFalse();
    }

    @Test
    void aFileHasNoComponents() throws IOException {
        assertThat(Shell.run("check --json samples/atm.aut samples/stops.aut")
                        .json()
                        .at("/results/0/counterexample")
                        .has("components"))
                .isFalse();
        assertThat(Shell.run("export samples/atm.aut samples/stops.aut --view chart -o", folder.resolve("c.svg"))
                        .err())
                .contains("a file or a drawing has none");
    }

    @Test
    void thePlainReportGivesTheReasonAndTheChart() {
        assertThat(Shell.run("check --line 29", PHILOSOPHERS).out())
                .contains("PHIL(0) waits for FORK(1) to do up.0.1; FORK(1) waits for PHIL(1) to do down.1.1;")
                .containsPattern("step +event +PHIL\\(0\\) +PHIL\\(1\\)")
                .containsPattern("2 +up.1.1 +│ +● +│ +│ +● i=1 +│")
                .containsPattern("offers +up.0.1 +up.1.2");
    }

    @Test
    void aStateVectorGetsColumnsWithItsChangesMarked() throws IOException {
        Path file = Files.writeString(folder.resolve("v.fsm"), """
                n(2) Nat "0" "1"
                s(2) List(Nat) "[]" "[1, 2]"
                ---
                0 0
                1 0
                1 1
                ---
                1 2 "a"
                2 3 "b"
                """);
        assertThat(Shell.run("check --property deadlock-free", file).out())
                .containsPattern("step +action +v +n +s\n")
                .containsPattern("1 +a +2 +1\\* +\\[]\n")
                .containsPattern("2 +b +3 +1 +\\[1, 2]\\*\n");
    }

    @ParameterizedTest
    @EnumSource(ExportFormat.class)
    void theChartAndTheStructureExportInEveryFormatWithTheSameBytesEachTime(ExportFormat format) throws IOException {
        for (String view : List.of("chart", "structure")) {
            List<byte[]> files = new ArrayList<>();
            for (String name : List.of("first", "second")) {
                Path file = folder.resolve(name + format.type().extension());
                Shell shell = Shell.run("export " + PHILOSOPHERS + " --line 29 --view " + view + " -o", file);
                assertThat(shell.status() + shell.err()).isEqualTo("0");
                files.add(Files.readAllBytes(file));
            }
            assertThat(files.get(0)).isEqualTo(files.get(1));
            if (format.isText()) {
                assertThat(new String(files.get(0), UTF_8)).contains("PHIL(2)", "down.1.1");
            }
        }
    }

    @Test
    void theReportOfANetworkHasTheReasonTheChartAndTheStructure() {
        Path page = folder.resolve("r.html");
        Shell.run("export samples/filter-lock.csp --line 48 -o", page);
        assertThat(page)
                .content(UTF_8)
                .contains("<figcaption>Chart", "<figcaption>Structure", "v &gt; l is false", "<th>Who</th>");
    }

    @Test
    void theStructureIsThereWithoutACheckAndWarnsOfAnOfferWithoutPartner() throws IOException {
        Path file = script("channel a, b\nP = a -> P\nQ = b -> Q\nSYS = P [| {a} |] Q\nassert SYS :[deadlock free]");
        assertThat(Shell.run("export --view structure -o", folder.resolve("s.svg"), file + "#SYS")
                        .err())
                .contains("P offers a (line 2), but Q never does it.");
        assertThat(Shell.run("export --view chart --line 5 -o", folder.resolve("c.svg"), file)
                        .err())
                .contains("the check holds");
        assertThat(Shell.run("export --line 2 -o", folder.resolve("c.svg"), file)
                        .err())
                .contains("s.csp:2: there is no assertion on this line; --line takes 5");
    }
}
