package org.lockstep.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lockstep.diagram.figure.Figure;
import org.lockstep.diagram.figure.Highlights;
import org.lockstep.diagram.figure.Look;
import org.lockstep.diagram.figure.Request;
import org.lockstep.diagram.figure.Wording;
import org.lockstep.diagram.layout.AutomaticLayout;
import org.lockstep.diagram.layout.Diagram;
import org.lockstep.diagram.layout.Router;
import org.lockstep.diagram.layout.Typeface;
import org.lockstep.diagram.paint.Painter;
import org.lockstep.diagram.paint.Palette;
import org.lockstep.diagram.paint.Surface;
import org.lockstep.geometry.Box;
import org.lockstep.geometry.Placement;
import org.lockstep.geometry.Point;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;

/**
 * One finished picture.
 *
 * @param caption the sentences under the diagram, beside the one that says if that is partial
 */
public record Sheet(Diagram diagram, Highlights highlights, List<String> caption, Box frame) {
    private static final double NARROWEST_CAPTION = 420;
    private static final double LEADING = Typeface.NORMAL * 1.35;
    private static final double MARGIN = 8;

    /** A line of the caption, centred on a point. */
    record Line(String text, Point centre) {}

    public Sheet(Diagram diagram, Highlights highlights) {
        this(diagram, highlights, List.of(), diagram.bounds());
    }

    /** All of a system if it is small, else the part around its initial state. */
    public static Sheet ofSystem(Lts lts, Hiding hiding, Placement placement, Monitor monitor) {
        return new Sheet(
                layOut(new Request.OfSystem(lts, hiding, List.of(), Optional.empty(), List.of()), placement, monitor),
                Highlights.NONE);
    }

    /** The user's placement is kept, unless it has no room for labels that the screen shortens. */
    public static Diagram layOut(Request request, Placement placement, Monitor monitor) {
        Figure figure = request.figure(Wording.FULL, monitor);
        if (!placement.positions().isEmpty() && figure.notice().isEmpty()) {
            Diagram placed = Router.route(figure, placement);
            if (!placed.hasOverlaps()
                    || figure.labels()
                            .equals(request.figure(Wording.SHORT, monitor).labels())) {
                return placed;
            }
        }
        return Router.route(figure, AutomaticLayout.place(figure, monitor));
    }

    /** Says what the picture leaves out, if anything. */
    Optional<String> partial() {
        return Optional.of(diagram.figure().notice())
                .filter(notice -> !notice.isEmpty())
                .map(notice -> "Partial: " + notice + ".");
    }

    /** A box around the diagram and its caption. */
    Box bounds() {
        Box bounds = frame;
        for (Line line : lines()) {
            bounds = bounds.union(Box.around(
                    line.centre(), Typeface.width(line.text(), Typeface.NORMAL) + 2 * MARGIN, LEADING + MARGIN));
        }
        return bounds;
    }

    List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        for (String sentence :
                Stream.concat(caption.stream(), partial().stream()).toList()) {
            for (String text : wrap(sentence, Math.max(NARROWEST_CAPTION, frame.width()))) {
                lines.add(new Line(text, new Point(frame.centre().x(), frame.bottom() + (lines.size() + 1) * LEADING)));
            }
        }
        return lines;
    }

    /** Every text that is drawn. */
    List<String> texts() {
        return Stream.concat(
                        diagram.figure().labels().stream(), lines().stream().map(Line::text))
                .toList();
    }

    void paint(Surface surface, Palette palette) {
        new Painter(surface, palette).paint(diagram, highlights);
        lines().forEach(line -> surface.text(
                line.text(),
                line.centre(),
                Typeface.NORMAL,
                palette.arrow(Look.PLAIN).text()));
    }

    private static List<String> wrap(String sentence, double width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : sentence.replaceAll("\\p{Cc}", " ").split(" ", -1)) {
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
