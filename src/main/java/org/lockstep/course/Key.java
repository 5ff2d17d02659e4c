package org.lockstep.course;

import java.util.Optional;
import java.util.stream.Collectors;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Assertion;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Checker;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Result;
import org.lockstep.teaching.NormalFormExercise;
import org.lockstep.workspace.Exercise;

/**
 * A right answer to an exercise.
 *
 * @param code the lecturer's own solution, if there is one
 */
public record Key(String words, String code, Optional<Lts> picture) {
    public static Key of(Exercise exercise, Marker marker, Monitor monitor) {
        String code = exercise.brief().solution();
        return switch (exercise.kind()) {
            case PREDICT ->
                new Key(
                        Model.COMMON.stream()
                                .map(model -> check(marker, model, monitor))
                                .map(result ->
                                        "In " + result.assertion().model().title() + " it "
                                                + (result.holds() ? "holds." : "fails. " + result.explanation()))
                                .collect(Collectors.joining("\n")),
                        code,
                        Optional.empty());
            case COUNTEREXAMPLE -> {
                Result result = check(marker, exercise.claim().model().common(), monitor);
                yield new Key((result.holds() ? "There is none. " : "") + result.explanation(), code, Optional.empty());
            }
            case NORMAL_FORM -> {
                NormalFormExercise form = marker.normalForm();
                form.complete();
                yield new Key(
                        "Every action that is not drawn leads to ∅.",
                        code,
                        form.built().toLts());
            }
            case DRAW ->
                new Key(
                        "States may have any names, and alike ones may be drawn as one.",
                        code,
                        Optional.of(marker.specification()));
            case REPAIR, WRITE ->
                new Key(
                        "Any " + exercise.claim().implementation() + " is right that meets the assertions"
                                + (code.isEmpty() ? "." : ", such as this."),
                        code,
                        Optional.empty());
        };
    }

    private static Result check(Marker marker, Model model, Monitor monitor) {
        return new Checker(CheckOptions.DEFAULT, monitor)
                .check(new Assertion.Refinement(
                        marker.pair().specification(), model, marker.pair().implementation()));
    }
}
