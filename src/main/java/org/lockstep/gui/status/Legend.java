package org.lockstep.gui.status;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.Look;
import org.lockstep.diagram.figure.Meaning;
import org.lockstep.diagram.figure.Trait;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.paint.Ink;
import org.lockstep.diagram.paint.Painter;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.diagram.paint.Pen;
import org.lockstep.geometry.Curve;
import org.lockstep.geometry.Point;
import org.lockstep.gui.canvas.CanvasSurface;

/** Samples of what the pictures use, each drawn by the painter itself. */
final class Legend {
    private static final double ZOOM = 0.45;
    private static final double WIDTH = 24;
    private static final double HEIGHT = 22;
    private static final Point CENTRE = new Point(WIDTH / ZOOM - 24, HEIGHT / ZOOM / 2 + 1);

    private Legend() {}

    static List<Node> entries(Palette palette) {
        return List.of(
                entry("initial", "Where every run starts", palette, node(palette, Look.PLAIN, Trait.INITIAL)),
                entry("stable", "No internal step: it waits for its environment", palette, node(palette, Look.PLAIN)),
                entry("unstable", "Has an internal step", palette, node(palette, Look.PLAIN, Trait.UNSTABLE)),
                entry(
                        "diverging",
                        "Can take internal steps for ever",
                        palette,
                        node(palette, Look.PLAIN, Trait.UNSTABLE, Trait.DIVERGING)),
                entry("deadlocked", "Has no transition", palette, node(palette, Look.PLAIN, Trait.DEADLOCKED)),
                entry("τ", "An internal step", palette, arrow(palette.arrow(Look.PLAIN), Pen.Dash.DASHED)),
                entry("current", "Where the witness is at this step", palette, node(palette, Look.CURRENT)),
                entry("witness", "The way to the failure", palette, arrow(palette.arrow(Look.FAULTY), Pen.Dash.SOLID)),
                entry(
                        "pruned",
                        "Not explored: the pair that its ⊇ arrow points to covers it",
                        palette,
                        node(palette, Look.MUTED, Trait.PRUNED)),
                entry(
                        "more",
                        "Has successors that are not shown; click the + to see them",
                        palette,
                        node(palette, Look.PLAIN, Trait.EXPANDABLE)));
    }

    static List<Node> ofComponents(Palette palette) {
        return List.of(
                sign("●━●", "visible", "Those who take a step together"),
                sign("○┅○", "hidden", "A hidden event, or a component's own internal step"),
                sign("(3)", "does not matter", "The failure does not depend on this step"),
                entry("current", "Takes the current step", palette, node(palette, Look.CURRENT)),
                entry("to blame", "At the heart of the failure", palette, node(palette, Look.FAULTY)),
                entry(
                        "waits for",
                        "Offers an event that the other refuses; thick on a cycle",
                        palette,
                        arrow(palette.arrow(Look.FAULTY), Pen.Dash.SOLID)),
                sign("!", "no partner", "Offers an event that its partner never does"));
    }

    private static Node sign(String sign, String name, String meaning) {
        Label sample = new Label(sign);
        sample.getStyleClass().add("heading");
        Label label = new Label(name, sample);
        label.setMinHeight(HEIGHT);
        label.getStyleClass().add("spare");
        label.setTooltip(new Tooltip(meaning));
        return label;
    }

    private static Consumer<Painter> node(Palette palette, Look look, Trait... traits) {
        Figure.Node node = new Figure.Node("", "", "", "", Set.of(traits), new Meaning.State(0));
        Optional<Curve> entry = Optional.of(Curve.line(CENTRE.plus(-40, 0), CENTRE.plus(-16, 0)))
                .filter(line -> node.is(Trait.INITIAL));
        return painter -> painter.node(Diagram.Shape.alone(node, CENTRE, entry), heavier(palette.node(look)));
    }

    private static Consumer<Painter> arrow(Ink ink, Pen.Dash dash) {
        return painter -> painter.arrow(Curve.line(CENTRE.plus(-26, 0), CENTRE.plus(20, 0)), heavier(ink), dash);
    }

    /** The samples are small, and their lines would fade. */
    private static Ink heavier(Ink ink) {
        return new Ink(ink.fill(), ink.stroke(), ink.text(), ink.width() + 1.4);
    }

    private static Node entry(String name, String meaning, Palette palette, Consumer<Painter> sample) {
        Canvas canvas = new Canvas(WIDTH, HEIGHT);
        canvas.getGraphicsContext2D().scale(ZOOM, ZOOM);
        sample.accept(new Painter(new CanvasSurface(canvas.getGraphicsContext2D(), 1), palette));
        Label label = new Label(name, canvas);
        label.setGraphicTextGap(1);
        label.getStyleClass().add("spare");
        label.setTooltip(new Tooltip(meaning));
        return label;
    }
}
