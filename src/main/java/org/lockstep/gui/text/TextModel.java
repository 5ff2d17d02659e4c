package org.lockstep.gui.text;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lockstep.diagram.figure.View;
import org.lockstep.geometry.Placement;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.workspace.Behaviour;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.Notation;

/** One system as text, in step with its drawing. A line with a mistake is left out, and the others count. */
final class TextModel {
    private final View view;
    private final Document document;
    private final Question question;
    private final StringProperty text = new SimpleStringProperty("");
    private final ObjectProperty<List<Notation.Mistake>> mistakes = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty editable = new SimpleBooleanProperty();

    /** The system that the text stands for. While the drawing has that behaviour, the user's wording is kept. */
    private Optional<Behaviour> meant = Optional.empty();

    /** Where states have been, so that one which vanishes for a keystroke comes back to its place. */
    private Placement remembered = Placement.NONE;

    /** Typing in one line of one system is undone as a whole. */
    private record Typing(String system, int line) {}

    TextModel(View view, Document document, Question question) {
        this.document = document;
        this.question = question;
        this.view = view;
        Updates.follow(this::follow, document.workspaceProperty(), question.posedProperty());
    }

    ReadOnlyStringProperty text() {
        return text;
    }

    ReadOnlyObjectProperty<List<Notation.Mistake>> mistakes() {
        return mistakes;
    }

    ReadOnlyBooleanProperty editable() {
        return editable;
    }

    /** The first mistake, or else how to write. */
    String advice() {
        if (!editable.get()) {
            if (question.posed().system(view).isExcerpt()) {
                return "A large or infinite process. Edit it in the script.";
            }
            return document.workspace().isProcess(name())
                    ? "A process. System ▸ Duplicate draws it."
                    : "Linked, or too large to edit here.";
        }
        return mistakes.get().stream()
                .findFirst()
                .map(mistake -> "Line " + mistake.line() + " is left out: " + mistake.cause())
                .orElse("Each line is FROM ACTION TO; tau is internal.");
    }

    void type(String typed, int line) {
        text.set(typed);
        Notation.Reading<Behaviour> reading = Notation.read(typed);
        mistakes.set(reading.mistakes());
        drawing().ifPresent(drawing -> {
            Behaviour behaviour =
                    reading.value().withDetails(drawing.behaviour().details());
            meant = Optional.of(behaviour);
            remembered = remembered.with(drawing.placement());
            document.type(
                    "Typing",
                    new Typing(name(), line),
                    workspace -> workspace.with(name(), new Drawing(behaviour, remembered)));
        });
    }

    private void follow() {
        Optional<Behaviour> behaviour = drawing().map(Drawing::behaviour);
        editable.set(behaviour.isPresent());
        if (!behaviour.equals(meant)) {
            meant = behaviour;
            remembered = Placement.NONE;
            text.set(behaviour.map(Notation::write).orElse(""));
            mistakes.set(List.of());
        }
    }

    private Optional<Drawing> drawing() {
        return document.workspace()
                .drawing(name())
                .filter(drawing -> drawing.transitions().size() <= Drawing.MOST_TRANSITIONS);
    }

    private String name() {
        return question.posed().name(view);
    }
}
