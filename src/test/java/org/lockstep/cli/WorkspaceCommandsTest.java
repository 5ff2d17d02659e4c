package org.lockstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceCommandsTest {
    private static final String SAMPLE = "samples/cash-machine.lockstep";

    @TempDir
    private Path folder;

    private Path workspace(String rest) throws IOException {
        return Files.writeString(
                folder.resolve("a#b.lockstep"), "{\"format\": \"lockstep-workspace\", \"version\": 1, " + rest + "}");
    }

    @Test
    void everyAssertionIsCheckedInOrder() throws IOException {
        Shell shell = Shell.run("check --json", SAMPLE);
        assertThat(shell.status()).isEqualTo(1);
        assertThat(shell.json().findValuesAsText("holds"))
                .containsExactly("false", "true", "true", "false", "false", "true", "false");
        assertThat(shell.json().findValuesAsText("assertion"))
                .startsWith("ATM [F= Stops")
                .endsWith("Stops :[deadlock free [F]]");
    }

    @Test
    void aSystemOfAWorkspaceWorksInEveryCommand() throws IOException {
        assertThat(Shell.run("check -m T", SAMPLE + "#ATM", "samples/stops.aut").status())
                .isZero();
        assertThat(Shell.run("info --json", SAMPLE + "#Polls")
                        .json()
                        .get("divergentStates")
                        .asInt())
                .isEqualTo(1);
        assertThat(Shell.run("minimise", SAMPLE + "#ATM", "-o", folder.resolve("x.aut"))
                        .out())
                .contains("5 states");
        assertThat(Shell.run("info", SAMPLE + "#Nobody").err())
                .contains("no system called 'Nobody'; the workspace has ATM, Stops and Polls");
        assertThat(Shell.run("info", SAMPLE).err()).contains("name one of its systems");
    }

    @Test
    void aMissingLinkedFileLeavesTheOtherAssertionsToBeChecked() throws IOException {
        Files.copy(Path.of("samples/atm.aut"), folder.resolve("atm.aut"));
        Path file = workspace("""
                "systems": [{"name": "A", "file": "atm.aut"}, {"name": "B", "file": "gone.aut"}],
                "assertions": [{"specification": "A", "model": "traces", "implementation": "B"},
                               {"system": "A", "property": "divergence-free", "hide": ["req", "20"]}]""");
        Shell shell = Shell.run("check --json", file);
        assertThat(shell.status()).isEqualTo(2);
        assertThat(shell.json().findValuesAsText("holds")).containsExactly("null", "false");
        assertThat(shell.err()).contains("gone.aut: there is no such file");
        assertThat(Shell.run("info", file + "#A").status()).isZero();
    }

    @Test
    void aWorkspaceWithNothingToCheckDoesNotPass() throws IOException {
        Shell shell = Shell.run("check", workspace("\"systems\": []"));
        assertThat(shell.status()).isEqualTo(2);
        assertThat(shell.err()).contains("there are no assertions");
    }
}
