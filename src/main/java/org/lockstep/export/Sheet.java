package org.lockstep.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.lockstep.account.Account;
import org.lockstep.base.Words;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.Highlights;
import org.lockstep.diagram.figure.Look;
import org.lockstep.diagram.figure.Request;
import org.lockstep.diagram.figure.StructureFigures;
import org.lockstep.diagram.figure.Wording;
import org.lockstep.diagram.layout.AutomaticLayout;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.layout.Overview;
import org.lockstep.diagram.layout.Router;
import org.lockstep.diagram.layout.Typeface;
import org.lockstep.diagram.paint.Colour;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.diagram.paint.Pen;
import org.lockstep.diagram.paint.Surface;
import org.lockstep.geometry.Box;
import org.lockstep.geometry.Curve;
import org.lockstep.geometry.Pill;
import org.lockstep.geometry.Placement;
import org.lockstep.geometry.Point;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.Run;

/**
 * One finished picture.
 *
 * @param caption the sentences under the artwork, beside the one that says if that is partial
 * @param width what it must shrink to, if it is wider */
public record Sheet(Artwork artwork, List<String> caption, OptionalDouble width) {
    private static final double NARROWEST_CAPTION = 420;
    private static final double LEADING = Typeface.NORMAL * 1.35;
    private static final double MARGIN = 8;

    /** A line of the caption, centred on a point. */
    record Line(String text, Point centre) {}

    public Sheet(Artwork artwork, List<String> caption) {
        this(artwork, caption, OptionalDouble.empty());
    }

    public Sheet(Diagram diagram, Highlights highlights) {
        this(new Artwork.OfDiagram(diagram, highlights), List.of());
    }

    /** A network's components at a position of its run; with the waits, if that is where it fails. */
    public static Sheet ofStructure(Account account, int position, Monitor monitor) {
        StructureFigures figures = new StructureFigures(account, Wording.FULL);
        Figure figure = figures.at(position);
        return new Sheet(
                Router.route(
                        figure,
                        AutomaticLayout.undirected(figures.bonds(), monitor).placement()),
                figures.highlights(position));
    }

    public Sheet withoutStep() {
        return new Sheet(artwork.withoutStep(), caption, width);
    }

    public Sheet within(OptionalDouble most) {
        return new Sheet(artwork, caption, most);
    }

    /** The factor by which it is made to fit its width; at most 1. */
    public double shrinking() {
        return Math.min(1, width.orElse(Double.MAX_VALUE) / bounds().width());
    }

    /** A box around the artwork alone. */
    public Box frame() {
        return artwork.bounds();
    }

    /** All of a system if it is small, else the part around its initial state. */
    public static Sheet ofSystem(Lts lts, Hiding hiding, Placement placement, Typesetting setting, Monitor monitor) {
        return new Sheet(
                setting.layOut(
                        new Request.OfSystem(lts, hiding, List.of(), Optional.empty(), List.of()), placement, monitor),
                Highlights.NONE);
    }

    /** Perhaps with a run in it. */
    public static Sheet ofOverview(Overview map, Optional<Run> run, OptionalInt position) {
        OptionalInt current = run.isPresent() && position.isPresent()
                ? OptionalInt.of(run.get().state(position.getAsInt()))
                : OptionalInt.empty();
        return new Sheet(new Artwork.OfOverview(map, run, current), List.of());
    }

    /** Says what the picture leaves out, if anything. */
    Optional<String> partial() {
        return Optional.of(artwork.notice())
                .filter(notice -> !notice.isEmpty())
                .map(notice -> "Partial: " + notice + ".");
    }

    /** A box around the diagram and its caption. */
    Box bounds() {
        Box bounds = frame();
        for (Line line : lines()) {
            bounds = bounds.union(Box.around(
                    line.centre(), Typeface.width(line.text(), Typeface.NORMAL) + 2 * MARGIN, LEADING + MARGIN));
        }
        return bounds;
    }

    List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        Box frame = frame();
        double room = Math.max(
                Math.min(NARROWEST_CAPTION, width.orElse(Double.MAX_VALUE) - 2 * MARGIN), frame.width() - 2 * MARGIN);
        for (String sentence : Stream.of(
                        artwork.key(), caption, partial().stream().toList())
                .flatMap(List::stream)
                .toList()) {
            for (String text : wrap(sentence, room)) {
                lines.add(new Line(text, new Point(frame.centre().x(), frame.bottom() + (lines.size() + 1) * LEADING)));
            }
        }
        return lines;
    }

    /** Every text that is drawn. */
    List<String> texts() {
        List<String> texts = new ArrayList<>();
        paint(
                new Surface() {
                    @Override
                    public void pill(Pill outline, Colour fill, Pen pen) {}

                    @Override
                    public void curve(Curve curve, Pen pen) {}

                    @Override
                    public void polygon(List<Point> corners, Colour fill) {}

                    @Override
                    public void text(String text, Point centre, double size, Colour colour) {
                        texts.add(text);
                    }
                },
                Palette.LIGHT);
        return texts;
    }

    void paint(Surface surface, Palette palette) {
        artwork.paint(surface, palette);
        lines().forEach(line -> surface.text(
                line.text(),
                line.centre(),
                Typeface.NORMAL,
                palette.arrow(Look.PLAIN).text()));
    }

    private static List<String> wrap(String sentence, double width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : Words.oneLine(sentence).split(" ", -1)) {
            if (!line.isEmpty() && Typeface.width(line + " " + word, Typeface.NORMAL) > width) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        lines.add(line);
        return lines;
    }
}
