package org.lockstep.gui.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.lockstep.account.NextStep;
import org.lockstep.base.Words;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.guide.Accounts;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Controls;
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
    private final Accounts accounts;
    private final Region root;

    @FXML
    private HBox frame;

    @FXML
    private VBox steps;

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

    @FXML
    private Node refusals;

    @FXML
    private ComboBox<String> refused;

    @FXML
    private Label whyNot;

    public ExplorePanel(ExploreModel model, Question question, Accounts accounts) {
        this.accounts = accounts;
        this.model = model;
        root = Views.load("explore", this);
        for (ExploreModel.Mode each : ExploreModel.Mode.values()) {
            mode.getItems().add(Items.choice(each.title, each, model.mode(), model::use));
        }
        mode.textProperty().bind(model.mode().map(chosen -> chosen.title));
        Updates.follow(
                () -> Controls.present(mode, question.claim() instanceof Claim.Refines), question.posedProperty());
        Controls.describe(restart, "Go to the start (Home)", model::first);
        Controls.describe(back, "Go back one step (←)", model::previous);
        Updates.follow(
                this::show,
                model.reached().state(),
                accounts.moment().part(now -> now.map(Accounts.Moment::selected).orElse(OptionalInt.empty())));
        Controls.narrow(root, standing)
                .addListener((observable, old, narrow) ->
                        (narrow ? steps : frame).getChildren().add(refusals));
        WhyNot.install(refusals, refused, whyNot, accounts);
        question.generation()
                .addListener(
                        (observable, old, generation) -> refused.getEditor().clear());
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
        Controls.markFault(standing, allowed.filter(it -> !it.yes()).isPresent());
        Stream.of(restart, back).forEach(button -> button.setDisable(!model.canGoBack()));
        history.getChildren().setAll(reached.map(this::history).orElse(List.of()));
        moves.getChildren().setAll(reached.map(this::moves).orElse(List.of()));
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
            chips.add(Controls.chip(text, step == position, () -> model.goTo(target)));
        }
        return chips;
    }

    /** In a network each says who takes it, and choosing a component leaves only its own. */
    private List<Node> moves(ExploreModel.Reached reached) {
        Run run = reached.simulation().run();
        Lts lts = run.lts();
        int first = lts.begin(run.lastState());
        List<NextStep> next = reached.next();
        Optional<Accounts.Moment> narrowed =
                accounts.moment().get().filter(now -> now.selected().isPresent() && !next.isEmpty());
        int[] wanted = IntStream.range(first, lts.end(run.lastState()))
                .filter(t -> narrowed.isEmpty()
                        || (t - first < next.size()
                                && next.get(t - first)
                                        .who()
                                        .contains(narrowed.get().selected().getAsInt())))
                .toArray();
        List<Node> buttons = new ArrayList<>();
        for (int t : Arrays.copyOf(wanted, Math.min(wanted.length, MOST_MOVES))) {
            Button button = new Button(action(lts, t)
                    + (t - first < next.size()
                            ? ""
                            : " → " + Words.shorten(lts.stateName(lts.target(t)), LONGEST_NAME)));
            if (t - first < next.size()) {
                Label who = new Label(next.get(t - first).text());
                who.getStyleClass().add("muted");
                button.setGraphic(who);
                button.setContentDisplay(ContentDisplay.RIGHT);
            }
            button.setMnemonicParsing(false);
            button.setOnAction(event -> model.take(run, t));
            buttons.add(button);
        }
        if (wanted.length > MOST_MOVES) {
            buttons.add(new Label("and " + Words.number(wanted.length - (long) MOST_MOVES) + " more"));
        }
        narrowed.ifPresent(now -> {
            Button all = new Button("Show All Steps");
            all.setOnAction(event -> accounts.select(OptionalInt.empty()));
            buttons.addAll(List.of(
                    new Label((wanted.length == 0 ? "No step is possible for " : "Only the steps of ")
                            + now.account().cast().name(now.selected().getAsInt()) + "."),
                    all));
        });
        return buttons.isEmpty()
                ? List.of(new Label("No step is possible here. Go back, and try another way."))
                : buttons;
    }

    private static String action(Lts lts, int transition) {
        return Words.shorten(lts.actionLabel(transition), LONGEST_NAME);
    }
}
