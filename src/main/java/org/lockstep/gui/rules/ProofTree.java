package org.lockstep.gui.rules;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.lockstep.cspm.rules.Derivation;
import org.lockstep.gui.support.Controls;

/** A derivation as a tree: premises above a line, the conclusion below, and the rule beside it. */
final class ProofTree {
    private ProofTree() {}

    static Region of(Derivation proof) {
        HBox premises = new HBox(proof.premises().stream().map(ProofTree::of).toArray(Node[]::new));
        premises.getStyleClass().add("premises");
        boolean holds = proof.to().isPresent();
        HBox conclusion = new HBox(
                label(proof.from(), "code"),
                label("─" + proof.event() + (holds ? "→" : "↛"), holds ? "does" : "cannot"));
        proof.to().ifPresent(to -> conclusion.getChildren().add(label(to, "code")));
        conclusion.getStyleClass().add("conclusion");
        Label rule =
                label(proof.rule().title() + (proof.condition().isEmpty() ? "" : ": " + proof.condition()), "rule");
        rule.setTooltip(Controls.tooltip(proof.rule().statement()));
        // It is at a leaf that a refusal has its cause.
        Controls.markFault(
                conclusion,
                !holds
                        && proof.premises().stream()
                                .allMatch(premise -> premise.to().isPresent()));
        // Beside the conclusion alone, the names of a tall tree do not add up to its width.
        HBox line = new HBox(conclusion, rule);
        line.getStyleClass().add("inference");
        HBox.setHgrow(conclusion, Priority.ALWAYS);
        VBox tree = new VBox(premises, line);
        tree.setAlignment(Pos.BOTTOM_CENTER);
        tree.setMinWidth(Region.USE_PREF_SIZE);
        tree.setMaxWidth(Region.USE_PREF_SIZE);
        return tree;
    }

    private static Label label(String text, String style) {
        Label label = new Label(text);
        label.getStyleClass().add(style);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }
}
