package org.lockstep.gui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lockstep.gui.checking.Mark;
import org.lockstep.lts.Hiding;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Property;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

class CheckAllWindowTest extends WindowFixture {
    private static final String COUNTERS = "channel a\nC(n) = n > 0 & a -> C(n - 1)\nL(n) = C(n) ||| RUN({a})\n";

    /** Claims that each process is deadlock free. */
    private void openClaimsOn(String script, List<String> processes) throws Exception {
        Workspace workspace = Workspace.EMPTY.withScript(new ScriptText(folder.resolve("s.csp"), script));
        for (String process : processes) {
            workspace = workspace.withClaim(deadlockFree(process));
        }
        open(WorkspaceFile.write(workspace, folder.resolve("w.lockstep")).path());
        settle();
    }

    private static Claim deadlockFree(String process) {
        return new Claim.Has(process, Property.DEADLOCK_FREE, Model.FAILURES, Hiding.NOTHING);
    }

    private String signs() {
        return read(() -> bench.document().workspace().claims().stream()
                .map(claim -> marks().get(claim).sign())
                .collect(joining()));
    }

    private void rewrite(String script) {
        bench.document()
                .edit("Typing", old -> old.withScript(old.script().orElseThrow().withText(script)));
    }

    @Test
    void onePressDecidesTenAssertionsAboutTenProcesses() throws Exception {
        openClaimsOn(
                COUNTERS,
                IntStream.rangeClosed(1, 10)
                        .mapToObj(n -> (n % 2 == 0 ? "L(" : "C(") + n + ")")
                        .toList());
        assertThat(signs()).isEqualTo("✗?????????");

        choose("Check", "Check All");
        assertThat(signs()).isEqualTo("✗✓".repeat(5));
        assertThat(text("#notice")).isEqualTo("10 assertions: 5 ✓, 5 ✗.");

        interact(() -> bench.document().edit("Edit Notes", workspace -> workspace.withNotes("mine")));
        interact(() -> bench.question().ask(deadlockFree("C(3)")));
        settle();
        assertThat(signs()).isEqualTo("✗✓".repeat(5));
    }

    @Test
    void aPressJustAfterAnEditDecidesTheEditedScript() throws Exception {
        openClaimsOn(COUNTERS, List.of("C(1)", "C(2)", "Nope"));
        interact(() -> {
            rewrite(COUNTERS.replace("n > 0 & a -> C(n - 1)", "a -> C(n)"));
            item("Check", "Check All").fire();
        });
        settle();

        assertThat(signs()).isEqualTo("✓✓?");
        assertThat(text("#notice")).contains("3 assertions: 2 ✓, 0 ✗. 1 could not be finished.", "Nope is not defined");

        interact(() -> rewrite(COUNTERS));
        settle();
        assertThat(signs()).isEqualTo("✗??");
    }

    @Test
    void aLargeAssertionOfTheScriptWaitsForThePress() throws Exception {
        openClaimsOn(COUNTERS + "assert C(40000) :[divergence free]\nassert C(2) :[deadlock free]\n", List.of("L(1)"));
        assertThat(text("#line-4") + text("#line-5")).isEqualTo("?✗");

        click("#checkAll");
        assertThat(text("#line-4") + text("#line-5")).isEqualTo("✓✗");
    }

    @Test
    void cancellingKeepsTheVerdictsSoFar() throws Exception {

        openClaimsOn(COUNTERS + "U(n) = a -> U(n + 1)\n", List.of("C(1)", "L(2)", "U(0)"));
        interact(() -> item("Check", "Check All").fire());
        await(() -> marks().get(deadlockFree("L(2)")) == Mark.HOLDS);
        interact(bench.jobs()::cancelAwaited);
        settle();

        assertThat(signs()).isEqualTo("✗✓?");
    }
}
