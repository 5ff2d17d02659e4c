package org.lockstep.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lockstep.format.FileProblem;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.CheckOptions;

class CspScriptTest {
    @Test
    void aDeadlockIsReadComponentByComponent() throws FileProblem {
        Monitor monitor = new Monitor();
        CspScript script = CspScript.load(Path.of("samples/philosophers.csp"), monitor);
        assertThat(script.assertions()).extracting(CspScript.Statement::line).containsExactly(29, 30);

        CspScript.Outcome stuck = script.check(script.assertions().get(0), CheckOptions.DEFAULT, monitor);
        assertThat(stuck.holds()).isFalse();
        assertThat(stuck.components())
                .hasSize(6)
                .first()
                .isEqualTo(new Component(
                        "PHIL(0)",
                        List.of(new Component.Turn(1, "up.0.0")),
                        List.of("up.0.1"),
                        Map.of("up.0.1", List.of("FORK(1)"))));
        assertThat(script.check(script.assertions().get(1), CheckOptions.DEFAULT, monitor)
                        .components())
                .isEmpty();
    }

    @Test
    void aMistakeThatShowsOnlyWhenItRunsHasItsPlace(@TempDir Path folder) throws Exception {
        CspScript script = CspScript.load(
                Files.writeString(folder.resolve("s.csp"), "channel c : {0}\nP = c.1 -> P\nassert P [T= P"),
                new Monitor());
        assertThatThrownBy(() -> script.check(script.assertions().get(0), CheckOptions.DEFAULT, new Monitor()))
                .isInstanceOf(FileProblem.class)
                .hasMessageContaining("s.csp:2:");
    }
}
