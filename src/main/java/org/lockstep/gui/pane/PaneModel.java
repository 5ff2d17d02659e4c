package org.lockstep.gui.pane;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import org.lockstep.diagram.figure.Correspondence;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.Highlights;
import org.lockstep.diagram.figure.Meaning;
import org.lockstep.diagram.figure.Request;
import org.lockstep.diagram.figure.SystemFigures;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.story.Spotlight;
import org.lockstep.diagram.story.Walk;
import org.lockstep.export.Storyboard;
import org.lockstep.geometry.Placement;
import org.lockstep.gui.canvas.Halos;
import org.lockstep.gui.checking.Answer;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.checking.Posed;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Availability;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.editor.Editor;
import org.lockstep.gui.guide.Pointer;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.support.Views;
import org.lockstep.lts.Lts;
import org.lockstep.refinement.Verdict;
import org.lockstep.refinement.inspect.Exploration;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.PictureName;

/** Decides what one view shows. */
public final class PaneModel {
    private final View view;
    private final Document document;
    private final Question question;
    private final Answers answers;
    private final Settings settings;
    private final Editor editor;
    private final Lighting lighting;
    private final Scenery scenery;
    private final ObservableValue<Optional<Drawing>> preview;
    private final Easel easel;
    private final ObjectProperty<Picture> picture;
    private final List<String> expansions = new ArrayList<>();
    private Optional<Integer> sought = Optional.empty();

    /** The system that was last drawn. Its picture stays while it is being edited, but never stands for another. */
    private String drawnName = "";

    /** While the editor previews a drawing, that is shown in place of the workspace's. */
    public PaneModel(
            Editor editor,
            Scenery scenery,
            Document document,
            Question question,
            Answers answers,
            Settings settings,
            Jobs jobs) {
        this.document = document;
        this.question = question;
        this.answers = answers;
        this.settings = settings;
        this.editor = editor;
        this.scenery = scenery;
        view = editor.view();
        preview = editor.preview();
        easel = new Easel(jobs);
        picture = easel.picture;
        lighting = new Lighting(view, jobs);
        scenery.steps().addListener((observable, old, spotlight) -> {
            sought = Optional.empty();
            refresh();
        });
        question.posedProperty().addListener((observable, old, posed) -> {
            expansions.clear();
            sought = Optional.empty();
            refresh();
        });
        Views.follow(
                this::refresh,
                document.workspaceProperty(),
                answers.chosen(),
                scenery.sketch(),
                question.concealed(),
                settings.showSink(),
                lighting.arrivals(),
                scenery.growth(),
                preview);
        picture.addListener((observable, old, now) -> prepareLight());
    }

    Editor editor() {
        return editor;
    }

    /** Changes when the highlights do though the step and the picture do not. */
    ObservableValue<?> light() {
        return lighting.arrivals();
    }

    ReadOnlyObjectProperty<Picture> picture() {
        return picture;
    }

    /** What the view is of, beside its title. */
    String subtitle() {
        String notice = picture.get().diagram().figure().notice();
        Stream<String> parts = view.showsSystem()
                ? Stream.of(question.posed().name(view), notice)
                : Stream.of(minimisationNotice(), notice.isEmpty() && view == View.NORMAL_FORM ? contents() : notice);
        return parts.filter(part -> !part.isEmpty()).collect(joining(" · "));
    }

    /** The system in the picture, if that is one of a system and is current. */
    Optional<Lts> system() {
        return shot().map(Shot::request)
                .filter(Request.OfSystem.class::isInstance)
                .map(request -> ((Request.OfSystem) request).lts());
    }

    void expand(String id) {
        expansions.add(id);
        if (picture.get()
                                .diagram()
                                .shape(id)
                                .map(shape -> shape.node().meaning())
                                .orElse(null)
                        instanceof Meaning.State node
                && system().filter(lts -> lts.isOpen(node.state())).isPresent()) {
            scenery.expand(node.state());
        }
        refresh();
    }

    Easel easel() {
        return easel;
    }

    Question question() {
        return question;
    }

    void mend(String edit, Placement placement) {
        document.edit(edit, workspace -> workspace.withPlacement(pictureName(), placement));
    }

    /** The current step's run, if this is the view of the system that it runs in. */
    Optional<Walk.Place> witness() {
        return shownSpotlight()
                .filter(spotlight -> view == View.IMPLEMENTATION && spotlight instanceof Walk.Place)
                .map(Walk.Place.class::cast);
    }

    void seek(int state) {
        expansions.clear();
        sought = Optional.of(state);
        refresh();
    }

    Highlights highlights() {
        return shownSpotlight()
                .map(spotlight ->
                        lighting.highlights(spotlight, picture.get().diagram().figure()))
                .orElse(Highlights.NONE);
    }

    /** Empty while the view has no current picture. */
    Optional<Shot> shot() {
        return easel.request()
                .map(request -> new Shot(view, request, picture.get().diagram().placement(), shownSpotlight()));
    }

    /** The part of the picture that exists at the current step. */
    Diagram revealed() {
        Diagram whole = picture.get().diagram();
        return shownSpotlight()
                .map(spotlight -> spotlight.revealed(view, whole))
                .orElse(whole);
    }

    /** The nodes that go with the one pointed at, in this view or another. */
    Halos halos(Optional<Pointer.Target> target) {
        if (target.isEmpty()) {
            return Halos.NONE;
        }
        Pointer.Target pointed = target.get();
        Optional<Correspondence> links = answers.exploration()
                .filter(unused -> isOfAnswer() && scenery.isOfAnswer())
                .map(Correspondence::new);
        Set<String> ids = picture.get().diagram().figure().nodes().stream()
                .filter(node -> (pointed.view() == view && pointed.id().equals(node.id()))
                        || links.filter(each -> each.links(pointed.view(), pointed.meaning(), view, node.meaning()))
                                .isPresent())
                .map(Figure.Node::id)
                .collect(Collectors.toSet());
        return new Halos(ids, Set.of());
    }

    /** The node to keep in view: the one sought by name, else the current one, else the initial one. */
    Optional<String> focus(Highlights highlights) {
        List<Figure.Node> nodes =
                picture.get().current() ? picture.get().diagram().figure().nodes() : List.of();
        Predicate<Figure.Node> wanted = sought.isPresent()
                ? node -> node.meaning().equals(new Meaning.State(sought.get()))
                : node -> highlights.current().contains(node.id());
        return nodes.stream()
                .filter(wanted)
                .findFirst()
                .or(() -> nodes.stream().findFirst())
                .map(Figure.Node::id);
    }

    /** Whether the picture's numbers are those of the current answer. */
    private boolean isOfAnswer() {
        return picture.get().current() && answers.chosen().get() instanceof Answer.Done && !previewsOtherBehaviour();
    }

    /** An outdated picture is of another system, whose states mean nothing to the spotlight. */
    private void prepareLight() {
        Diagram lit = shownSpotlight().isPresent() ? picture.get().diagram() : Diagram.EMPTY;
        lighting.prepare(scenery.spotlight(), lit.figure());
    }

    private void refresh() {
        choosePicture();
        prepareLight();
    }

    private void choosePicture() {
        if (view.showsSystem()) {
            showSystem(question.posed());
        } else if (answers.chosen().get() instanceof Answer.Done done) {
            showWorkings(done);
        } else if (view == View.NORMAL_FORM && scenery.sketch().getValue().isPresent()) {
            show(new Request.OfSketch(scenery.sketch().getValue().get()), Placement.NONE);
        } else if (question.concealed().get()) {
            easel.withdraw(Picture.saying(Question.CONCEALED));
        } else {
            Answer answer = answers.chosen().get();
            easel.withdraw(
                    answer instanceof Answer.Missing
                            ? Picture.saying("Shown once there is a verdict.")
                            : answer instanceof Answer.Outdated
                                    ? Picture.saying("Outdated. Check again with F5.")
                                    : picture.get().outdated());
        }
    }

    private void showSystem(Posed posed) {
        Optional<Drawing> drawing =
                preview.getValue().or(() -> document.workspace().drawing(posed.name(view)));
        Availability system = previewsOtherBehaviour()
                ? new Availability.Ready(
                        drawing.orElseThrow().behaviour().toLts().orElseThrow())
                : posed.system(view);
        if (system instanceof Availability.Ready ready) {
            Lts lts = system.isExcerpt() ? scenery.excerpt(ready.lts()) : ready.lts();
            boolean whole = SystemFigures.isDrawable(lts);
            drawnName = posed.name(view);
            Request request = new Request.OfSystem(
                    lts,
                    posed.claim().hiding(),
                    centres(),
                    sought.filter(state -> state < lts.stateCount()),
                    List.copyOf(expansions));
            show(
                    request,
                    drawing.filter(unused -> whole).map(Drawing::placement).orElse(Placement.NONE));
        } else if (document.workspace().isProcess(posed.name(view))) {
            String reason = question.analysis().get().error().isPresent()
                    ? "Shown once the script has no error."
                    : system instanceof Availability.Unavailable missing ? missing.reason() : "";
            easel.withdraw(
                    reason.isEmpty() && drawnName.equals(posed.name(view))
                            ? picture.get().outdated()
                            : Picture.saying(reason));
        } else if (drawing.isPresent()) {
            easel.withdraw(
                    Picture.saying("Double-click to add a state.\nThen drag from its rim to draw a transition."));
        } else {
            easel.withdraw(
                    Picture.saying(system instanceof Availability.Unavailable missing ? missing.reason() : "Reading…"));
        }
    }

    private void showWorkings(Answer.Done done) {
        Optional<Exploration> exploration = done.exploration();
        if (exploration.isEmpty()) {
            easel.withdraw(Picture.saying(done.exhibit().isOnTheFly() ? Storyboard.NOTHING_KEPT : ""));
        } else if (view == View.NORMAL_FORM) {
            show(
                    new Request.OfNormalForm(
                            exploration.get(),
                            done.result().assertion().model(),
                            settings.showSink().get(),
                            centres(),
                            List.copyOf(expansions)),
                    Placement.NONE);
        } else if (done.result().verdict() instanceof Verdict.Bisimilar) {
            easel.withdraw(
                    Picture.saying(
                            "The systems are bisimilar, so no search was needed.\nTo see one, choose Options ▸ Minimise ▸ Never."));
        } else {
            show(new Request.OfProduct(exploration.get(), centres(), List.copyOf(expansions)), Placement.NONE);
        }
    }

    private void show(Request request, Placement drawn) {
        easel.show(request, drawn, document.workspace().placement(pictureName()));
    }

    private PictureName pictureName() {
        return Storyboard.nameOf(view, question.claim());
    }

    private List<Integer> centres() {
        return scenery.spotlight().map(spotlight -> lighting.centres(spotlight)).orElse(List.of());
    }

    private Optional<Spotlight> shownSpotlight() {
        return scenery.spotlight()
                .filter(spotlight ->
                        view.showsSystem() ? picture.get().current() && !previewsOtherBehaviour() : isOfAnswer());
    }

    private boolean previewsOtherBehaviour() {
        Optional<Drawing> stored = document.workspace().drawing(question.posed().name(view));
        return preview.getValue().isPresent()
                && !preview.getValue().map(Drawing::behaviour).equals(stored.map(Drawing::behaviour));
    }

    private String minimisationNotice() {
        return answers.exploration()
                .filter(workings -> !workings.specification().isIdentity()
                        || (view == View.PRODUCT && !workings.implementation().isIdentity()))
                .map(workings -> "minimised")
                .orElse("");
    }

    private String contents() {
        return question.claim().model().seesRefusals() && !question.concealed().get()
                ? "sets, with " + (question.claim().model().seesRevivals() ? "" : "minimal ") + "acceptances"
                : "sets of states";
    }
}
