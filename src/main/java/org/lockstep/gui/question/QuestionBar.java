package org.lockstep.gui.question;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import org.controlsfx.control.SegmentedButton;
import org.lockstep.diagram.figure.View;
import org.lockstep.gui.checking.Answer;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.checking.Mark;
import org.lockstep.gui.checking.Posed;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.checking.Scheduler;
import org.lockstep.gui.document.Library;
import org.lockstep.gui.document.Prompts;
import org.lockstep.gui.guide.Perspective;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Views;
import org.lockstep.refinement.Algorithm;
import org.lockstep.refinement.Model;
import org.lockstep.workspace.Claim;

/** Chooses what to check, and shows the verdict in every model side by side. */
public final class QuestionBar {
    /** In letters: what a box needs besides its text. */
    private static final double ARROW = 4.5;

    private final Library library;
    private final Answers answers;
    private final Question question;
    private final Map<Model, ToggleButton> modelButtons = new EnumMap<>(Model.class);
    private final Region root;
    private boolean updating;

    @FXML
    private MenuButton kind;

    @FXML
    private Label specificationLabel;

    @FXML
    private ComboBox<String> specification;

    @FXML
    private SegmentedButton models;

    @FXML
    private Label implementationLabel;

    @FXML
    private ComboBox<String> implementation;

    @FXML
    private Button swap;

    @FXML
    private Button equivalence;

    @FXML
    private SegmentedButton perspectives;

    @FXML
    private Button check;

    @FXML
    private MenuButton options;

    public QuestionBar(
            Library library,
            Question question,
            Scheduler scheduler,
            Answers answers,
            Perspective perspective,
            Prompts prompts) {
        this.library = library;
        this.answers = answers;
        this.question = question;
        root = Views.load("question", this);
        QuestionItems items = new QuestionItems(question, prompts);
        kind.getItems().setAll(items.kinds());
        options.getItems().setAll(items.options());
        for (Model model : Model.values()) {
            ToggleButton button = new ToggleButton("", new Label());
            button.setId("model-" + model.tag());
            button.setContentDisplay(ContentDisplay.RIGHT);
            button.setMinWidth(Region.USE_PREF_SIZE);
            Controls.describe(button, "", () -> {
                question.ask(question.claim().withModel(model));
                update();
            });
            modelButtons.put(model, button);
        }
        offer(perspective);
        onChoice(specification, View.SPECIFICATION);
        onChoice(implementation, View.IMPLEMENTATION);
        Controls.describe(swap, "Swap the specification and the implementation", question::swap);
        Controls.describe(equivalence, "Check equivalence: refinement in both directions", scheduler::checkEquivalence);
        Controls.describe(check, "Check again (F5)", question::askAgain);
        Updates.follow(
                this::update,
                question.concealed(),
                question.posedProperty(),
                answers.byModel(),
                library.edition(),
                implementationLabel.fontProperty());
    }

    public Region root() {
        return root;
    }

    private void offer(Perspective perspective) {
        for (Perspective.Kind each : Perspective.Kind.values()) {
            ToggleButton button = new ToggleButton(each.title());
            button.setId("show-" + each.name().toLowerCase(Locale.ROOT));
            Runnable tick = () -> button.setSelected(perspective.shown().get() == each);
            Controls.describe(button, "Show the network by its " + each.title().toLowerCase(Locale.ROOT), () -> {
                perspective.choose(each);
                tick.run();
            });
            Updates.follow(tick, perspective.shown());
            perspectives.getButtons().add(button);
        }
        Updates.follow(
                () -> Controls.present(perspectives, perspective.network().get()), perspective.network());
    }

    private void onChoice(ComboBox<String> box, View view) {
        box.valueProperty().addListener((observable, old, name) -> {
            if (name != null && !updating) {
                question.use(name, view);
            }
        });
    }

    private void update() {
        Posed posed = question.posed();
        Claim claim = posed.claim();
        boolean refinement = claim instanceof Claim.Refines;
        updating = true;
        fill(specification, posed.name(View.SPECIFICATION));
        fill(implementation, posed.name(View.IMPLEMENTATION));
        updating = false;
        kind.setText(QuestionItems.title(QuestionItems.property(claim)));
        implementationLabel.setText(refinement ? "Implementation" : "System");
        Stream.of(specificationLabel, specification, swap, equivalence)
                .forEach(node -> Controls.present(node, refinement));
        // An exercise that shows one system asks about no property of it.
        Stream.of(kind, models)
                .forEach(node -> Controls.present(
                        node, refinement || !question.concealed().get()));
        check.setDisable(question.concealed().get());
        equivalence.setDisable(question.obstacle().isPresent());
        boolean usual = posed.options().equals(posed.usualOptions())
                && claim.hiding().names().isEmpty();
        options.setText(
                posed.options().algorithm() == Algorithm.ORIGINAL
                        ? QuestionItems.title(Algorithm.ORIGINAL)
                        : usual ? "Options" : "Options •");
        List<ToggleButton> buttons =
                claim.models().stream().map(model -> button(claim, model)).toList();
        if (!models.getButtons().equals(buttons)) {
            models.getButtons().setAll(buttons);
        }
        modelButtons.forEach((model, button) -> button.setSelected(model == claim.model()));
    }

    private ToggleButton button(Claim claim, Model model) {
        ToggleButton button = requireNonNull(modelButtons.get(model));
        Mark mark = answers.byModel()
                .get()
                .getOrDefault(model, new Answer.Waiting())
                .mark();
        button.setText((claim instanceof Claim.Refines ? "⊑" : "") + model.tag());
        Controls.show(mark, (Label) button.getGraphic());
        button.setAccessibleText("In " + model.title() + ", this " + mark.phrase());
        button.getTooltip().setText(button.getAccessibleText());
        return button;
    }

    private void fill(ComboBox<String> box, String chosen) {
        List<String> names = Stream.concat(library.edition().get().names().stream(), Stream.of(chosen))
                .distinct()
                .toList();
        if (!box.getItems().equals(names)) {
            box.getItems().setAll(names);
        }
        box.setValue(chosen);
        // The box would be as wide as the longest name in its list.
        box.setPrefWidth(Controls.width(chosen, implementationLabel)
                + ARROW * implementationLabel.getFont().getSize());
    }
}
