package org.lockstep.gui.pane;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.lockstep.base.Words;
import org.lockstep.diagram.figure.Aspect;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.Highlights;
import org.lockstep.diagram.figure.Meaning;
import org.lockstep.diagram.figure.Summary;
import org.lockstep.diagram.figure.View;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.geometry.Placement;
import org.lockstep.gui.canvas.GraphCanvas;
import org.lockstep.gui.canvas.Halos;
import org.lockstep.gui.canvas.Tool;
import org.lockstep.gui.checking.Question;
import org.lockstep.gui.document.Availability;
import org.lockstep.gui.document.Document;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.editor.EditTool;
import org.lockstep.gui.editor.Editor;
import org.lockstep.gui.guide.Pointer;
import org.lockstep.gui.guide.Tour;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.layout.Layout;
import org.lockstep.gui.layout.Part;
import org.lockstep.gui.layout.PartButtons;
import org.lockstep.gui.support.Controls;
import org.lockstep.gui.support.Fading;
import org.lockstep.gui.support.Items;
import org.lockstep.gui.support.Ribbon;
import org.lockstep.gui.support.Views;
import org.lockstep.lts.Lts;
import org.lockstep.workspace.Drawing;
import org.lockstep.workspace.LinkedFile;
import org.lockstep.workspace.Source;

/** One of the four views, under its header. */
public final class DiagramPane {
    private static final double PRESENTED = 1.4;

    private final View view;
    private final Document document;
    private final Question question;
    private final Pointer pointer;
    private final GraphCanvas canvas;
    private final Editor editor;
    private final PaneModel model;
    private final StateFinder finder;
    private final Minimap minimap;
    private final Tracking tracking;
    private final MapView map;
    private final Fading fading;
    private final Region root;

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
    private ToggleButton overview;

    @FXML
    private Label key;

    @FXML
    private Button find;

    @FXML
    private Button tidy;

    @FXML
    private Button fit;

    @FXML
    private Ribbon header;

    public DiagramPane(
            PaneModel model,
            StateFinder finder,
            Document document,
            Tour tour,
            Pointer pointer,
            Settings settings,
            Jobs jobs) {
        this.document = document;
        question = model.question();
        this.pointer = pointer;
        this.model = model;
        this.finder = finder;
        editor = model.editor();
        view = editor.view();
        root = Views.load("pane", this);
        fading = new Fading(content);
        canvas = new GraphCanvas(settings.palette());

        content.getChildren().add(0, canvas.node());
        canvas.node().setId(view.name().toLowerCase(Locale.ROOT).replace('_', '-') + "-canvas");
        canvas.node().setAccessibleText(view.title() + " diagram");

        title.setText(view.title());
        key.setTooltip(new Tooltip());
        tracking = new Tracking(canvas, model);
        minimap = new Minimap(canvas, overlay);
        canvas.onPaint(minimap::paint);
        map = new MapView(
                overview, settings.palette(), jobs, state -> model.system().ifPresent(system -> show(system, state)));
        content.getChildren().add(map.canvas().node());

        settings.presenting().addListener((observable, old, presenting) -> {
            canvas.viewport().magnify(presenting ? PRESENTED : 1);
            reframe();
        });

        setUpButtons(settings);

        document.generation().addListener((observable, old, generation) -> reframe());
        question.posedProperty().addListener((observable, old, posed) -> {
            if (!view.showsSystem() || !old.name(view).equals(posed.name(view))) {
                reframe();
            }
        });
        model.picture()
                .addListener((observable, old, picture) -> editor.shown(
                        Optional.of(picture).filter(Picture::current).map(Picture::diagram)));
        editor.shown(Optional.of(Diagram.EMPTY));
        editor.preview().addListener((observable, old, preview) -> canvas.repaint());
        Updates.follow(
                this::update,
                model.picture(),
                model.light(),
                tour.spotlight(),
                pointer.target(),
                editor.selection(),
                editor.editable(),
                question.posedProperty());
        tour.spotlight().addListener((observable, old, place) -> tracking.stepped(old, place));
    }

    private void setUpButtons(Settings settings) {
        sink.selectedProperty().bindBidirectional(settings.showSink());
        Controls.present(sink, view == View.NORMAL_FORM);

        Controls.describe(sink, "Show the ∅ sink and the transitions to it", () -> {});
        Controls.describe(overview, "Show all states as a map; scroll for detail", this::update);
        Controls.describe(find, "Go to a state by name", this::goToState);
        Controls.describe(tidy, "Tidy with the automatic layout", this::tidy);
        Controls.describe(fit, "Fit the whole picture", () -> canvas().fit());
    }

    /** Gives the pane the commands that reach beyond it. */
    void connect(Layout layout, Consumer<String> locateFile) {
        Part part = Part.of(view);
        Tool editing = new EditTool(editor, canvas, overlay);
        canvas.use(new ViewTool(
                view,
                model,
                pointer,
                () -> Optional.of(editing).filter(tool -> editor.editable().get()),
                () -> commonItems(() -> layout.toggleEnlarged(part))));
        header.getChildren().add(PartButtons.of(layout, () -> part));
        layout.watch(() -> part, root);
        locate.setOnAction(event -> locateFile.accept(name()));
    }

    public Region root() {
        return root;
    }

    public View view() {
        return view;
    }

    /** The one in front. */
    public GraphCanvas canvas() {
        return overview.isSelected() ? map.canvas() : canvas;
    }

    /** What an export should offer first. */
    public Aspect aspect() {
        return overview.isSelected() && view == View.IMPLEMENTATION ? Summary.OVERVIEW : view;
    }

    /** Does nothing unless the system is too large to be drawn whole, and small enough for a map. */
    public void toggleMap() {
        if (overview.isVisible()) {
            overview.fire();
        }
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
        if (model.easel().isMended()) {
            model.mend("Tidy", Placement.NONE);
            reframe();
        } else {
            editor.tidy(this::reframe);
        }
    }

    private boolean canBeTidied() {
        return model.easel().isMended() || editor.editable().get();
    }

    /** Shows more successors of the selected node or, with none selected, of the current one. */
    public void expand() {
        pointer.target()
                .get()
                .filter(target -> target.view() == view)
                .map(target -> target.id())
                .or(() -> model.focus(model.highlights()))
                .ifPresent(model::expand);
    }

    public void goToState() {
        model.system().ifPresent(system -> finder.ask(name(), system, state -> show(system, state)));
    }

    private void show(Lts system, int state) {
        if (model.system().equals(Optional.of(system))) {
            String id = system.stateName(state);
            reframe();
            model.seek(state);
            editor.select(new Halos(Set.of(id), Set.of()));
            pointer.select(Optional.of(new Pointer.Target(view, id, new Meaning.State(state), Optional.of(system))));
            update();
        }
    }

    private List<MenuItem> commonItems(Runnable toggleEnlarged) {
        List<MenuItem> items = new ArrayList<>(
                List.of(Items.item("Fit", canvas::fit), Items.item("Enlarge or Restore", toggleEnlarged)));
        if (view.showsSystem()) {
            items.add(Items.item("Go to State…", this::goToState));
        }
        if (canBeTidied()) {
            items.add(Items.item("Tidy", this::tidy));
        }
        return items;
    }

    private void update() {
        Picture picture = model.picture().get();
        Highlights highlights = model.highlights();
        minimap.light(highlights);
        canvas.show(
                picture.diagram(),
                model.revealed(),
                highlights,
                model.halos(pointer.target().get()).and(editor.selection().get()));
        tracking.shown(picture);
        Figure figure = picture.diagram().figure();
        if (picture.current()) {
            map.offer(model.system().filter(unused -> !figure.notice().isEmpty()), model.witness());
        }
        subtitle.setText(map.system()
                .map(lts -> name() + " · all " + Words.count(lts.stateCount(), "state"))
                .orElseGet(model::subtitle));
        new Key(key).show(overview.isSelected() ? List.of() : figure.key());
        message.setText(picture.message());
        message.setVisible(!picture.message().isEmpty());
        fading.outdate(!picture.current());
        Source source = document.workspace().source(name()).orElse(Drawing.EMPTY);
        Controls.present(
                locate,
                view.showsSystem()
                        && source instanceof LinkedFile
                        && question.posed().system(view) instanceof Availability.Unavailable);
        Controls.present(find, view.showsSystem() && !figure.notice().isEmpty());
        Controls.present(
                tidy,
                model.easel().isMended()
                        || (view.showsSystem()
                                && document.workspace().drawing(name()).isPresent()
                                && figure.notice().isEmpty()));
    }

    private String name() {
        return question.posed().name(view);
    }
}
