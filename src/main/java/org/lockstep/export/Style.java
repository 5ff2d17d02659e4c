package org.lockstep.export;

import org.lockstep.diagram.paint.Palette;

/**
 * The choices of an export.
 *
 * @param scale the pixels of a PNG for each unit of the diagram
 * @param transparent whether a PNG or an SVG has no background
 * @param fragment whether TikZ is the picture alone, for a document of the user's
 */
public record Style(Palette palette, double scale, boolean transparent, boolean fragment) {
    public static final Style DEFAULT = new Style(Palette.LIGHT, 2, false, false);
}
