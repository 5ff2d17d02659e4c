package org.lockstep.diagram.layout;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lockstep.base.Words;

/** DejaVu Sans, in which every picture is measured and set. It is bundled, so layouts are the same on every machine. */
public final class Typeface {
    public static final String FAMILY = "DejaVu Sans";
    public static final String REGULAR_FILE = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";
    public static final String BOLD_FILE = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans-Bold.ttf";

    /** The size of labels. */
    public static final double NORMAL = 13;

    /** The size of a node's second line. */
    public static final double SMALL = 11;

    /** The height of a line, and the drop from its middle to the baseline, as multiples of the size. */
    public static final double LINE = 1.2;

    public static final double BASELINE = 0.35;

    private static final float MEASURED_SIZE = 1000;
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
    private static final Font FONT = load();
    private static final Map<Integer, Float> ADVANCES = new ConcurrentHashMap<>();

    private Typeface() {}

    public static double width(String text, double size) {
        return text.codePoints()
                        .mapToDouble(character -> ADVANCES.computeIfAbsent(character, Typeface::advance))
                        .sum()
                * size
                / MEASURED_SIZE;
    }

    /** The text, or as much of its start as fits with an ellipsis. */
    public static String fit(String text, double size, double room) {
        // No character is narrower than a fifth of the size.
        int length = Math.max(2, (int) (5 * room / size));
        String cut = Words.shorten(Words.oneLine(text), length);
        while (length > 2 && width(cut, size) > room) {
            length = cut.codePointCount(0, cut.length()) - 1;
            cut = Words.shorten(cut, Math.max(1, length));
        }
        return cut;
    }

    /** What the font lacks is mostly East Asian, and a fallback font sets that as a square. */
    private static float advance(int character) {
        return FONT.canDisplay(character)
                ? FONT.createGlyphVector(UNHINTED, Character.toChars(character))
                        .getGlyphMetrics(0)
                        .getAdvance()
                : MEASURED_SIZE;
    }

    public static boolean canDisplay(int character) {
        return FONT.canDisplay(character)
                && Character.getType(character) != Character.FORMAT
                && !Character.isISOControl(character);
    }

    public static GlyphVector glyphs(String text, double size) {
        return FONT.deriveFont((float) size).createGlyphVector(UNHINTED, text);
    }

    private static Font load() {
        try (InputStream bytes = requireNonNull(Typeface.class.getResourceAsStream(REGULAR_FILE))) {
            return Font.createFont(Font.TRUETYPE_FONT, bytes).deriveFont(MEASURED_SIZE);
        } catch (IOException | FontFormatException failure) {
            throw new IllegalStateException("The bundled font cannot be loaded", failure);
        }
    }
}
