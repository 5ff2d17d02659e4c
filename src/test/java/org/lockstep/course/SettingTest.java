package org.lockstep.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lockstep.format.FileProblem;
import org.lockstep.format.ReadOptions;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Model;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.LinkedFile;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.Workspace;

/** What a lecturer may set, and what then counts. */
class SettingTest {
    private static final String SCRIPT = "channel a, b\nSPEC = a -> SPEC\nIMPL = b -> IMPL\nA = STOP\nB = STOP\n";

    @TempDir
    private Path folder;

    private static Workspace scripted(String text) {
        return Workspace.EMPTY.withScript(new ScriptText(Path.of("s.csp"), text));
    }

    private static Exercise set(Exercise.Kind kind, String specification, String implementation, Workspace workspace) {
        return Exercise.set(
                kind,
                new Claim.Refines(specification, Model.TRACES, implementation, Hiding.NOTHING),
                Exercise.Brief.PLAIN,
                workspace);
    }

    private static boolean isRight(Exercise exercise, Workspace answered) throws FileProblem {
        return new Marker(exercise, new Monitor())
                .mark(Optional.empty(), Work.own(answered), new Monitor())
                .yes();
    }

    @Test
    void aRepairMustMeetAssertionsThatHaveItOnTheLeft() throws Exception {
        Workspace sheet = Workspace.EMPTY
                .with("Spec", Answering.drawing("s a s"))
                .with("Impl", Answering.drawing("t b t"))
                .withClaim(new Claim.Refines("Impl", Model.TRACES, "Spec", Hiding.NOTHING));
        Exercise repair = set(Exercise.Kind.REPAIR, "Spec", "Impl", sheet);
        assertThat(isRight(repair, sheet.with("Impl", Answering.drawing("t")))).isFalse();
        assertThat(isRight(repair, sheet.with("Impl", Answering.drawing("t a t"))))
                .isTrue();
    }

    @Test
    void aRepairOfAProcessMustMeetTheScriptsAssertionsButThoseOfItsFault() throws Exception {
        String text = SCRIPT + "assert not SPEC [F= IMPL\nassert SPEC [T= IMPL\nassert IMPL :[deadlock free]";
        Exercise repair = set(Exercise.Kind.REPAIR, "SPEC", "IMPL", scripted(text));
        assertThat(Conditions.of(repair).texts()).containsExactly("SPEC ⊑T IMPL", "IMPL :[deadlock free]");
        assertThat(isRight(repair, scripted(text.replace("b -> IMPL", "STOP")))).isFalse();
        assertThat(isRight(repair, scripted(text.replace("b -> IMPL", "a -> IMPL"))))
                .isTrue();
    }

    @Test
    void anExerciseThatNeedsNoWorkIsRefused() throws Exception {
        assertThat(Vetting.objectionToSetting(set(Exercise.Kind.REPAIR, "SPEC", "A", scripted(SCRIPT)), new Monitor()))
                .get()
                .asString()
                .contains("right as it stands");
        assertThat(Vetting.objectionToSetting(set(Exercise.Kind.WRITE, "SPEC", "A", scripted(SCRIPT)), new Monitor()))
                .get()
                .asString()
                .contains("could copy");
    }

    @Test
    void twoAnswersUnderOneAssertionAreRefused() {
        Workspace sheet = scripted(SCRIPT + "assert SPEC [FD= A ; B");
        List<Exercise> both =
                List.of(set(Exercise.Kind.WRITE, "A", "A", sheet), set(Exercise.Kind.WRITE, "B", "B", sheet));
        assertThatThrownBy(() -> Vetting.verify(sheet.withExercises(both), "sheet", new Monitor()))
                .hasMessageContainingAll("exercise 2", "depends on A too");
    }

    @Test
    void aHandoutKeepsLinkedFilesOfOneNameApart() throws Exception {
        Workspace sheet = Workspace.EMPTY
                .with("Old", new LinkedFile(folder.resolve("old/m.aut"), ReadOptions.DEFAULT))
                .with("New", new LinkedFile(folder.resolve("new/m.aut"), ReadOptions.DEFAULT));
        Path handout = Files.createDirectory(folder.resolve("out")).resolve("h.lockstep");
        assertThat(Handout.write(sheet, handout)).hasSize(2);
        assertThat(handout).content().contains("\"old/m.aut\"", "\"new/m.aut\"");
    }
}
