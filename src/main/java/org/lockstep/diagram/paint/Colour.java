package org.lockstep.diagram.paint;

import java.util.HexFormat;

/** An opaque colour, as 0xRRGGBB. */
public record Colour(int rgb) {
    public int red() {
        return rgb >> 16 & 0xFF;
    }

    public int green() {
        return rgb >> 8 & 0xFF;
    }

    public int blue() {
        return rgb & 0xFF;
    }

    /** As CSS writes it. */
    public String hex() {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
