package org.lockstep.course;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lockstep.base.FilePaths;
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

    /** The exercises of one student or, given no name, the lecturer's own. */
    static List<Exercise> exercises(Workspace sheet, String student) {
        return IntStream.range(0, sheet.exercises().size())
                .mapToObj(index -> {
                    Exercise each = sheet.exercises().get(index);
                    return each.brief().varied() && !student.isEmpty() ? Variants.of(each, index + 1, student) : each;
                })
                .toList();
    }

    /** The sheet with each exercise as it was set, and no answers. It still has the solutions. */
    public static Workspace fresh(Workspace sheet, String name, String student, Monitor monitor) throws FileProblem {
        Map<Exercise, Marker> markers = Vetting.verify(sheet, name, monitor);
        Workspace fresh = sheet;
        List<Exercise> exercises = exercises(sheet, student);
        for (Exercise exercise : exercises) {
            fresh = withSystemsOf(exercise, fresh, exercise.given().names());
            for (Claim claim : exercise.given().claims()) {
                fresh = fresh.withClaim(claim);
            }
        }
        for (int index = 0; index < exercises.size(); index++) {
            Exercise exercise = exercises.get(index);
            Marker marker = markers.get(exercise);
            if (!isCurrent(exercise, marker == null ? new Marker(exercise, monitor) : marker, fresh)) {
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
        Workspace moved = fresh.changingScript(script ->
                new ScriptText(file.resolveSibling(script.file().getFileName()), script.text(), script.dialect()));
        List<Path> links = fresh.systems().stream()
                .map(Workspace.Entry::source)
                .filter(LinkedFile.class::isInstance)
                .map(link -> ((LinkedFile) link).path())
                .toList();
        for (Workspace.Entry entry : fresh.systems()) {
            if (entry.source() instanceof LinkedFile link) {
                moved = moved.with(
                        entry.name(), new LinkedFile(file.resolveSibling(ownEnd(link.path(), links)), link.options()));
            }
        }
        WorkspaceFile.write(unsolved(moved), file);
        return Inputs.of(fresh).stream()
                .map(path -> links.contains(path)
                        ? ownEnd(path, links)
                        : FilePaths.between(
                                requireNonNull(fresh.script()
                                        .orElseThrow()
                                        .file()
                                        .toAbsolutePath()
                                        .getParent()),
                                path))
                .distinct()
                .map(path -> Remark.warning("the handout needs " + path + "; hand that out with it"))
                .toList();
    }

    /** A file's name, with as many of its folders as tell it from the others. */
    private static Path ownEnd(Path path, List<Path> all) {
        int count = path.getNameCount();
        return IntStream.rangeClosed(1, count)
                .mapToObj(names -> path.subpath(count - names, count))
                .filter(end -> all.stream().noneMatch(other -> !other.equals(path) && other.endsWith(end)))
                .findFirst()
                .orElse(path.subpath(0, count));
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

    private static boolean isCurrent(Exercise exercise, Marker own, Workspace workspace) throws FileProblem {
        Work now = Work.own(workspace);
        String answer = exercise.claim().implementation();
        return own.altered(now).isEmpty()
                && Work.own(exercise.given()).meaning(answer).equals(now.meaning(answer))
                && own.conditions()
                        .texts()
                        .equals(Conditions.of(exercise.setAnew(workspace)).texts());
    }
}
