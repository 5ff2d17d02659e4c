package org.lockstep.gui.components;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import org.lockstep.account.Account;
import org.lockstep.base.Words;
import org.lockstep.diagram.chart.Chart;
import org.lockstep.diagram.figure.NetworkView;
import org.lockstep.gui.canvas.GraphCanvas;
import org.lockstep.gui.canvas.Steering;
import org.lockstep.gui.checking.Answer;
import org.lockstep.gui.checking.Answers;
import org.lockstep.gui.document.Settings;
import org.lockstep.gui.guide.Accounts;
import org.lockstep.gui.guide.Tour;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Updates;
import org.lockstep.gui.layout.Layout;
import org.lockstep.gui.layout.Part;
import org.lockstep.gui.layout.Seam;
import org.lockstep.gui.layout.Split;
import org.lockstep.gui.support.Items;

/**
 * The chart beside the structure, and a component's own picture below. Without a run the structure has the chart's place.
 * Where a short chart leaves room, the chief culprit's picture is there unasked.
 */
public final class ComponentPanes {
    private static final double PRESENTED = 1.3;

    private static final double CHART_HEIGHT = 0.62;
    private static final double HEADER = 28;
    private static final double LEAST_PORTRAIT = 110;

    private final Accounts accounts;
    private final Answers answers;
    private final ChartModel model;
    private final ChartCanvas chart;
    private final Frame chartFrame;
    private final StructurePane structure;
    private final PortraitPane portrait;
    private final Layout layout;
    private final SplitPane rows = new SplitPane();
    private final Split root;

    /** Whether the user has closed the picture, so that none opens unasked. */
    private boolean closed;

    private boolean charted;

    /** What the divider under the chart was last placed for. */
    private List<Object> divided = List.of();

    public ComponentPanes(Accounts accounts, Answers answers, Tour tour, Layout layout, Settings settings, Jobs jobs) {
        this.layout = layout;
        root = new Split(layout, Seam.BESIDE_CHART);
        this.accounts = accounts;
        this.answers = answers;
        model = new ChartModel(accounts, jobs);
        chart = new ChartCanvas(settings.palette());
        ChartGestures.install(chart, model, accounts, tour);
        chartFrame = new Frame("chart", chart);
        MenuButton options = new MenuButton("Lifelines", null, items(model).toArray(MenuItem[]::new));
        options.getStyleClass().add("flat");
        options.setMinWidth(Region.USE_PREF_SIZE);
        chartFrame.add(options);
        chartFrame.control(layout, () -> Part.CHART);
        structure = new StructurePane(accounts, settings, jobs);
        structure.frame.control(layout, () -> layout.isShown(Part.STRUCTURE) ? Part.STRUCTURE : Part.CHART);
        portrait = new PortraitPane(settings, jobs, this::closePortrait);
        rows.setOrientation(Orientation.VERTICAL);
        settings.presenting().addListener((observable, old, presenting) -> {
            chart.magnify(presenting ? PRESENTED : 1);
            Stream.of(structure.canvas, portrait.canvas)
                    .forEach(canvas -> canvas.viewport().magnify(presenting ? PRESENTED : 1));
        });
        Updates.follow(
                this::update,
                accounts.moment(),
                answers.chosen(),
                model.chart(),
                model.dimming(),
                layout.state(),
                portrait.arrivals());
        // The panes cannot be exchanged in the middle of a layout.
        Stream.of(root.heightProperty(), rows.widthProperty())
                .forEach(size -> size.addListener((observable, old, now) -> Platform.runLater(this::update)));
    }

    /** The commands for the chart, as new items for one menu. */
    public static List<MenuItem> items(ChartModel model) {
        return List.of(
                Items.item("_Fold All Subsystems", model::foldAll),
                Items.item("_Unfold All Subsystems", model::unfoldAll),
                Items.item("Show or Fold _Idle Components", model::toggleIdle),
                Items.toggle("_Dim Steps That Do Not Matter", model.dimming()));
    }

    public Region root() {
        return root;
    }

    public ChartModel chart() {
        return model;
    }

    /** The view that commands from the menus go to. */
    public NetworkView active() {
        return showsChart() && !structure.frame.root().isFocusWithin() ? NetworkView.CHART : NetworkView.STRUCTURE;
    }

    public void focus(NetworkView view) {
        (view == NetworkView.CHART && showsChart() ? chart : structure.canvas.node()).requestFocus();
    }

    public void fit() {
        activeGraph().ifPresentOrElse(GraphCanvas::fit, chart::fit);
    }

    public void zoomIn() {
        activeGraph().ifPresentOrElse(GraphCanvas::zoomIn, () -> chart.zoomBy(Steering.ZOOM_STEP));
    }

    public void zoomOut() {
        activeGraph().ifPresentOrElse(GraphCanvas::zoomOut, () -> chart.zoomBy(1 / Steering.ZOOM_STEP));
    }

    private Optional<GraphCanvas> activeGraph() {
        return portrait.frame.root().isFocusWithin()
                ? Optional.of(portrait.canvas)
                : Optional.of(structure.canvas).filter(unused -> active() == NetworkView.STRUCTURE);
    }

    private boolean showsChart() {
        return charted && layout.isShown(Part.CHART);
    }

    private void closePortrait() {
        closed = true;
        accounts.select(OptionalInt.empty());
        update();
    }

    private void update() {
        Optional<Accounts.Moment> moment =
                accounts.moment().get().filter(now -> now.account().isNetwork());
        Answer answer = answers.chosen().get();
        // While an edit is being checked, the panes stay as they were.
        if (moment.filter(now -> now.occasion() != Accounts.Occasion.START).isPresent()) {
            charted = true;
        } else if (moment.isPresent()
                && answer instanceof Answer.Done done
                && done.walk().isEmpty()) {
            charted = false;
        }
        chart.show(model.chart().get(), model.lights());
        String instead = model.chart().get().isPresent() ? "" : answer.excuse().orElseGet(accounts::trouble);
        chartFrame.say(
                "Chart", model.chart().get().map(ComponentPanes::subtitle).orElse(""), instead);
        arrange(moment);
    }

    private void arrange(Optional<Accounts.Moment> moment) {
        boolean charting = showsChart();
        double height = (chart.heightAt(rows.getWidth()) + HEADER) / Math.max(1, root.getHeight());
        OptionalInt sitter = moment.map(now -> sitter(now, height)).orElse(OptionalInt.empty());
        moment.filter(unused -> sitter.isPresent())
                .ifPresentOrElse(now -> portrait.show(now, sitter.getAsInt()), portrait::rest);
        Region main = charting ? chartFrame.root() : structure.frame.root();
        Optional<Region> beside =
                Optional.of(structure.frame.root()).filter(unused -> charting && layout.isShown(Part.STRUCTURE));
        boolean asked = moment.filter(now -> now.selected().isPresent()).isPresent();
        List<Node> below = sitter.isPresent()
                        && (asked || portrait.fits(rows.getWidth(), (1 - height) * root.getHeight() - HEADER))
                ? List.of(main, portrait.frame.root())
                : List.of(main);

        // The structure must leave one split before it enters the other.
        if (beside.isEmpty()) {
            root.seat(Optional.of(rows), beside);
        }
        if (!rows.getItems().equals(below)) {
            rows.getItems().setAll(below);
        }
        // The user's own divider stays for as long as the chart does.
        if (!List.of(below, height).equals(divided)) {
            divided = List.of(below, height);
            rows.setDividerPositions(
                    charting && (1 - height) * root.getHeight() >= LEAST_PORTRAIT
                            ? Math.max(height, 1 - CHART_HEIGHT)
                            : CHART_HEIGHT);
        }
        root.seat(Optional.of(rows), beside);
    }

    private OptionalInt sitter(Accounts.Moment now, double chartHeight) {
        boolean room = !closed
                && showsChart()
                && layout.state().get().enlarged().isEmpty()
                && model.chart()
                        .get()
                        .filter(shown -> shown.account().equals(now.account()))
                        .isPresent()
                && (1 - chartHeight) * root.getHeight() >= LEAST_PORTRAIT;
        return now.selected().isPresent() || !room
                ? now.selected()
                : now.account().blame().stream()
                        .flatMap(blame -> blame.culprits().stream())
                        .mapToInt(Integer::intValue)
                        .findFirst();
    }

    private static String subtitle(Chart shown) {
        Account account = shown.account();
        return (shown.notice().isEmpty() ? Words.count(account.chronicle().last(), "step") : shown.notice()) + " · "
                + Words.count(account.cast().size(), "component");
    }
}
