package org.lockstep.gui.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.lockstep.base.Words;
import org.lockstep.cspm.Proofs;
import org.lockstep.cspm.rules.Derivation;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.story.RunSpotlight;
import org.lockstep.diagram.story.Spotlight;
import org.lockstep.diagram.story.Walk;
import org.lockstep.export.ExportFormat;
import org.lockstep.export.ProofTex;
import org.lockstep.format.Text;
import org.lockstep.gui.checking.Posed;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Edition;
import org.lockstep.gui.document.Library;
import org.lockstep.gui.document.Outputs;
import org.lockstep.gui.guide.Tour;
import org.lockstep.gui.jobs.Computed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Notices;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Texts;
import org.lockstep.gui.support.Views;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Run;

/** Why the current step is possible or, for an event that is chosen, why that can or cannot come next. */
public final class RulesPanel {
    private static final int MOST_OFFERS = 200;

    private final Library library;
    private final Question question;
    private final Tour tour;
    private final Computed<Shown> shown;
    private final Region root;

    @FXML
    private Label proved;

    @FXML
    private ComboBox<String> provedEvent;

    @FXML
    private Button copyProof;

    @FXML
    private Button saveProof;

    @FXML
    private ScrollPane scroller;

    @FXML
    private VBox proofs;

    @FXML
    private Label statements;

    private record Shown(String title, List<Derivation> proofs) {}

    /** A run of the process of some name. */
    private record Place(String process, Run run) {}

    public RulesPanel(Library library, Question question, Tour tour, Outputs outputs, Jobs jobs, Notices notices) {
        this.library = library;
        this.question = question;
        this.tour = tour;
        shown = new Computed<>(jobs.foreground());

        root = Views.load("rules", this);
        statements.maxWidthProperty().bind(scroller.widthProperty().subtract(20));
        Controls.describe(copyProof, "Copy the proof as a LaTeX document", () -> {
            Texts.copy(tex());
            notices.passing(Notices.Level.NOTE, "Copied the LaTeX source.");
        });
        Controls.describe(
                saveProof,
                "Save the proof as a LaTeX document",
                () -> outputs.saveText("Save the Proof", "proof", ExportFormat.TIKZ.type(), tex()));
        Updates.follow(
                Updates.soon(this::moved),
                tour.spotlight(),
                question.posedProperty(),
                question.concealed(),
                root.sceneProperty());
        provedEvent.getEditor().textProperty().addListener((observable, old, text) -> prove());
        Updates.follow(this::show, shown.state());
    }

    public Region root() {
        return root;
    }

    private String tex() {
        return ProofTex.document(shown.value().map(Shown::proofs).orElse(List.of()));
    }

    private Optional<Place> place() {
        Posed posed = question.posed();
        Spotlight step = tour.spotlight()
                .get()
                .filter(each -> posed.isShownBy(each.given()))
                .orElse(null);
        if (step instanceof RunSpotlight explored) {
            return Optional.of(new Place(posed.name(explored.home()), explored.run()));
        }
        String name = posed.name(View.IMPLEMENTATION);
        if (step instanceof Walk.Place at) {
            return Optional.of(new Place(name, at.walk().run().between(0, at.position())));
        }
        return posed.given().map(View.IMPLEMENTATION::of).map(lts -> new Place(name, Run.along(lts)));
    }

    private void moved() {
        provedEvent.setValue("");
        provedEvent.getEditor().clear();
        provedEvent
                .getItems()
                .setAll(place().stream()
                        .flatMap(at -> IntStream.range(
                                        at.run().lts().begin(at.run().lastState()),
                                        at.run().lts().end(at.run().lastState()))
                                .limit(MOST_OFFERS)
                                .mapToObj(at.run().lts()::actionLabel))
                        .distinct()
                        .toList());
        prove();
    }

    private void prove() {
        Edition edition = library.edition().get();
        Optional<Place> place = place().filter(at ->
                edition.workspace().isProcess(at.process()) && edition.program().isPresent());
        String event = Text.canonical(provedEvent.getEditor().getText().strip());
        if (root.getScene() == null || question.obstacle().isPresent() || place.isEmpty()) {
            shown.say(
                    question.obstacle()
                            .orElse(
                                    "The firing rules are about the processes of a script. Choose one, or open a lesson from Examples."));
            return;
        }
        shown.compute(job -> {
            try {
                return prove(edition, place.get(), event, job.monitor());
            } catch (ScriptError error) {
                return new Shown(Texts.sentence(error.reason()), List.of());
            }
        });
    }

    private static Shown prove(Edition edition, Place at, String event, Monitor monitor) {
        Proofs proofs = new Proofs(edition.programFor(at.process()), at.process(), monitor);
        Run run = at.run();
        if (!event.isEmpty()) {
            List<Derivation> found = proofs.about(run, event);
            return new Shown(
                    found.isEmpty()
                            ? "No derivation of " + event + " is found here."
                            : "Why " + event + (found.get(0).to().isPresent() ? " can" : " cannot") + " come next",
                    found);
        }
        if (run.length() == 0) {
            return new Shown("No step has been taken. Press →, or choose an event.", List.of());
        }
        String step =
                "step " + Words.number(run.length()) + ", " + run.lts().actionLabel(run.transition(run.length() - 1));
        return proofs.lastStep(run)
                .map(proof -> new Shown("Why " + step, List.of(proof)))
                .orElseGet(() -> new Shown(
                        "No derivation of " + step + " is found. A compression may have made it.", List.of()));
    }

    private void show() {
        List<Derivation> all = shown.value().map(Shown::proofs).orElse(List.of());
        proved.setText(shown.value().map(Shown::title).orElse(shown.message()));
        proofs.getChildren().setAll(all.stream().map(ProofTree::of).toList());
        statements.setText(all.stream()
                .flatMap(proof -> proof.rules().stream())
                .distinct()
                .map(rule -> rule.title() + ": " + rule.statement())
                .collect(Collectors.joining("\n")));
        Stream.of(copyProof, saveProof).forEach(button -> button.setDisable(all.isEmpty()));
    }
}
