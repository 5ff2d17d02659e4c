package org.lockstep.gui.pane;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.lockstep.diagram.figure.Highlights;
import org.lockstep.diagram.figure.Meaning;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.geometry.Link;
import org.lockstep.gui.canvas.GraphCanvas;
import org.lockstep.gui.canvas.Halos;
import org.lockstep.gui.canvas.Tool;
import org.lockstep.gui.editor.EditTool;
import org.lockstep.gui.editor.Editor;
import org.lockstep.gui.model.Availability;
import org.lockstep.gui.model.Jobs;
import org.lockstep.gui.model.Notices;
import org.lockstep.gui.model.Pointer;
import org.lockstep.gui.model.Workbench;
import org.lockstep.gui.sidebar.SystemActions;
import org.lockstep.gui.support.Items;
import org.lockstep.gui.support.Views;
import org.lockstep.lts.Lts;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.LinkedFile;
import org.lockstep.workspace.Source;

/** One of the four views, under its header. */
public final class DiagramPane {
    private static final double PRESENTED = 1.4;
    private static final PseudoClass OUTDATED = PseudoClass.getPseudoClass("outdated");

    private final View view;
    private final Workbench bench;
    private final GraphCanvas canvas;
    private final Editor editor;
    private final PaneModel model;
    private final Jobs.Slot seeking;
    private final Region root;

    /** The arrows of the last picture that was no preview. */
    private Set<Link> arrows = Set.of();

    @FXML
    private Label title;

    @FXML
    private Label subtitle;

    @FXML
    private Label message;

    @FXML
    private StackPane content;

    @FXML
    private Pane overlay;

    @FXML
    private Button locate;

    @FXML
    private ToggleButton sink;

    @FXML
    private Button find;

    @FXML
    private Button tidy;

    @FXML
    private Button fit;

    @FXML
    private Button maximise;

    DiagramPane(View view, Workbench bench, SystemActions systems, Runnable toggleMaximised) {
        this.view = view;
        this.bench = bench;
        root = Views.load("pane", this);
        canvas = new GraphCanvas(bench.settings().palette());
        editor = new Editor(view, bench);
        model = new PaneModel(view, bench, editor.preview());
        seeking = bench.jobs().background();
        content.getChildren().add(0, canvas.node());
        canvas.node().setId(view.name().toLowerCase(Locale.ROOT).replace('_', '-') + "-canvas");
        canvas.node().setAccessibleText(view.title() + " diagram");
        Tool editing = new EditTool(editor, canvas, overlay);
        canvas.use(new ViewTool(
                view,
                model,
                bench.pointer(),
                () -> Optional.of(editing).filter(tool -> editor.editable().get()),
                () -> commonItems(toggleMaximised)));
        title.setText(view.title());
        bench.settings().presenting().addListener((observable, old, presenting) -> {
            canvas.viewport().magnify(presenting ? PRESENTED : 1);
            reframe();
        });
        sink.selectedProperty().bindBidirectional(bench.settings().showSink());
        Views.present(sink, view == View.NORMAL_FORM);
        Views.describe(sink, "Show the ∅ sink and the transitions to it", () -> {});
        Views.describe(find, "Go to a state by name", this::goToState);
        Views.describe(tidy, "Tidy with the automatic layout", this::tidy);
        Views.describe(fit, "Fit the whole picture", canvas::fit);
        Views.describe(maximise, "Maximise or restore this view", toggleMaximised);
        locate.setOnAction(event -> systems.locate(name()));
        bench.document().generation().addListener((observable, old, generation) -> reframe());
        bench.question().posedProperty().addListener((observable, old, posed) -> {
            if (!view.showsSystem() || !old.name(view).equals(posed.name(view))) {
                reframe();
            }
        });
        model.picture()
                .addListener((observable, old, picture) -> editor.shown(
                        Optional.of(picture).filter(Picture::current).map(Picture::diagram)));
        editor.shown(Optional.of(Diagram.EMPTY));
        editor.preview().addListener((observable, old, preview) -> canvas.repaint());
        Views.follow(
                this::update,
                model.picture(),
                bench.tour().spotlight(),
                bench.pointer().target(),
                editor.selection(),
                editor.editable(),
                bench.question().posedProperty());
        bench.tour().spotlight().addListener((observable, old, place) -> {
            // A step of the user's takes even a held view along; a new verdict after an edit does not.
            if (old.isPresent() && place.isPresent()) {
                reveal();
            }
        });
    }

    public Region root() {
        return root;
    }

    public View view() {
        return view;
    }

    public GraphCanvas canvas() {
        return canvas;
    }

    public Editor editor() {
        return editor;
    }

    public Optional<Shot> shot() {
        return model.shot();
    }

    /** Lets the view frame its picture by itself again. */
    void reframe() {
        canvas.viewport().release();
        canvas.repaint();
    }

    public void tidy() {
        editor.tidy(this::reframe);
    }

    /** Shows more successors of the selected node or, with none selected, of the current one. */
    public void expand() {
        bench.pointer()
                .target()
                .get()
                .filter(target -> target.view() == view)
                .map(target -> target.id())
                .or(() -> model.focus(model.highlights()))
                .ifPresent(model::expand);
    }

    public void goToState() {
        if (!(bench.question().posed().system(view) instanceof Availability.Ready ready)) {
            return;
        }
        bench.prompts()
                .text("Go to State", "The name of a state of " + name() + ":", "", text -> Optional.empty())
                .ifPresent(state -> seeking.start(
                        job -> find(ready.lts(), state),
                        found -> found.ifPresentOrElse(
                                number -> show(ready, number),
                                () -> bench.notices()
                                        .passing(
                                                Notices.Level.WARNING,
                                                name() + " has no state called '" + state + "'.")),
                        bench.notices()::report));
    }

    /** A state whose name starts with its number, as a large process's do, is found by that alone. */
    private static OptionalInt find(Lts lts, String name) {
        int number = name.matches("\\d{1,9}") ? Integer.parseInt(name) : lts.stateCount();
        return number < lts.stateCount() && lts.stateName(number).startsWith(name + ": ")
                ? OptionalInt.of(number)
                : lts.findState(name);
    }

    private void show(Availability.Ready system, int state) {
        if (system.equals(bench.question().posed().system(view))) {
            String id = system.lts().stateName(state);
            reframe();
            model.seek(state);
            editor.select(new Halos(Set.of(id), Set.of()));
            bench.pointer().select(Optional.of(new Pointer.Target(view, id, new Meaning.State(state))));
            update();
        }
    }

    private List<MenuItem> commonItems(Runnable toggleMaximised) {
        List<MenuItem> items = new ArrayList<>(
                List.of(Items.item("Fit", canvas::fit), Items.item("Maximise or Restore", toggleMaximised)));
        if (view.showsSystem()) {
            items.add(Items.item("Go to State…", this::goToState));
        }
        if (editor.editable().get()) {
            items.add(Items.item("Tidy", this::tidy));
        }
        return items;
    }

    private void update() {
        Picture picture = model.picture().get();
        Highlights highlights = model.highlights();
        canvas.show(
                picture.diagram(),
                model.revealed(),
                highlights,
                model.halos().and(editor.selection().get()));
        if (!canvas.viewport().isHeld()) {
            reveal();
        }
        if (picture.current() && editor.preview().getValue().isEmpty()) {
            revealNewArrow(picture.diagram());
        }
        subtitle.setText(model.subtitle());
        message.setText(picture.message());
        message.setVisible(!picture.message().isEmpty());
        content.pseudoClassStateChanged(OUTDATED, !picture.current());
        Source source = bench.document().workspace().source(name()).orElse(Drawing.EMPTY);
        Views.present(
                locate,
                view.showsSystem()
                        && source instanceof LinkedFile
                        && bench.question().posed().system(view) instanceof Availability.Unavailable);
        Views.present(
                find, view.showsSystem() && !picture.diagram().figure().notice().isEmpty());
        Views.present(
                tidy,
                view.showsSystem()
                        && bench.document().workspace().drawing(name()).isPresent()
                        && picture.diagram().figure().notice().isEmpty());
    }

    /** An arrow that has just been drawn may have been routed round the others, and out of sight. */
    private void revealNewArrow(Diagram diagram) {
        List<Diagram.Arrow> added = diagram.arrows().stream()
                .filter(arrow -> !arrows.contains(arrow.link()))
                .toList();
        arrows = diagram.arrows().stream().map(Diagram.Arrow::link).collect(Collectors.toSet());
        if (added.size() == 1
                && canvas.viewport()
                        .visible()
                        .touches(diagram.shape(added.get(0).link().to())
                                .orElseThrow()
                                .outline()
                                .box())) {
            canvas.viewport().include(added.get(0).label());
            canvas.repaint();
        }
    }

    private void reveal() {
        model.focus(model.highlights()).ifPresent(canvas::reveal);
    }

    private String name() {
        return bench.question().posed().name(view);
    }
}
