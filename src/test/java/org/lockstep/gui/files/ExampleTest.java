package org.lockstep.gui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lockstep.format.FileProblem;
import org.lockstep.format.ReadOptions;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Checker;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.SystemLoader;
import org.lockstep.workspace.Workspace;

class ExampleTest {
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = ".*_CSP|LESSON.*")
    void theAssertionsComeOutAsTheNotesSay(Example example) throws FileProblem {
        Workspace workspace = example.workspace();
        SystemLoader loader = new SystemLoader(workspace, example.title(), ReadOptions.DEFAULT, new Monitor());
        StringBuilder marks = new StringBuilder();
        for (Claim claim : workspace.claims()) {
            marks.append(
                    new Checker(CheckOptions.DEFAULT, new Monitor())
                                    .check(claim.about(List.of(
                                            loader.load(claim.systems().get(0)).lts(),
                                            loader.load(claim.implementation()).lts())))
                                    .holds()
                            ? "✓"
                            : "✗");
        }

        assertThat(workspace.notes()).isNotEmpty();
        assertThat(marks)
                .hasToString(
                        switch (example) {
                            case CASH_MACHINE -> "✗✓✓✗✗✓✗";
                            case DIVERGENT_NORMAL_FORM -> "✓✗";
                            case WRONG_VERDICT -> "✓✗✓";
                            case LADDER, BROKEN_ANTICHAIN, NORMALISATION, PRUNING, EXERCISES -> "✓";
                            case TRACES -> "✗✓✗";
                            case CHOICE, DETERMINISM -> "✗✓✓✓";
                            case DEADLOCK, LOSSY_PROTOCOL -> "✗✓✗✓";
                            case HIDING, BUFFERS -> "✗✓✓✗";
                            case THREE_MODELS -> "✗✓✓✗✗";
                            case MINIMISATION -> "✓✓";
                            case PHILOSOPHERS -> "✗✓";
                            default -> throw new AssertionError("No verdicts are listed for " + example);
                        });
    }
}
