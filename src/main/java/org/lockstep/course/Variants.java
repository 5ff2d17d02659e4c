package org.lockstep.course;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lockstep.geometry.Placement;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Checker;
import org.lockstep.refinement.Minimisation;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Result;
import org.lockstep.refinement.Step;
import org.lockstep.teaching.NormalFormExercise;
import org.lockstep.workspace.Behaviour;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.Workspace;

/**
 * Gives a student a puzzle of their own. It starts from the lecturer's drawings, and changes one transition after another,
 * keeping each change that leaves the puzzle as hard as it was. The grader makes the same puzzle again from the student's
 * name, so no release may change what this gives.
 */
final class Variants {
    private static final int CHANGES_TRIED = 150;
    private static final int MOST_TRANSITIONS = 60;

    /** The verdicts in T, F and FD that a prediction may be steered to. */
    private static final List<List<Boolean>> OUTCOMES = List.of(
            List.of(true, true, true),
            List.of(true, true, false),
            List.of(true, false, false),
            List.of(false, false, false));

    private final Exercise exercise;
    private final Random random;
    private final Checker checker =
            new Checker(CheckOptions.DEFAULT.withMinimisation(Minimisation.NONE), new Monitor());

    private Variants(Exercise exercise, long seed) {
        this.exercise = exercise;
        random = new Random(seed);
    }

    static boolean canVary(Exercise exercise) {
        return exercise.kind().suitsPuzzles()
                && exercise.claim().systems().stream()
                                .distinct()
                                .flatMap(name -> exercise.given().drawing(name).stream())
                                .filter(drawing -> !drawing.transitions().isEmpty()
                                        && drawing.transitions().size() <= MOST_TRANSITIONS)
                                .count()
                        == 2;
    }

    /** Its systems have the exercise's number after their names, as other exercises may be on the lecturer's. */
    static Exercise of(Exercise exercise, int number, String student) {
        long seed = Hashing.sha256()
                .hashString(number + " " + student, StandardCharsets.UTF_8)
                .asLong();
        List<Behaviour> pair = new Variants(exercise, seed).vary();
        Workspace given = exercise.given();
        List<String> names = exercise.claim().systems();
        UnaryOperator<String> numbered = name -> names.contains(name) ? name + " (" + number + ")" : name;
        for (int side = 0; side < 2; side++) {
            given = given.with(names.get(side), new Drawing(pair.get(side), Placement.NONE))
                    .renamed(names.get(side), numbered.apply(names.get(side)));
        }
        Exercise.Brief brief = exercise.brief();
        return Exercise.set(
                exercise.kind(),
                exercise.claim().renamed(numbered),
                new Exercise.Brief(brief.instructions(), brief.points(), "", false, student),
                given);
    }

    private List<Behaviour> vary() {
        List<Behaviour> pair = exercise.claim().systems().stream()
                .map(name -> exercise.given().drawing(name).orElseThrow().behaviour())
                .toList();
        Object current = difficulty(pair);
        Object aim = exercise.kind() == Exercise.Kind.PREDICT ? OUTCOMES.get(random.nextInt(OUTCOMES.size())) : current;
        for (int tried = 0; tried < CHANGES_TRIED; tried++) {
            // A repair's other assertions might not be met under another specification.
            int side = exercise.kind() == Exercise.Kind.NORMAL_FORM
                    ? 0
                    : exercise.kind() == Exercise.Kind.REPAIR ? 1 : random.nextInt(2);
            List<Behaviour> next = new ArrayList<>(pair);
            next.set(side, changed(pair.get(side)));
            Object found = reached(next.get(side)) < reached(pair.get(side)) ? List.of() : difficulty(next);
            if (found.equals(current) || found.equals(aim)) {
                pair = next;
                current = found;
            }
        }
        return pair;
    }

    /** One transition goes elsewhere, or two swap their actions. So the sizes and the number of τ steps stay. */
    private Behaviour changed(Behaviour system) {
        List<Step> steps = new ArrayList<>(system.transitions());
        int one = random.nextInt(steps.size());
        int other = random.nextInt(steps.size());
        Step first = steps.get(one);
        Step second = steps.get(other);
        if (random.nextBoolean()) {
            steps.set(
                    one,
                    new Step(
                            first.from(),
                            first.action(),
                            system.states().get(random.nextInt(system.states().size()))));
        } else {
            steps.set(one, new Step(first.from(), second.action(), first.to()));
            steps.set(other, new Step(second.from(), first.action(), second.to()));
        }
        return Set.copyOf(steps).size() < steps.size()
                ? system
                : new Behaviour(system.initial(), system.states(), steps);
    }

    private static int reached(Behaviour system) {
        Set<String> reached = new HashSet<>(system.initial().stream().toList());
        for (int before = 0; before < reached.size(); ) {
            before = reached.size();
            system.transitions().stream()
                    .filter(step -> reached.contains(step.from()))
                    .map(Step::to)
                    .toList()
                    .forEach(reached::add);
        }
        return reached.size();
    }

    /** The verdicts; the sizes of the normal form's sets; or the length of the shortest counterexample in each model. */
    private Object difficulty(List<Behaviour> pair) {
        List<Lts> systems =
                pair.stream().map(system -> system.toLts().orElseThrow()).toList();
        Claim claim = exercise.claim();
        if (exercise.kind() == Exercise.Kind.NORMAL_FORM) {
            return NormalFormExercise.of(claim.hiding().apply(systems.get(0)), claim.model())
                    .map(form ->
                            form.solution().stream().map(List::size).sorted().toList());
        }
        Stream<Result> results = Stream.concat(
                        Model.COMMON.stream(),
                        Stream.of(claim.model()).filter(unused -> exercise.kind() != Exercise.Kind.PREDICT))
                .distinct()
                .map(model -> checker.check(claim.withModel(model).about(systems)));
        return exercise.kind() == Exercise.Kind.PREDICT
                ? results.map(Result::holds).toList()
                : results.map(result -> result.counterexample()
                                .map(found -> found.trace().size()))
                        .toList();
    }
}
