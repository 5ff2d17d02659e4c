package org.lockstep.gui.practice;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.lockstep.base.Both;
import org.lockstep.geometry.Placement;
import org.lockstep.gui.document.Document;
import org.lockstep.lts.Hiding;
import org.lockstep.refinement.Model;
import org.lockstep.teaching.Puzzles;
import org.lockstep.workspace.Behaviour;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.Exercise;
import org.lockstep.workspace.Workspace;

/** The systems of a generated puzzle, which are in the workspace for as long as it is worked on. */
final class PuzzleSystems {
    private final Document document;
    private final Puzzles puzzles = new Puzzles(new Random());
    private List<String> names = List.of();

    PuzzleSystems(Document document) {
        this.document = document;
        document.generation().addListener((observable, old, generation) -> names = List.of());
    }

    /** In place of the last. */
    Claim.Refines add(Exercise.Kind kind, Model model) {
        Both<Behaviour> pair = kind == Exercise.Kind.PREDICT ? puzzles.any() : puzzles.failingIn(model);
        Workspace rest = without();
        names = List.of(rest.freshName("Puzzle spec"), rest.freshName("Puzzle impl"));
        change(
                "New Puzzle",
                rest.with(names.get(0), new Drawing(pair.first(), Placement.NONE))
                        .with(names.get(1), new Drawing(pair.second(), Placement.NONE)));
        return new Claim.Refines(names.get(0), model, names.get(1), Hiding.NOTHING);
    }

    void remove() {
        change("Finish Puzzle", without());
        names = List.of();
    }

    /** They stay once an exercise, an assertion or the script is about them, or they are all that there is. */
    private Workspace without() {
        Workspace workspace = document.workspace();
        boolean kept = Stream.concat(
                                workspace.claims().stream(),
                                workspace.exercises().stream().map(Exercise::claim))
                        .anyMatch(claim -> !Collections.disjoint(claim.systems(), names))
                || workspace
                        .script()
                        .map(script -> names.stream().anyMatch(script.text()::contains))
                        .orElse(names.containsAll(workspace.names()));
        for (String name : kept ? List.<String>of() : names) {
            workspace = workspace.without(name);
        }
        return workspace;
    }

    /** A puzzle alone is nothing to save. */
    private void change(String edit, Workspace next) {
        if (!document.modified().get()) {
            document.needNotSave(next);
        }
        document.edit(edit, unused -> next);
    }
}
