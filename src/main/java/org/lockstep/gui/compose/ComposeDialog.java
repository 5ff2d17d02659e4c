package org.lockstep.gui.compose;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.controlsfx.control.CheckListView;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.format.Text;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Availability;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Edition;
import org.lockstep.gui.document.Library;
import org.lockstep.gui.jobs.Computed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Modal;
import org.lockstep.gui.support.Views;
import org.lockstep.lts.NamedLts;
import org.lockstep.workspace.Composition;

/** Lists to tick the systems and their shared and hidden actions in, over the lines that the script will get. */
public final class ComposeDialog {
    private static final ButtonType COMPOSE = new ButtonType("Compose", ButtonBar.ButtonData.OK_DONE);

    private final Document document;
    private final Edition edition;
    private final Question question;
    private final Computed<List<NamedLts>> parts;
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final Ticks systems;
    private final Ticks shared;
    private final Ticks hidden;

    @FXML
    private CheckListView<String> composedSystems;

    @FXML
    private CheckListView<String> sharedActions;

    @FXML
    private CheckListView<String> hiddenActions;

    @FXML
    private TextField composedName;

    @FXML
    private Label composedText;

    private ComposeDialog(Document document, Edition edition, Question question, Jobs jobs) {
        this.document = document;
        this.edition = edition;
        this.question = question;
        parts = new Computed<>(jobs.foreground());
        dialog.getDialogPane().setContent(Views.load("compose", this));
        dialog.getDialogPane().getButtonTypes().addAll(COMPOSE, ButtonType.CANCEL);
        dialog.setTitle("Compose");
        dialog.setResizable(true);
        // A list would keep these two keys for editing its cells.
        dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!(event.getTarget() instanceof Button)
                    && (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE)) {
                event.consume();
                ((Button) dialog.getDialogPane()
                                .lookupButton(event.getCode() == KeyCode.ENTER ? COMPOSE : ButtonType.CANCEL))
                        .fire();
            }
        });
        button().setId("compose");
        button().addEventFilter(ActionEvent.ACTION, event -> compose());
        List<String> names = edition.workspace().names();
        List<String> asked = question.claim().systems().stream()
                .filter(names::contains)
                .distinct()
                .toList();
        systems = new Ticks(composedSystems, (asked.size() == 2 ? asked : names.subList(0, 2))::contains, this::fetch);
        shared = new Ticks(sharedActions, action -> true, this::showText);
        hidden = new Ticks(hiddenActions, action -> false, this::showText);
        systems.offer(names);
        composedName.setText(Stream.iterate(1, number -> number + 1)
                .map(number -> "SYSTEM" + (number == 1 ? "" : number))
                .filter(name -> Composition.objection(name, edition.workspace(), List.of())
                        .isEmpty())
                .findFirst()
                .orElseThrow());
        composedName.textProperty().addListener((observable, old, name) -> showText());
        Updates.follow(this::showActions, parts.state());
        fetch();
    }

    /** The workspace has at least two systems. */
    public static void show(Window owner, Document document, Library library, Question question, Jobs jobs) {
        ComposeDialog compose = new ComposeDialog(document, library.edition().get(), question, jobs);
        Modal.over(owner, compose.dialog);
        compose.dialog.setOnHiding(closed -> compose.parts.say(""));
        compose.dialog.show();
        Platform.runLater(compose.composedSystems::requestFocus);
    }

    /** A linked system may have to be read. */
    private void fetch() {
        List<String> names = systems.ticked();
        parts.say(names.size() < 2 ? "Tick at least two systems." : "Reading…");
        if (names.size() >= 2) {
            parts.compute(job -> {
                List<NamedLts> found = new ArrayList<>();
                for (String name : names) {
                    Availability system = edition.subject(name).await(job.monitor());
                    if (!(system instanceof Availability.Ready ready)) {
                        throw new FileProblem(
                                "Cannot compose",
                                Availability.firstReason(List.of(system)).orElseThrow());
                    }
                    found.add(new NamedLts(name, ready.lts()));
                }
                return found;
            });
        }
    }

    private void showActions() {
        List<NamedLts> now = parts.value().orElse(List.of());
        shared.offer(Composition.actions(now, 2));
        hidden.offer(Composition.actions(now, 1));
        showText();
    }

    private void showText() {
        Optional<String> obstacle = parts.value().isEmpty()
                ? Optional.of(parts.message())
                : Composition.objection(name(), edition.workspace(), hiddenActions.getItems());
        composedText.setText(obstacle.orElseGet(() ->
                composition().lines(edition.workspace(), edition.program()).strip()));
        Controls.markFault(composedText, obstacle.isPresent());
        button().setDisable(obstacle.isPresent());
    }

    private void compose() {
        Composition composition = composition();
        String script = "script" + FileType.SCRIPT.extension();
        Path file = document.file()
                .get()
                .map(saved -> saved.path().resolveSibling(script))
                .orElse(Path.of(script));
        document.edit("Compose", workspace -> composition.addTo(workspace, edition.program(), file));
        question.ask(composition.claim());
    }

    private Composition composition() {
        return new Composition(
                name(), parts.value().orElseThrow(), Set.copyOf(shared.ticked()), Set.copyOf(hidden.ticked()));
    }

    private String name() {
        return Text.canonical(composedName.getText().strip());
    }

    private Node button() {
        return dialog.getDialogPane().lookupButton(COMPOSE);
    }
}
