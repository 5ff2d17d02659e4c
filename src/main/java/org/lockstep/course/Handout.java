package org.lockstep.course;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lockstep.format.FileProblem;
import org.lockstep.format.Remark;
import org.lockstep.lts.Monitor;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.Inputs;
import org.lockstep.workspace.LinkedFile;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.Workspace;
import org.lockstep.workspace.WorkspaceFile;

/** What a student gets of a lecturer's sheet. */
public final class Handout {
    private Handout() {}

    /** Why an exercise cannot be set so. */
    public static Optional<String> objection(Exercise exercise, Monitor monitor) {
        if (exercise.brief().varied() && !Variants.canVary(exercise)) {
            return Optional.of("variants need two small drawings, and a task other than writing or drawing");
        }
        if (exercise.kind() == Exercise.Kind.DRAW
                && exercise.given().drawing(exercise.claim().implementation()).isEmpty()) {
            return Optional.of("the student's answer must be a drawing");
        }
        try {
            new Marker(exercise, monitor);
            return Optional.empty();
        } catch (FileProblem problem) {
            return Optional.of(String.valueOf(problem.getMessage()));
        }
    }

    /** The exercises of one student or, given no name, the lecturer's own. */
    static List<Exercise> exercises(Workspace sheet, String student) {
        return IntStream.range(0, sheet.exercises().size())
                .mapToObj(index -> {
                    Exercise each = sheet.exercises().get(index);
                    return each.brief().varied() && !student.isEmpty() ? Variants.of(each, index + 1, student) : each;
                })
                .toList();
    }

    /** Makes sure that a sheet can be marked. Errors call it {@code name}. */
    static void verify(Workspace sheet, String name, Monitor monitor) throws FileProblem {
        if (sheet.exercises().isEmpty()) {
            throw new FileProblem(name, "it has no exercises");
        }
        for (int index = 0; index < sheet.exercises().size(); index++) {
            Optional<String> objection = objection(sheet.exercises().get(index), monitor);
            if (objection.isPresent()) {
                throw new FileProblem(name, "in exercise " + (index + 1) + ", " + objection.get());
            }
        }
    }

    /** The sheet with each exercise as it was set, and no answers. It still has the solutions. */
    public static Workspace fresh(Workspace sheet, String name, String student, Monitor monitor) throws FileProblem {
        verify(sheet, name, monitor);
        Workspace fresh = sheet;
        List<Exercise> exercises = exercises(sheet, student);
        for (Exercise exercise : exercises) {
            fresh = withSystemsOf(exercise, fresh, exercise.given().names());
            for (Claim claim : exercise.given().claims()) {
                fresh = fresh.withClaim(claim);
            }
        }
        for (int index = 0; index < exercises.size(); index++) {
            if (!isCurrent(exercises.get(index), fresh, monitor)) {
                throw new FileProblem(
                        name,
                        "exercise " + (index + 1)
                                + " was set on another version of its systems or of the script; edit the exercise to set it on this one");
            }
        }
        Workspace ready = fresh;
        return ready.withExercises(
                exercises.stream().map(exercise -> exercise.setAnew(ready)).toList());
    }

    /** Writes it without the solutions. What it includes or links to is looked for beside it, and is named in the remarks. */
    public static List<Remark> write(Workspace fresh, Path file) throws FileProblem {
        List<Path> needed = Inputs.of(fresh);
        Workspace moved = fresh.changingScript(script ->
                new ScriptText(file.resolveSibling(script.file().getFileName()), script.text(), script.dialect()));
        for (Workspace.Entry entry : fresh.systems()) {
            if (entry.source() instanceof LinkedFile link) {

                moved = moved.with(
                        entry.name(),
                        new LinkedFile(file.resolveSibling(link.path().getFileName()), link.options()));
            }
        }
        WorkspaceFile.write(unsolved(moved), file);
        return needed.stream()
                .distinct()
                .map(path -> Remark.warning("the handout needs " + path.getFileName() + "; hand that out with it"))
                .toList();
    }

    public static Workspace unsolved(Workspace fresh) {
        return fresh.withExercises(fresh.exercises().stream()
                .map(each -> Exercise.set(
                        each.kind(),
                        each.claim(),
                        new Exercise.Brief(
                                each.brief().instructions(),
                                each.brief().points(),
                                "",
                                false,
                                each.brief().student()),
                        fresh))
                .toList());
    }

    /** Puts some of the systems that an exercise was given back. A drawing keeps its places. */
    public static Workspace withSystemsOf(Exercise exercise, Workspace workspace, List<String> names) {
        Workspace restored = workspace;
        for (Workspace.Entry entry : exercise.given().systems()) {
            if (names.contains(entry.name())) {
                restored = restored.with(
                        entry.name(),
                        entry.source() instanceof Drawing drawing
                                ? drawing.withPlacement(workspace.placement(entry.name()))
                                : entry.source());
            }
        }
        return restored;
    }

    private static boolean isCurrent(Exercise exercise, Workspace workspace, Monitor monitor) throws FileProblem {
        Marker own = new Marker(exercise, monitor);
        Work now = Work.own(workspace);
        String answer = exercise.claim().implementation();
        return own.altered(now).isEmpty()
                && Work.own(exercise.given()).meaning(answer).equals(now.meaning(answer))
                && own.conditions().equals(new Marker(exercise.setAnew(workspace), monitor).conditions());
    }
}
