package org.lockstep.course;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lockstep.cli.Shell;
import org.lockstep.format.ReadOptions;
import org.lockstep.gui.files.Example;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Checker;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.LinkedFile;
import org.lockstep.workspace.Notation;
import org.lockstep.workspace.Response;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

class GradingTest {
    private static final List<String> RIGHT = List.of(
            "It holds in: T",
            "A failure: push; refusing push",
            "{shut}; {shut, open}; {shut, open}; {shut, open}",
            "m push m",
            "BAD = coin -> (coffee -> BAD [] tea -> BAD)",
            "COPY = coin -> tea -> coin -> tea -> COPY",
            "FAN = coin -> coffee -> FAN",
            "0 coin 1\n1 tau 2\n1 tau 3\n2 tea 4\n3 tick 5");

    @TempDir
    private Path folder;

    private Path sheet;
    private Path handedIn;
    private Workspace handout;

    @BeforeEach
    void handOut() throws Exception {
        sheet = folder.resolve("sheet.lockstep");
        Files.copy(getClass().getResourceAsStream("version-2.lockstep"), sheet);
        handedIn = Files.createDirectory(folder.resolve("in"));
        handout = handout("");
    }

    private Workspace handout(String student) throws Exception {
        Path file = handedIn.resolve("handout.lockstep");
        assertThat(Shell.run("export --sheet" + (student.isEmpty() ? "" : " --student " + student), sheet, "-o", file)
                        .err())
                .isEmpty();
        Workspace workspace = WorkspaceFile.read(file).workspace();
        Files.delete(file);
        return workspace;
    }

    private Workspace answered(List<String> answers) {
        Workspace workspace = handout;
        for (int index = 0; index < answers.size(); index++) {
            workspace = Answering.answer(workspace, index, answers.get(index));
        }
        return workspace;
    }

    private static Workspace rewritten(Workspace workspace, String old, String next) {
        return workspace.changingScript(script -> script.withText(script.text().replace(old, next)));
    }

    private JsonNode grade(Workspace workspace, String... options) throws Exception {
        return Shell.run(
                        String.join(" ", "grade --json", String.join(" ", options))
                                .strip(),
                        sheet,
                        WorkspaceFile.write(workspace, handedIn.resolve("a.lockstep"))
                                .path())
                .json()
                .at("/submissions/0");
    }

    private static String marks(JsonNode grade) {
        return grade.findValues("right").stream()
                .map(right -> right.asBoolean() ? "✓" : "✗")
                .collect(Collectors.joining());
    }

    private static String reason(JsonNode grade, int index) {
        return grade.at("/exercises/" + index + "/reason").asText();
    }

    @Test
    void aFileOfVersionTwoOpensWholeAndIsWrittenBack() throws Exception {
        WorkspaceFile file = WorkspaceFile.read(sheet);
        assertThat(file.remarks()).isEmpty();
        assertThat(file.workspace().exercises().get(1).response())
                .contains(new Response.Example(Response.Evidence.FAILURE, List.of("push"), List.of("push")));
        assertThat(file.workspace()
                        .exercises()
                        .get(3)
                        .given()
                        .drawing("Slam")
                        .orElseThrow()
                        .transitions()
                        .get(0)
                        .action())
                .isEqualTo("close");
        assertThat(WorkspaceFile.read(WorkspaceFile.write(file.workspace(), folder.resolve("copy.lockstep"))
                                .path())
                        .workspace())
                .isEqualTo(file.workspace());
        assertThat(WorkspaceFile.format(Example.EXERCISES.workspace())).contains("\"version\": 1");
    }

    @Test
    void aHandoutHasNoAnswersAndScoresNothingUntouched() throws Exception {
        assertThat(WorkspaceFile.format(handout))
                .doesNotContain("answer", "solution", "given")
                .contains("close");
        assertThat(grade(handout).get("score").asInt()).isZero();
        assertThat(Shell.run("grade samples/exercises.lockstep samples/exercises.lockstep")
                        .out())
                .contains(": 0 of 4");
    }

    @Test
    void goodAnswersGetEveryPoint() throws Exception {
        JsonNode grade = grade(answered(RIGHT));
        assertThat(marks(grade)).as(grade.toString()).isEqualTo("✓✓✓✓✓✓✓✓");
        assertThat(grade.get("score") + " " + grade.get("outOf")).isEqualTo("8.5 8.5");
    }

    @Test
    void badAnswersAreEachToldWhy() throws Exception {
        JsonNode grade = grade(answered(List.of(
                "It holds in: T, F",
                "A trace: push",
                "{shut}; {open}",
                "m push n",
                "BAD = coin -> coffee -> BAD",
                "COPY = coin -> tea -> STOP",
                "FAN = tea -> FAN",
                "0 coin 1\n1 tau 2\n1 tau 6\n6 tau 3\n2 tea 4\n3 tick 5")));
        assertThat(marks(grade)).isEqualTo("✗✗✗✗✗✗✗✗");
        List<String> words = List.of(
                "In stable failures it fails. After ⟨push⟩",
                "A right answer: After ⟨push⟩",
                "too small",
                "Door ⊑FD Slam fails. After ⟨push⟩",
                "refuse tea",
                "After ⟨coin, tea⟩",
                "deadlock",
                "its steps differ");
        IntStream.range(0, words.size())
                .forEach(index -> assertThat(reason(grade, index)).contains(words.get(index)));
    }

    @Test
    void cheatingGainsNothing() throws Exception {
        Workspace cheat =
                handout.with("Door", Answering.drawing("m close m")).with("Stuck", Answering.drawing("m close m"));
        cheat = rewritten(
                rewritten(cheat, "VM = coin -> (tea -> VM [] coffee -> VM)", "VM = BAD\nYours = MOODY"),
                "COPY = STOP",
                "COPY = Tea");
        Workspace changed = rewritten(cheat, "assert", "-- assert").without("Yours");
        Exercise.Brief rich = new Exercise.Brief("", BigDecimal.TEN, "", false, "");
        Workspace forged = changed.withExercises(changed.exercises().stream()
                .map(each -> Exercise.set(each.kind(), each.claim(), rich, changed))
                .toList());
        JsonNode grade = grade(Answering.answer(
                Answering.answer(Answering.answer(forged, 0, "It holds in: T, F, FD"), 1, "A none: "), 2, "{m}; {m}"));
        assertThat(marks(grade) + grade.get("outOf")).isEqualTo("✗✗✗✗✗✗✗✗8.5");
        assertThat(reason(grade, 5)).contains("without the workspace's own systems");
    }

    @Test
    void anEndlessAnswerCostsOnlyItsOwnMark() throws Exception {
        for (String endless : List.of(
                "BAD = let U(n) = coin -> U(n + 1) within U(0)",
                "BAD = let f(n) = if n < 1 then 1 else f(n - 1) * f(n - 1) within f(60) == 1 & STOP")) {
            List<String> answers = new ArrayList<>(RIGHT);
            answers.set(4, endless);
            assertThat(marks(grade(answered(answers), "--timeout-each 6"))).matches("✓✓✓✓✗✓✓✓");
        }
    }

    @Test
    void includesAndLinksReachNothingOutsideTheSubmissionsFolder() throws Exception {
        Path secret = Files.writeString(folder.resolve("key.csp"), "KEY = coin -> tea -> KEY");
        Path model = Files.writeString(folder.resolve("key.aut"), "des (0,1,1)\n(0,push,0)\n");
        Files.copy(secret, handedIn.resolve("own.csp"));
        Files.createSymbolicLink(handedIn.resolve("link.csp"), secret);
        for (String path : List.of("../key.csp", secret.toString(), "link.csp", "../absent.csp")) {
            assertThat(reason(grade(rewritten(handout, "COPY = STOP", "include \"" + path + "\"\nCOPY = KEY")), 5))
                    .contains("outside the submission's folder");
        }
        assertThat(marks(grade(rewritten(handout, "COPY = STOP", "include \"own.csp\"\nCOPY = KEY"))))
                .isEqualTo("✗✗✗✗✗✓✗✗");
        assertThat(reason(grade(handout.with("Slam", new LinkedFile(model, ReadOptions.DEFAULT))), 3))
                .contains("outside the submission's folder");
    }

    @Test
    void aDamagedFileScoresNothingAndNamesStayTextInASpreadsheet() throws Exception {
        Files.writeString(handedIn.resolve("=1+1.lockstep"), "{\"format\": ");
        WorkspaceFile.write(
                answered(RIGHT),
                Files.createDirectory(handedIn.resolve("Zoë, \"B\"")).resolve("w.lockstep"));
        Shell table = Shell.run("grade --csv", sheet, handedIn);
        assertThat(table.status()).isZero();
        assertThat(table.out().lines())
                .satisfiesExactly(
                        head -> assertThat(head).startsWith("file,student,score,outOf,exercise 1,"),
                        row -> assertThat(row)
                                .startsWith("\"'=1+1.lockstep\",\"\",0,8.5,")
                                .contains("ends too early"),
                        row -> assertThat(row).startsWith("\"Zoë, \"\"B\"\"/w.lockstep\",\"\",8.5,8.5,0.5,1,"));
        assertThat(Shell.run("grade --json", sheet, handedIn)
                        .json()
                        .at("/submissions/0/error")
                        .asText())
                .contains("ends too early");
    }

    @Test
    void variantsDifferAreAsHardAndAreGradedAsTheirOwn() throws Exception {
        Set<Workspace> puzzles = new HashSet<>();
        for (String student : List.of("ada", "bo", "cy", "di", "ed", "flo")) {
            Workspace own = handout(student);
            Exercise exercise = own.exercises().get(1);
            puzzles.add(exercise.given());
            Marker marker = new Marker(exercise, new Monitor());
            List<String> trace = new Checker(CheckOptions.DEFAULT, new Monitor())
                    .check(marker.pair())
                    .counterexample()
                    .orElseThrow()
                    .trace();
            assertThat(trace).hasSize(1);
            List<Boolean> marks = new ArrayList<>();
            for (String refusal : List.of("push", "pass", "push, pass")) {
                Workspace answered = Answering.answer(own, 1, "A failure: " + trace.get(0) + "; refusing " + refusal);
                marks.add(grade(answered).at("/exercises/1/right").asBoolean());
                assertThat(marks)
                        .last()
                        .isEqualTo(
                                marker.mark(answered.exercises().get(1).response(), Work.own(answered), new Monitor())
                                        .yes());
            }
            assertThat(marks).contains(true);
        }
        assertThat(puzzles).hasSizeGreaterThan(3);
    }

    /** A sheet may be handed out with one release, and graded with the next. */
    @Test
    void aStudentsVariantNeverChanges() throws Exception {
        assertThat(Stream.of("Door (2)", "Stuck (2)")
                        .map(handout("ada")::drawing)
                        .map(drawing -> Notation.write(drawing.orElseThrow().behaviour())
                                .replace('\n', ';')))
                .containsExactly(
                        "initial shut;shut push open;open tau shut;open pass open;",
                        "initial a;a push b;b pass b;b pass c;");
    }

    @Test
    void thePageHasPicturesAndUsersTextAsTextAndAnswersOnlyOnRequest() throws Exception {
        Path page = folder.resolve("sheet.html");
        Shell.run("export --sheet", sheet, "-o", page);
        assertThat(page)
                .content(StandardCharsets.UTF_8)
                .contains("<svg", "<p>with &lt;b&gt; &amp; @title@.</p>", "0.5 points")
                .doesNotContain("class=\"answer\"", "m push m");
        Shell.run("export --sheet --answers", sheet, "-o", page);
        assertThat(page).content(StandardCharsets.UTF_8).contains("In traces it holds.", "<pre>m push m</pre>");
        assertThat(Shell.run("export --sheet", sheet, "-o", sheet).status()).isEqualTo(2);
    }

    @Test
    void renamingTheSystemsOfAHandoutLosesNoAnswer() throws Exception {
        Workspace renamed = answered(RIGHT).renamed("Stuck", "Mine").renamed("Slam", "Mended");
        assertThat(renamed.exercises().get(1).claim().implementation()).isEqualTo("Mine");
        assertThat(marks(grade(renamed))).isEqualTo("✓✓✓✓✓✓✓✓");
    }

    @Test
    void aMistypedFolderIsNoStudent() {
        assertThat(Shell.run("grade", sheet, folder.resolve("inn")).status()).isEqualTo(2);
    }
}
