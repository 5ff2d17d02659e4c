package org.lockstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lockstep.Lockstep;
import org.lockstep.Systems;
import org.lockstep.lts.LtsBuilder;

class CommandsTest {
    private static final String ATM = "samples/atm.aut";
    private static final String STOPS = "samples/stops.aut";
    private static final String POLLS = "samples/polls.aut";

    @TempDir
    private Path folder;

    @Test
    void aFailureIsExplainedInWordsAndSteps() {
        Shell shell = Shell.run("check -m f", ATM, STOPS);
        assertThat(shell.status()).isEqualTo(1);
        assertThat(shell.out()).isEqualToNormalizingNewlines("""
                ✗ atm [F= stops fails
                  After ⟨req, 20⟩, stops can refuse req, but atm must offer it.
                    step  action   stops  atm may be in
                    0     (start)  0      {0}
                    1     req      1      {1, 2, 4}
                    2     20       2      {0}
                """);
    }

    @Test
    void theJsonHasTheDocumentedShape() throws IOException {
        assertThat(Shell.run("check --model=failures --json", ATM, STOPS).json())
                .isEqualTo(Shell.parse("""
                {"results": [{
                  "assertion": "atm [F= stops", "model": "failures", "holds": false,
                  "explanation": "After ⟨req, 20⟩, stops can refuse req, but atm must offer it.",
                  "counterexample": {
                    "kind": "refusal", "trace": ["req", "20"], "refusal": ["req"], "shortest": true,
                    "path": [{"from": "0", "action": "req", "to": "1"}, {"from": "1", "action": "20", "to": "2"}]},
                  "statistics": {"workingMax": 1, "antichainHits": 0, "antichainMisses": 2, "antichainMax": 3,
                                 "states": 3, "transitions": 2}}]}
                """));
    }

    @Test
    void allModelsComeInOrderAndTheWorstStatusWins() throws IOException {
        Shell shell = Shell.run("check -m ALL --json", ATM, POLLS);
        assertThat(shell.status()).isEqualTo(1);
        assertThat(shell.json().findValuesAsText("model"))
                .containsExactly("traces", "failures", "failures-divergences");
        assertThat(shell.json().findValuesAsText("holds")).containsExactly("true", "true", "false");
        assertThat(shell.json().findValue("loop")).isEqualTo(Shell.parse("""
                [{"from": "1", "action": "tau", "to": "1"}]"""));
    }

    @Test
    void propertiesHaveTheirOwnKindsOfCounterexample() throws IOException {
        assertThat(Shell.run("check --json --property deadlock-free", STOPS)
                        .json()
                        .findValuesAsText("kind"))
                .containsExactly("deadlock");
        JsonNode choice =
                Shell.run("check --json --property deterministic", ATM).json().findValue("counterexample");
        assertThat(choice.get("kind").asText()).isEqualTo("nondeterminism");
        assertThat(choice.get("action").asText()).isIn("10", "20");
        assertThat(Shell.run("check --property divergence-free", ATM).status()).isZero();
    }

    @Test
    void hidingAppliesToBothSystemsAndWarnsOfAnUnknownName() {
        assertThat(Shell.run("check -m T", STOPS, ATM).status()).isEqualTo(1);
        Shell shell = Shell.run("check -m T --hide req,10 --hide 20,oops", STOPS, ATM);
        assertThat(shell.status()).isZero();
        assertThat(shell.err().strip()).isEqualTo("warning: --hide oops matches no action");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "check samples/atm.aut|name two systems",
                "check --model x a b|--model takes failures-divergences (FD)",
                "check --search up a b|--search takes shortest, breadth or depth, not 'up'",
                "check --timeout 0 a b|--timeout takes a number of seconds above 0",
                "check --max-states many a b|--max-states takes a whole number",
                "check a b --model|--model needs a value",
                "check -m T -m F a b|--model is given more than once",
                "check --fast a b|there is no option --fast",
                "check --property deterministic -m T a|traces alone cannot tell",
                "check nowhere.aut samples/atm.aut|nowhere.aut: there is no such file",
                "info samples|samples: cannot be read: it is a folder",
                "minimise samples/atm.aut|name the file to write with -o",
                "minimise samples/atm.aut -o no/such/folder.aut|its folder does not exist",
                "chekc a b|'chekc' is not a command"
            })
    void badUsageOrInputIsExplainedOnStandardError(String line, String message) {
        Shell shell = Shell.run(line);
        assertThat(shell.status()).isEqualTo(2);
        assertThat(shell.out()).isEmpty();
        assertThat(shell.err()).contains(message).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({
        "--timeout=0.2, time limit of 0.2 s",
        "--max-states=500, limit of 500 states",
        "--max-states=5, x.aut has"
    })
    void aLimitEndsInStatusThreeAndAnUndecidedResult(String limit, String message) throws Exception {
        Path file = Systems.write(Systems.nthFromLast(40), folder.resolve("x.aut"));
        Shell shell = Shell.run("check --json -m T --search breadth " + limit, file, file);
        assertThat(shell.status()).isEqualTo(3);
        assertThat(shell.err()).contains(message);
        assertThat(shell.json().findValue("holds").isNull()).isTrue();
        assertThat(shell.json().findValue("error").asText()).contains(message);
    }

    @Test
    void runningOutOfMemoryEndsInStatusThree() throws Exception {
        String file = Systems.write(Systems.chain(900_000, "a", "b"), folder.resolve("x.aut"))
                .toString();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx48m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Lockstep.class.getName(),
                        "check",
                        file,
                        file)
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).isEqualTo(3);
        assertThat(output).contains("Ran out of memory").doesNotContain("Exception", "OutOfMemoryError");
    }

    @Test
    void infoCountsWhatTheFileHas() throws IOException {
        assertThat(Shell.run("info --json", POLLS).json()).isEqualTo(Shell.parse("""
                {"states": 3, "transitions": 4, "reachableStates": 3, "internalTransitions": 2, "actions": 2,
                 "deadlockStates": 0, "divergentStates": 1, "actionNames": ["20", "req"]}"""));
    }

    @ParameterizedTest
    @CsvSource({"strong, '(0,4,3)'", "branching, '(0,2,2)'", "dp-branching, '(0,3,2)'"})
    void minimiseWritesTheQuotient(String equivalence, String header) {
        Path file = folder.resolve("small.aut");
        assertThat(Shell.run("minimise --equivalence " + equivalence, POLLS, "-o", file)
                        .status())
                .isZero();
        assertThat(file).content().startsWith("des " + header);
    }

    @Test
    void escapeSequencesInLabelsDoNotReachTheTerminal() throws Exception {
        Path file = Systems.write(new LtsBuilder("0").add("0", "\u001b[2J", "1").build(), folder.resolve("x.aut"));
        assertThat(Shell.run("check -m T", ATM, file).out()).contains("[2J").doesNotContain("\u001b");
    }

    @Test
    void eachHelpNamesEveryOptionOfItsCommand() {
        Map.of("check", new CheckCommand(), "info", new InfoCommand(), "minimise", new MinimiseCommand())
                .forEach((name, command) -> assertThat(
                                Shell.run(name + " --help").out())
                        .contains("Examples:")
                        .contains(
                                command.options().stream().map(Option::spelling).toList()));
    }

    @Test
    void filesGoToTheWindowAndAnythingElseToACommand() {
        assertThat(Commands.claims(List.of())).isFalse();
        assertThat(Commands.claims(List.of(ATM, "missing.aut"))).isFalse();
        assertThat(Commands.claims(List.of("--version"))).isTrue();
        assertThat(Commands.claims(List.of("chekc", ATM))).isTrue();
    }

    @Test
    void convertWritesCadpsSpellingAndStandardInputReadsItBack(@TempDir Path other) throws IOException {
        Path file = other.resolve("polls.aut");
        assertThat(Shell.run("convert samples/polls.aut --internal-as i -o", file)
                        .status())
                .isZero();
        assertThat(file).content().contains("(1,i,1)");

        InputStream usual = System.in;
        System.setIn(Files.newInputStream(file));
        try {
            assertThat(Shell.run("check -m F samples/atm.aut -").out()).startsWith("✓ atm [F= stdin");
        } finally {
            System.setIn(usual);
        }
    }
}
