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
    public static Optional<String> objectionToSetting(Exercise exercise, Monitor monitor) throws FileProblem {
        Optional<String> objection = objection(exercise, monitor);
        if (objection.isEmpty()
                && exercise.kind().isAnsweredBySystem()
                && new Marker(exercise, monitor)
                        .mark(Optional.empty(), Work.own(exercise.given()), monitor)
                        .yes()) {
            return Optional.of(exercise.claim().implementation() + " is right as it stands, so there is nothing to do");
        }
        return objection;
    }

    /** Makes sure that a sheet can be marked. Errors call it {@code name}. */
    static void verify(Workspace sheet, String name, Monitor monitor) throws FileProblem {
        if (sheet.exercises().isEmpty()) {
            throw new FileProblem(name, "it has no exercises");
        }
        Map<String, String> answers = new HashMap<>();
        for (int index = 0; index < sheet.exercises().size(); index++) {
            Exercise exercise = sheet.exercises().get(index);
            Optional<String> objection = objection(exercise, monitor);
            objection = objection.isPresent() ? objection : sharedAssertion(exercise, answers);
            if (objection.isPresent()) {
                throw new FileProblem(name, "in exercise " + (index + 1) + ", " + objection.get());
            }
        }
    }

    private static Optional<String> objection(Exercise exercise, Monitor monitor) {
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
        try {
            new Marker(exercise, monitor);
            return Optional.empty();
        } catch (FileProblem problem) {
            return Optional.of(String.valueOf(problem.getMessage()));
        }
    }

    /** Each answer is marked with the others as they were set. {@code answers} has, by assertion, the one that it depends on. */
    private static Optional<String> sharedAssertion(Exercise exercise, Map<String, String> answers) throws FileProblem {
        String own = exercise.claim().implementation();
        return Conditions.of(exercise).ofScript().stream()
                .filter(text -> !answers.computeIfAbsent(text, unused -> own).equals(own))
                .findFirst()
                .map(text -> text + " depends on " + answers.get(text)
                        + " too, which is another answer; each is marked alone, so give each assertions of its own");
    }
}
