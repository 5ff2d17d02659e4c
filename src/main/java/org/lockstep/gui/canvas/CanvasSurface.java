package org.lockstep.gui.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.lockstep.diagram.layout.Typeface;
import org.lockstep.diagram.paint.Colour;
import org.lockstep.diagram.paint.Pen;
import org.lockstep.diagram.paint.Surface;
import org.lockstep.geometry.Box;
import org.lockstep.geometry.Curve;
import org.lockstep.geometry.Pill;
import org.lockstep.geometry.Point;

/** Paints on a JavaFX canvas. */
public final class CanvasSurface implements Surface {
    /** Text below this many pixels cannot be read, and costs most of a frame. */
    private static final double SMALLEST_TEXT = 3.5;

    private final GraphicsContext graphics;
    private final double scale;
    private final Map<Double, Font> fonts = new HashMap<>();

    /** One unit takes {@code scale} pixels under the context's transform. */
    public CanvasSurface(GraphicsContext graphics, double scale) {
        this.graphics = graphics;
        this.scale = scale;
        graphics.setTextAlign(TextAlignment.CENTER);
        graphics.setTextBaseline(VPos.BASELINE);
        graphics.setLineCap(StrokeLineCap.BUTT);
    }

    static Color colour(Colour colour) {
        return Color.rgb(colour.red(), colour.green(), colour.blue());
    }

    @Override
    public void pill(Pill outline, Colour fill, Pen pen) {
        Box box = outline.box();
        double arc = 2 * outline.radius();
        graphics.setFill(colour(fill));
        graphics.fillRoundRect(box.left(), box.top(), box.width(), box.height(), arc, arc);
        use(pen);
        graphics.strokeRoundRect(box.left(), box.top(), box.width(), box.height(), arc, arc);
    }

    @Override
    public void curve(Curve curve, Pen pen) {
        List<Point> points = curve.points();
        graphics.beginPath();
        graphics.moveTo(curve.start().x(), curve.start().y());
        for (int i = 1; i < points.size(); i += 3) {
            Point first = points.get(i);
            Point second = points.get(i + 1);
            Point end = points.get(i + 2);
            graphics.bezierCurveTo(first.x(), first.y(), second.x(), second.y(), end.x(), end.y());
        }
        use(pen);
        graphics.stroke();
    }

    @Override
    public void polygon(List<Point> corners, Colour fill) {
        graphics.setFill(colour(fill));
        graphics.fillPolygon(
                corners.stream().mapToDouble(Point::x).toArray(),
                corners.stream().mapToDouble(Point::y).toArray(),
                corners.size());
    }

    @Override
    public void text(String text, Point centre, double size, Colour colour) {
        if (size * scale >= SMALLEST_TEXT) {
            graphics.setFont(fonts.computeIfAbsent(size, points -> Font.font(Typeface.FAMILY, points)));
            graphics.setFill(colour(colour));
            graphics.fillText(text, centre.x(), centre.y() + size * Typeface.BASELINE);
        }
    }

    private void use(Pen pen) {
        graphics.setStroke(colour(pen.colour()));
        graphics.setLineWidth(pen.width());
        graphics.setLineDashes(pen.pattern());
    }
}
