package org.lockstep.gui.pane;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import org.lockstep.diagram.figure.Correspondence;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.Highlights;
import org.lockstep.diagram.figure.Meaning;
import org.lockstep.diagram.figure.Request;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.story.Spotlight;
import org.lockstep.diagram.story.Walk;
import org.lockstep.geometry.Placement;
import org.lockstep.gui.canvas.Halos;
import org.lockstep.gui.checking.Answer;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.editor.Editor;
import org.lockstep.gui.guide.Pointer;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.lts.Lts;

/** One view's picture, and what the current step and the pointer light up in it. */
public final class PaneModel {
    private final View view;
    private final Question question;
    private final Answers answers;

    private final Editor editor;
    private final Lighting lighting;
    private final Scenery scenery;

    private final Easel easel;
    private final ObjectProperty<Picture> picture;
    private final PictureChoice choice;

    public PaneModel(
            Editor editor,
            Scenery scenery,
            Document document,
            Question question,
            Answers answers,
            Settings settings,
            Jobs jobs) {

        this.question = question;
        this.answers = answers;

        this.editor = editor;
        this.scenery = scenery;
        view = editor.view();

        easel = new Easel(jobs);
        picture = easel.picture;
        choice = new PictureChoice(editor, scenery, easel, document, question, answers, settings);
        lighting = new Lighting(view, jobs);
        scenery.steps().addListener((observable, old, spotlight) -> {
            choice.seek(Optional.empty());
            refresh();
        });
        question.posedProperty().addListener((observable, old, posed) -> {
            choice.collapse();
            choice.seek(Optional.empty());
            refresh();
        });
        Updates.follow(
                this::refresh,
                document.workspaceProperty(),
                answers.chosen(),
                scenery.sketch(),
                question.concealed(),
                settings.showSink(),
                lighting.arrivals(),
                scenery.growth(),
                editor.preview());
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

    /** The system in the picture, if that is one of a system and is current. */
    Optional<Lts> system() {
        return shot().map(Shot::request)
                .filter(Request.OfSystem.class::isInstance)
                .map(request -> ((Request.OfSystem) request).lts());
    }

    void expand(String id) {
        choice.expand(id);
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
        choice.mend(edit, placement);
    }

    String subtitle() {
        return new Subtitle(view, question, answers).of(picture.get().diagram().figure());
    }

    /** The current step's run, if this is the view of the system that it runs in. */
    Optional<Walk.Place> witness() {
        return shownSpotlight()
                .filter(spotlight -> view == View.IMPLEMENTATION && spotlight instanceof Walk.Place)
                .map(Walk.Place.class::cast);
    }

    void seek(int state) {
        choice.collapse();
        choice.seek(Optional.of(state));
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
        Optional<Integer> sought = choice.sought();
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
        return picture.get().current()
                && answers.chosen().get() instanceof Answer.Done
                && !choice.previewsOtherBehaviour();
    }

    /** An outdated picture is of another system, whose states mean nothing to the spotlight. */
    private void prepareLight() {
        Diagram lit = shownSpotlight().isPresent() ? picture.get().diagram() : Diagram.EMPTY;
        lighting.prepare(scenery.spotlight(), lit.figure());
    }

    private void refresh() {
        choice.choose(scenery.spotlight().map(lighting::centres).orElse(List.of()));
        prepareLight();
    }

    private Optional<Spotlight> shownSpotlight() {
        return scenery.spotlight()
                .filter(spotlight -> view.showsSystem()
                        ? picture.get().current() && !choice.previewsOtherBehaviour()
                        : isOfAnswer());
    }
}
