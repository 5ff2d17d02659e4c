package org.lockstep.gui.witness;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.lockstep.account.Account;
import org.lockstep.diagram.story.Narration;
import org.lockstep.diagram.story.Walk;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.checking.Mark;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.guide.Accounts;
import org.lockstep.gui.guide.Stepper;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Transport;
import org.lockstep.gui.support.Views;
import org.lockstep.network.Provenance;

/** The verdict in words and, for a failure, the controls and the table of its witness. */
public final class WitnessPanel {
    private final ReadOnlyBooleanProperty narrow;
    private final Stepper stepper;
    private final Accounts accounts;
    private final WitnessModel model;
    private final TraceStrip trace;
    private final StepTable steps;
    private final Transport transport;
    private final Region root;

    @FXML
    private Label mark;

    @FXML
    private Label headline;

    @FXML
    private Label explanation;

    @FXML
    private Label elsewhere;

    @FXML
    private Node walk;

    @FXML
    private HBox controls;

    @FXML
    private Button branch;

    @FXML
    private MenuButton copyTrace;

    @FXML
    private TableView<Integer> components;

    @FXML
    private CheckBox fold;

    @FXML
    private HBox strip;

    @FXML
    private Label narration;

    @FXML
    private TableView<Narration> table;

    public WitnessPanel(
            Question question,
            Answers answers,
            Stepper stepper,
            Accounts accounts,
            Settings settings,
            List<MenuItem> copies,
            Consumer<Walk.Place> branchOff) {
        this.accounts = accounts;
        this.stepper = stepper;
        model = new WitnessModel(question, answers, stepper);
        root = Views.load("witness", this);
        narrow = Controls.narrow(root, explanation);
        trace = new TraceStrip(strip, model, stepper, settings);
        steps = new StepTable(table, model, stepper, accounts);
        ComponentTable.install(components, accounts);
        copyTrace.getItems().setAll(copies);
        copyTrace.setTooltip(new Tooltip(copyTrace.getAccessibleText()));
        transport = new Transport(stepper, stepper.player());
        controls.getChildren().add(0, transport.root());
        Controls.describe(
                branch,
                "Branch off from this step, in the Explore tab",
                () -> stepper.place().get().ifPresent(branchOff));
        fold.selectedProperty().bindBidirectional(stepper.folded());
        Updates.follow(this::showVerdict, answers.chosen(), answers.byModel(), question.posedProperty());
        Updates.follow(this::showStep, stepper.place(), stepper.rows(), accounts.moment(), narrow);
    }

    public Region root() {
        return root;
    }

    private void showVerdict() {
        Controls.show(model.mark(), mark);
        headline.setText(model.headline());
        explanation.setText(model.explanation());
        elsewhere.setText(model.inOtherModels());
        Controls.present(elsewhere, model.mark() == Mark.HOLDS);
    }

    private void showStep() {
        Optional<Narration> current = model.row(stepper.row());
        Controls.present(walk, current.isPresent());
        boolean network = current.filter(
                        step -> Provenance.isNetwork(step.place().walk().run().lts()))
                .isPresent();
        boolean wide = !narrow.get();
        Controls.present(table, current.isPresent() && !network && wide);
        Controls.present(components, network && wide);
        if (current.isEmpty() || network) {
            steps.clear();
        }
        current.ifPresent(step -> {
            boolean atEnd = step.place().isLast();
            transport.show(stepper.row() == 0, atEnd);
            narration.setText(String.join("\n", lines(step)));
            Controls.markFault(narration, atEnd);
            trace.update();
            if (!network) {
                steps.update();
            }
        });
    }

    /** A network's states are only numbers, so its steps are told by components. */
    private List<String> lines(Narration step) {
        Optional<Account> account = accounts.moment()
                .get()
                .filter(now -> now.occasion() == Accounts.Occasion.WITNESS)
                .map(Accounts.Moment::account);
        if (Provenance.isNetwork(step.place().walk().run().lts())) {
            return account.map(told -> told.narration(step.place().position())).orElse(List.of(accounts.trouble()));
        }
        return step.lines();
    }
}
