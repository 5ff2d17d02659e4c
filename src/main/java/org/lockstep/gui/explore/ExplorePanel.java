package org.lockstep.gui.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import org.lockstep.base.Words;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.support.Items;
import org.lockstep.gui.support.Views;
import org.lockstep.lts.Lts;
import org.lockstep.refinement.Run;
import org.lockstep.teaching.Judgement;
import org.lockstep.workspace.Claim;

/** The steps taken so far, how the run stands, and a button for each step that can come next. */
public final class ExplorePanel {
    private static final int MOST_MOVES = 200;
    private static final int STEPS_AROUND = 12;
    private static final int LONGEST_NAME = 40;

    private final ExploreModel model;
    private final Region root;

    @FXML
    private MenuButton mode;

    @FXML
    private Button restart;

    @FXML
    private Button back;

    @FXML
    private FlowPane history;

    @FXML
    private Label standing;

    @FXML
    private FlowPane moves;

    public ExplorePanel(ExploreModel model, Question question) {
        this.model = model;
        root = Views.load("explore", this);
        for (ExploreModel.Mode each : ExploreModel.Mode.values()) {
            mode.getItems().add(Items.choice(each.title, each, model.mode(), model::use));
        }
        mode.textProperty().bind(model.mode().map(chosen -> chosen.title));
        Views.follow(() -> Views.present(mode, question.claim() instanceof Claim.Refines), question.posedProperty());
        Views.describe(restart, "Go to the start (Home)", model::first);
        Views.describe(back, "Go back one step (←)", model::previous);
        Views.follow(this::show, model.reached().state());
        model.wake();
    }

    public Region root() {
        return root;
    }

    private void show() {
        boolean hadFocus = moves.isFocusWithin();
        Optional<ExploreModel.Reached> reached = model.reached().value();
        Optional<Judgement> allowed = reached.map(at -> at.simulation().allowed());
        standing.setText(allowed.map(it -> (it.yes() ? "" : "✗ The specification does not allow this. ") + it.why())
                .orElse(model.reached().message()));
        Views.markFault(standing, allowed.filter(it -> !it.yes()).isPresent());
        Stream.of(restart, back).forEach(button -> button.setDisable(!model.canGoBack()));
        history.getChildren().setAll(reached.map(this::history).orElse(List.of()));
        moves.getChildren()
                .setAll(reached.map(at -> moves(at.simulation().run())).orElse(List.of()));
        if (hadFocus && !moves.getChildren().isEmpty()) {
            moves.getChildren().get(0).requestFocus();
        }
    }

    private List<Node> history(ExploreModel.Reached reached) {
        Run whole = reached.whole();
        int position = reached.simulation().run().length();
        List<Node> chips = new ArrayList<>();
        for (int step = 0;
                step <= Math.min(whole.length(), position + STEPS_AROUND);
                step = Math.max(step + 1, position - STEPS_AROUND)) {
            int target = step;
            String text = step == 0
                    ? "start" + (position > STEPS_AROUND + 1 ? " …" : "")
                    : action(whole.lts(), whole.transition(step - 1));
            chips.add(Views.chip(text, step == position, () -> model.goTo(target)));
        }
        return chips;
    }

    private List<Node> moves(Run run) {
        Lts lts = run.lts();
        int state = run.lastState();
        List<Node> buttons = new ArrayList<>();
        for (int t = lts.begin(state); t < Math.min(lts.end(state), lts.begin(state) + MOST_MOVES); t++) {
            int transition = t;
            Button button =
                    new Button(action(lts, t) + " → " + Words.shorten(lts.stateName(lts.target(t)), LONGEST_NAME));
            button.setMnemonicParsing(false);
            button.setOnAction(event -> model.take(run, transition));
            buttons.add(button);
        }
        int more = lts.end(state) - lts.begin(state) - buttons.size();
        if (buttons.isEmpty() || more > 0) {
            buttons.add(new Label(
                    more > 0
                            ? "and " + Words.number(more) + " more"
                            : "No step is possible here. Go back, and try another way."));
        }
        return buttons;
    }

    private static String action(Lts lts, int transition) {
        return Words.shorten(lts.actionLabel(transition), LONGEST_NAME);
    }
}
