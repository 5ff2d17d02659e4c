package org.lockstep.course;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.format.FileProblem;
import org.lockstep.refinement.Model;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.ScriptChecker;

/**
 * What must hold of an exercise's answer.
 *
 * @param goals its own claim, and the workspace's other assertions about the answer
 * @param demands the script's assertions that depend on the answer
 */
record Conditions(List<Claim> goals, Optional<Demands> demands) {
    /** What it throws is the lecturer's to mend. */
    static Conditions of(Exercise exercise) throws FileProblem {
        String name = exercise.claim().implementation();
        List<Claim> goals = goals(exercise);
        // A script may record with "not" what is wrong before a repair.
        Optional<Demands> demands =
                switch (exercise.kind()) {
                    case WRITE -> Demands.on(name, exercise.given(), assertion -> true);
                    case REPAIR ->
                        Demands.on(
                                name,
                                exercise.given(),
                                assertion ->
                                        !assertion.negated() && !goals.containsAll(ScriptChecker.claims(assertion)));
                    case PREDICT, COUNTEREXAMPLE, NORMAL_FORM, DRAW -> Optional.empty();
                };
        if (exercise.kind() == Exercise.Kind.WRITE && demands.isEmpty()) {
            throw new FileProblem(
                    name,
                    "the process to write needs a definition without parameters in the script itself, such as ANSWER = STOP");
        }
        Conditions conditions = new Conditions(goals, demands);
        if (conditions.texts().isEmpty()) {
            throw new FileProblem(
                    name, "nothing is asked of it; choose a picture, or assert something about it in the script");
        }
        return conditions;
    }

    /** The systems that the student must leave alone. */
    static List<String> fixedNames(Exercise exercise) {
        return Stream.concat(Stream.of(exercise.claim()), exercise.given().claims().stream())
                .flatMap(each -> each.systems().stream())
                .filter(name -> !exercise.kind().isAnsweredBySystem()
                        || !name.equals(exercise.claim().implementation()))
                .distinct()
                .toList();
    }

    List<String> texts() {
        return Stream.concat(goals.stream().map(Claim::title), ofScript().stream())
                .toList();
    }

    List<String> ofScript() {
        return demands.map(Demands::texts).orElse(List.of());
    }

    /** As the end of a sentence. */
    String inWords() {
        return (texts().size() == 1 ? "this holds: " : "these hold: ") + String.join("; ", texts()) + ".";
    }

    private static List<Claim> goals(Exercise exercise) {
        Claim.Refines claim = exercise.claim();
        Stream<Claim> own =
                switch (exercise.kind()) {
                    case WRITE -> exercise.hasSpecification() ? Stream.of(claim, claim.reversed()) : Stream.empty();
                    case DRAW ->
                        Stream.of(claim, claim.reversed())
                                .flatMap(each -> Model.COMMON.stream().map(each::withModel));
                    case PREDICT, COUNTEREXAMPLE, NORMAL_FORM, REPAIR -> Stream.of(claim);
                };
        return Stream.concat(own, exercise.given().claims().stream()).distinct().toList();
    }
}
