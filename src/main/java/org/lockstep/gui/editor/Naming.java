package org.lockstep.gui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.format.Text;
import org.lockstep.geometry.Link;
import org.lockstep.geometry.Point;
import org.lockstep.gui.canvas.GraphCanvas;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.Notation;

/** The edits that need text: a state's name and an arrow's actions, each typed where it will stand. */
final class Naming {
    /** Stands for the action of a transition whose label has not been typed yet. */
    private static final String UNNAMED = " ";

    private static final String ACTION_HINT = "Type the action.";

    private final Editor editor;
    private final GraphCanvas canvas;
    private final InlineField field;

    Naming(Editor editor, GraphCanvas canvas, InlineField field) {
        this.editor = editor;
        this.canvas = canvas;
        this.field = field;
        editor.preview().addListener((observable, old, preview) -> {
            if (preview.isEmpty()) {
                field.close();
            }
        });
    }

    void rename(Diagram.Shape shape) {
        Drawing drawing = editor.drawing();
        editor.propose(drawing);
        ask(shape.outline().centre(), new InlineField.Prompt(shape.id(), "Type the name.", List.of()), text -> {
            String name = Text.canonical(text);
            if (!name.equals(shape.id()) && drawing.states().contains(name)) {
                return Optional.of("Another state has this name.");
            }
            editor.commit("Rename State", drawing.renamed(shape.id(), name));
            return Optional.empty();
        });
    }

    void relabel(Diagram.Arrow arrow) {
        Drawing drawing = editor.drawing();
        editor.propose(drawing);
        askActions(
                arrow,
                drawing.actions(arrow.link()),
                actions -> editor.commit("Edit Actions", drawing.relabelled(arrow.link(), actions)));
    }

    void connect(String from, String to) {
        connect(from, to, editor.drawing());
    }

    void connectToNewState(String from, Point at) {
        String state = editor.freshState();
        connect(from, state, editor.drawing().withState(state, editor.settle(at)));
    }

    private void connect(String from, String to, Drawing drawing) {
        editor.propose(drawing.withTransitions(from, List.of(UNNAMED), to));
        canvas.diagram()
                .arrow(Link.of(from, to, false))
                .ifPresentOrElse(
                        arrow -> askActions(
                                arrow,
                                List.of(),
                                actions -> editor.commit("Add Transition", drawing.withTransitions(from, actions, to))),
                        editor::abandon);
    }

    private void askActions(Diagram.Arrow arrow, List<String> actions, Consumer<List<String>> use) {
        List<String> completions = editor.actions().stream()
                .map(action -> Notation.writeActions(List.of(action)))
                .toList();
        ask(
                arrow.label().centre(),
                new InlineField.Prompt(Notation.writeActions(actions), ACTION_HINT, completions),
                text -> {
                    Notation.Reading<List<String>> reading = Notation.readActions(text);
                    if (!reading.mistakes().isEmpty()) {
                        return Optional.of(reading.mistakes().get(0).cause());
                    }
                    if (reading.value().isEmpty()) {
                        return Optional.of("Name at least one action.");
                    }
                    use.accept(reading.value());
                    return Optional.empty();
                });
    }

    private void ask(Point at, InlineField.Prompt prompt, Function<String, Optional<String>> accept) {
        field.open(canvas.viewport().toScreen(at), prompt, accept, editor::abandon);
    }
}
