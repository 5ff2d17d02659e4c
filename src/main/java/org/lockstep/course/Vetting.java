package org.lockstep.course;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lockstep.format.FileProblem;
import org.lockstep.lts.Monitor;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.Workspace;

/** Finds what is wrong with an exercise or a sheet, before any student meets it. */
public final class Vetting {
    private Vetting() {}

    /** Why an exercise cannot be put on a sheet. Beyond what keeps it from being marked, it must need some work. */
    public static Optional<String> objectionToSetting(Exercise exercise, Monitor monitor) {
        Optional<String> objection = objection(exercise);
        if (objection.isPresent()) {
            return objection;
        }
        try {
            Marker marker = new Marker(exercise, monitor);
            return exercise.kind().isAnsweredBySystem()
                            && marker.mark(Optional.empty(), Work.own(exercise.given()), monitor)
                                    .yes()
                    ? Optional.of(
                            exercise.claim().implementation() + " is right as it stands, so there is nothing to do")
                    : Optional.empty();
        } catch (FileProblem problem) {
            return Optional.of(String.valueOf(problem.getMessage()));
        }
    }

    /** Makes sure that a sheet can be marked, and returns what marks each exercise. Errors call it {@code name}. */
    static Map<Exercise, Marker> verify(Workspace sheet, String name, Monitor monitor) throws FileProblem {
        if (sheet.exercises().isEmpty()) {
            throw new FileProblem(name, "it has no exercises");
        }
        Map<Exercise, Marker> markers = new HashMap<>();
        Map<String, String> answers = new HashMap<>();
        for (int index = 0; index < sheet.exercises().size(); index++) {
            Exercise exercise = sheet.exercises().get(index);
            Optional<String> objection = objection(exercise);
            try {
                if (objection.isEmpty()) {
                    Marker marker = new Marker(exercise, monitor);
                    markers.put(exercise, marker);
                    objection = sharedAssertion(exercise, marker.conditions(), answers);
                }
            } catch (FileProblem problem) {
                objection = Optional.of(String.valueOf(problem.getMessage()));
            }
            if (objection.isPresent()) {
                throw new FileProblem(name, "in exercise " + (index + 1) + ", " + objection.get());
            }
        }
        return Map.copyOf(markers);
    }

    /** What is wrong with it before anything is built. */
    private static Optional<String> objection(Exercise exercise) {
        if (exercise.brief().varied() && !Variants.canVary(exercise)) {
            return Optional.of("variants need two small drawings, and a task other than writing or drawing");
        }
        if (exercise.kind() == Exercise.Kind.DRAW
                && exercise.given().drawing(exercise.claim().implementation()).isEmpty()) {
            return Optional.of("the student's answer must be a drawing");
        }
        if (exercise.kind() == Exercise.Kind.WRITE
                && exercise.hasSpecification()
                && exercise.given().isProcess(exercise.claim().specification())) {
            return Optional.of(
                    "the picture must not be a process of the script, which the student could copy; draw it with System ▸ Duplicate, and delete its definition");
        }
        return Optional.empty();
    }

    /** Each answer is marked with the others as they were set. {@code answers} has, by assertion, the one that it depends on. */
    private static Optional<String> sharedAssertion(
            Exercise exercise, Conditions conditions, Map<String, String> answers) {
        String own = exercise.claim().implementation();
        return conditions.ofScript().stream()
                .filter(text -> !answers.computeIfAbsent(text, unused -> own).equals(own))
                .findFirst()
                .map(text -> text + " depends on " + answers.get(text)
                        + " too, which is another answer; each is marked alone, so give each assertions of its own");
    }
}
