package org.lockstep.gui.sidebar;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.lockstep.gui.checking.Listed;
import org.lockstep.gui.checking.Mark;
import org.lockstep.gui.checking.Outcome;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.checking.Scheduler;
import org.lockstep.gui.checking.Verdicts;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Choices;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Items;
import org.lockstep.gui.support.RowCell;
import org.lockstep.gui.support.Views;

/** The assertions of the script and of the workspace. Choosing one asks it. */
public final class AssertionList {
    private static final Duration TICK = Duration.millis(250);

    private final Document document;
    private final Question question;
    private final Verdicts verdicts;
    private final Choices<Listed> choices;
    private final IntegerProperty ticks = new SimpleIntegerProperty();
    private final Timeline ticker = new Timeline(new KeyFrame(TICK, tick -> ticks.set(ticks.get() + 1)));
    private final Region root;
    private int generation;

    @FXML
    private ListView<Listed> claims;

    @FXML
    private Button addClaim;

    @FXML
    private Button removeClaim;

    @FXML
    private Label summary;

    @FXML
    private Button checkAll;

    public AssertionList(Document document, Question question, Scheduler scheduler, Verdicts verdicts) {
        this.document = document;
        this.question = question;
        this.verdicts = verdicts;
        root = Views.load("assertions", this);
        ticker.setCycleCount(Animation.INDEFINITE);
        Controls.describe(addClaim, "Add the current check as an assertion", this::add);
        Controls.describe(removeClaim, "Remove the selected assertion", this::remove);
        Controls.describe(checkAll, "Check all assertions (Shift+F5)", scheduler::checkAll);
        claims.setCellFactory(list -> new RowCell<>(new AssertionRows(scheduler, ticks)));
        claims.setContextMenu(new ContextMenu(
                Items.when(isStored(), Items.item("Remove", this::remove)),
                Items.item("Check All", scheduler::checkAll)));
        choices = new Choices<>(claims, assertion -> assertion.claim().ifPresent(question::ask));
        choices.onDelete(this::remove);
        choices.onKey(KeyCode.ENTER, () -> choices.selected().ifPresent(scheduler::check));
        Updates.follow(Updates.soon(this::update), verdicts.listed(), question.posedProperty(), question.analysis());
    }

    Region root() {
        return root;
    }

    /** Whether the question is among the workspace's own assertions. Those of a script are removed in its text. */
    public ObservableValue<Boolean> isStored() {
        return Bindings.createBooleanBinding(
                () -> document.workspace().claims().contains(question.claim()),
                question.posedProperty(),
                document.workspaceProperty());
    }

    public void add() {
        document.edit("Add Assertion", workspace -> workspace.withClaim(question.claim()));
    }

    public void remove() {
        document.edit("Remove Assertion", workspace -> workspace.withoutClaim(question.claim()));
    }

    private void update() {
        List<Listed> listed = verdicts.listed().get();
        boolean scripted = document.workspace().script().isPresent();
        boolean broken = question.analysis().get().error().isPresent();
        // A script has an error for much of the time while it is typed, and its list would flicker.
        boolean stale = broken
                && listed.isEmpty()
                && generation == question.generation().get();
        generation = question.generation().get();
        claims.setDisable(stale && !claims.getItems().isEmpty());
        if (!stale) {
            Optional<Listed> chosen = choices.selected();
            choices.fill(
                    listed,
                    each -> each.claims().contains(question.claim())
                            || (each.claims().isEmpty() && chosen.equals(Optional.of(each)) && claims.isFocused()));
        }
        claims.setPlaceholder(Controls.placeholder(
                broken
                        ? "The assertions are listed once the script has no error."
                        : scripted
                                ? "The script asserts nothing yet. Write a line such as\nassert SPEC [T= IMPL"
                                : "Press + to keep the current check."));
        List<Mark> marks = listed.stream().map(each -> each.outcome().mark()).toList();
        summary.setText(Stream.of(Mark.values())
                .filter(marks::contains)
                .map(mark -> Collections.frequency(marks, mark) + " " + mark.sign())
                .collect(Collectors.joining("  ")));
        addClaim.setDisable(listed.stream().anyMatch(each -> each.claims().contains(question.claim())));
        removeClaim.setDisable(!isStored().getValue());
        checkAll.setDisable(listed.isEmpty());
        if (listed.stream().anyMatch(each -> each.outcome() instanceof Outcome.Running)) {
            ticker.play();
        } else {
            ticker.stop();
        }
    }
}
