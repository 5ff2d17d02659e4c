package org.lockstep.gui.pane;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.lockstep.diagram.figure.Request;
import org.lockstep.diagram.figure.SystemFigures;
import org.lockstep.diagram.figure.View;
import org.lockstep.export.Storyboard;
import org.lockstep.geometry.Placement;
import org.lockstep.gui.checking.Answer;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.checking.Posed;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Availability;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.editor.Editor;
import org.lockstep.lts.Lts;
import org.lockstep.refinement.Verdict;
import org.lockstep.refinement.inspect.Exploration;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.PictureName;

/** Decides which picture one view is to have, or what it says instead, and asks the easel for that. */
final class PictureChoice {
    private final View view;
    private final Document document;
    private final Question question;
    private final Answers answers;
    private final Settings settings;
    private final Scenery scenery;
    private final ObservableValue<Optional<Drawing>> preview;
    private final Easel easel;
    private final List<String> expansions = new ArrayList<>();
    private Optional<Integer> sought = Optional.empty();

    /** The system that was last drawn. Its picture stays while it is being edited, but never stands for another. */
    private String drawnName = "";

    /** While the editor previews a drawing, that is shown in place of the workspace's. */
    PictureChoice(
            Editor editor,
            Scenery scenery,
            Easel easel,
            Document document,
            Question question,
            Answers answers,
            Settings settings) {
        view = editor.view();
        preview = editor.preview();
        this.scenery = scenery;
        this.easel = easel;
        this.document = document;
        this.question = question;
        this.answers = answers;
        this.settings = settings;
    }

    /** The state that the user has asked for by name. */
    Optional<Integer> sought() {
        return sought;
    }

    void seek(Optional<Integer> state) {
        sought = state;
    }

    /** From now on, the successors of this node are drawn too. */
    void expand(String id) {
        expansions.add(id);
    }

    void collapse() {
        expansions.clear();
    }

    void mend(String edit, Placement placement) {
        document.edit(edit, workspace -> workspace.withPlacement(pictureName(), placement));
    }

    /** Of something too large to be drawn whole, the picture is of what is near the {@code centres}. */
    void choose(List<Integer> centres) {
        if (view.showsSystem()) {
            showSystem(question.posed(), centres);
        } else if (answers.chosen().get() instanceof Answer.Done done) {
            showWorkings(done, centres);
        } else if (view == View.NORMAL_FORM && scenery.sketch().getValue().isPresent()) {
            show(new Request.OfSketch(scenery.sketch().getValue().get()), Placement.NONE);
        } else if (question.concealed().get()) {
            easel.withdraw(Picture.saying(Question.CONCEALED));
        } else {
            easel.withdraw(answers.chosen()
                    .get()
                    .excuse()
                    .map(Picture::saying)
                    .orElse(easel.picture.get().outdated()));
        }
    }

    private void showSystem(Posed posed, List<Integer> centres) {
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
                    centres,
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
                            ? easel.picture.get().outdated()
                            : Picture.saying(reason));
        } else if (drawing.isPresent()) {
            easel.withdraw(
                    Picture.saying("Double-click to add a state.\nThen drag from its rim to draw a transition."));
        } else {
            easel.withdraw(
                    Picture.saying(system instanceof Availability.Unavailable missing ? missing.reason() : "Reading…"));
        }
    }

    private void showWorkings(Answer.Done done, List<Integer> centres) {
        Optional<Exploration> exploration = done.exploration();
        if (exploration.isEmpty()) {
            easel.withdraw(Picture.saying(done.exhibit().isOnTheFly() ? Storyboard.NOTHING_KEPT : ""));
        } else if (view == View.NORMAL_FORM) {
            show(
                    new Request.OfNormalForm(
                            exploration.get(),
                            done.result().assertion().model(),
                            settings.showSink().get(),
                            centres,
                            List.copyOf(expansions)),
                    Placement.NONE);
        } else if (done.result().verdict() instanceof Verdict.Bisimilar) {
            easel.withdraw(Picture.saying(Answer.NO_SEARCH));
        } else {
            show(new Request.OfProduct(exploration.get(), centres, List.copyOf(expansions)), Placement.NONE);
        }
    }

    private void show(Request request, Placement drawn) {
        easel.show(request, drawn, document.workspace().placement(pictureName()));
    }

    private PictureName pictureName() {
        return Storyboard.nameOf(view, question.claim());
    }

    boolean previewsOtherBehaviour() {
        Optional<Drawing> stored = document.workspace().drawing(question.posed().name(view));
        return preview.getValue().isPresent()
                && !preview.getValue().map(Drawing::behaviour).equals(stored.map(Drawing::behaviour));
    }
}
