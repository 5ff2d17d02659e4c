package org.lockstep.course;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lockstep.geometry.Placement;
import org.lockstep.refinement.Model;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.Notation;
import org.lockstep.workspace.Response;
import org.lockstep.workspace.Workspace;

/** Answers exercises as a student would, from words such as those of a lesson's solutions. */
final class Answering {
    private Answering() {}

    static Workspace answer(Workspace workspace, int index, String words) {
        Exercise exercise = workspace.exercises().get(index);
        String name = exercise.claim().implementation();
        String[] parts = words.split(": |; refusing ", -1);
        Response response =
                switch (exercise.kind()) {
                    case PREDICT ->
                        new Response.Prediction(Model.COMMON.stream()
                                .filter(model -> names(parts[1]).contains(model.tag()))
                                .collect(Collectors.toSet()));
                    case COUNTEREXAMPLE ->
                        new Response.Example(
                                Response.Evidence.valueOf(
                                        parts[0].replace("A ", "").toUpperCase(Locale.ROOT)),
                                names(parts[1]),
                                parts.length > 2 ? names(parts[2]) : List.of());
                    case NORMAL_FORM ->
                        new Response.Sets(Stream.of(words.split("; ", -1))
                                .map(set -> names(set.replaceAll("[{}]", "")))
                                .toList());
                    case REPAIR, WRITE, DRAW -> new Response.Work();
                };
        Workspace answered = workspace.withExercise(index, exercise.answered(Optional.of(response)));
        if (!exercise.kind().isAnsweredBySystem()) {
            return answered;
        }
        return workspace.isProcess(name)
                ? answered.changingScript(script -> script.withText(
                        script.text().replaceFirst("(?m)^" + name + " = .*", Matcher.quoteReplacement(words))))
                : answered.with(name, drawing(words));
    }

    static Drawing drawing(String text) {
        return new Drawing(Notation.read(text).value(), Placement.NONE);
    }

    private static List<String> names(String text) {
        return Notation.readActions(text).value();
    }
}
