package org.lockstep.gui.practice;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.lockstep.base.Both;
import org.lockstep.geometry.Placement;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Prompts;
import org.lockstep.lts.Hiding;
import org.lockstep.refinement.Model;
import org.lockstep.teaching.Puzzles;
import org.lockstep.workspace.Behaviour;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.Workspace;

/** Where exercises come from: the pair on screen, a generated pair, or the workspace's own list. */
final class ExerciseSource {
    private static final String SPECIFICATION = "Puzzle spec";
    private static final String IMPLEMENTATION = "Puzzle impl";
    private final Document document;
    private final Question question;
    private final Prompts prompts;
    private final Puzzles puzzles = new Puzzles(new Random());

    /** The last puzzle's systems, which the next one replaces unless the user has changed them. */
    private List<Workspace.Entry> generated = List.of();

    ExerciseSource(Document document, Question question, Prompts prompts) {
        this.document = document;
        this.question = question;
        this.prompts = prompts;
    }

    Exercise onThisPair(Exercise.Kind kind) {
        return new Exercise(kind, (Claim.Refines) question.claim(), "");
    }

    /** Adds a generated pair to the workspace. */
    Exercise onNewPuzzle(Exercise.Kind kind) {
        Model model = question.claim().model();
        Both<Behaviour> pair = kind == Exercise.Kind.PREDICT ? puzzles.any() : puzzles.failingIn(model);

        Workspace rest = document.workspace();
        if (rest.systems().containsAll(generated)) {
            for (Workspace.Entry entry : generated) {
                rest = rest.without(entry.name());
            }
        }
        Workspace.Entry spec =
                new Workspace.Entry(rest.freshName(SPECIFICATION), new Drawing(pair.first(), Placement.NONE));
        Workspace.Entry impl =
                new Workspace.Entry(rest.freshName(IMPLEMENTATION), new Drawing(pair.second(), Placement.NONE));
        generated = List.of(spec, impl);
        Workspace next = rest.with(spec.name(), spec.source()).with(impl.name(), impl.source());
        if (document.isUntouched()) {
            document.needNotSave(next);
        }
        document.edit("New Puzzle", unused -> next);
        return new Exercise(kind, new Claim.Refines(spec.name(), model, impl.name(), Hiding.NOTHING), "");
    }

    void save(Exercise.Kind kind) {
        Exercise plain = onThisPair(kind);
        prompts.text(
                        "Save Exercise",
                        plain.title() + ". Your instructions to the student, if any:",
                        "",
                        text -> Optional.empty())
                .map(instructions -> new Exercise(kind, plain.claim(), instructions))
                .ifPresent(exercise -> document.edit(
                        "Save Exercise",
                        workspace -> workspace.withExercises(
                                Stream.concat(workspace.exercises().stream(), Stream.of(exercise))
                                        .distinct()
                                        .toList())));
    }

    void remove(Exercise exercise) {
        document.edit(
                "Remove Exercise",
                workspace -> workspace.withExercises(workspace.exercises().stream()
                        .filter(each -> !each.equals(exercise))
                        .toList()));
    }
}
