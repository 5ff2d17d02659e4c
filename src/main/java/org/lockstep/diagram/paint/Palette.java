package org.lockstep.diagram.paint;

import java.util.List;
import org.lockstep.diagram.figure.Look;

/** The inks of a picture. Each look also has a line width of its own, so that none rests on colour alone. */
public enum Palette {
    LIGHT(
            0xFFFFFF,
            0x7DB9FF,
            List.of(
                    Ink.of(0xEEF2FC, 0x2E3246, 0x14161F, 1.3),
                    Ink.of(0xF6F7F9, 0x868C9A, 0x5C6270, 1.1),
                    Ink.of(0xFDE7E7, 0xC0201F, 0x14161F, 2),
                    Ink.of(0xFFE49A, 0x6E4A00, 0x14161F, 2.8)),
            List.of(
                    Ink.of(0x2E3246, 0x2E3246, 0x14161F, 1.3),
                    Ink.of(0x868C9A, 0x868C9A, 0x5C6270, 1.1),
                    Ink.of(0xC0201F, 0xC0201F, 0xB01B1A, 2.2),
                    Ink.of(0xD98200, 0xD98200, 0x8A5200, 3.4))),
    DARK(
            0x0D1117,
            0x2F6FCB,
            List.of(
                    Ink.of(0x1F2A40, 0xC3CCDD, 0xEEF2F8, 1.3),
                    Ink.of(0x161B22, 0x7A8494, 0xA2ABB9, 1.1),
                    Ink.of(0x4A1D20, 0xFF7B72, 0xFFF1F0, 2),
                    Ink.of(0xF2C94C, 0xFFF0BF, 0x14161F, 2.8)),
            List.of(
                    Ink.of(0xC3CCDD, 0xC3CCDD, 0xEEF2F8, 1.3),
                    Ink.of(0x7A8494, 0x7A8494, 0xA2ABB9, 1.1),
                    Ink.of(0xFF7B72, 0xFF7B72, 0xFF9A93, 2.2),
                    Ink.of(0xF2C94C, 0xF2C94C, 0xF7D977, 3.4))),
    /** Black, white and one light grey. */
    PRINT(
            0xFFFFFF,
            0xBBBBBB,
            List.of(
                    Ink.of(0xFFFFFF, 0, 0, 1.1),
                    Ink.of(0xFFFFFF, 0, 0, 0.6),
                    Ink.of(0xFFFFFF, 0, 0, 2.4),
                    Ink.of(0xD9D9D9, 0, 0, 3)),
            List.of(Ink.of(0, 0, 0, 1.1), Ink.of(0, 0, 0, 0.6), Ink.of(0, 0, 0, 2.4), Ink.of(0, 0, 0, 3.8)));

    private final int paper;
    private final int halo;

    /** By {@link Look}. */
    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Ink> nodes;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Ink> arrows;

    Palette(int paper, int halo, List<Ink> nodes, List<Ink> arrows) {
        this.paper = paper;
        this.halo = halo;
        this.nodes = nodes;
        this.arrows = arrows;
    }

    public Colour paper() {
        return new Colour(paper);
    }

    /** Around what is selected or pointed at. */
    public Colour halo() {
        return new Colour(halo);
    }

    public Ink node(Look look) {
        return pick(nodes, look);
    }

    public Ink arrow(Look look) {
        return pick(arrows, look);
    }

    private static Ink pick(List<Ink> inks, Look look) {
        return switch (look) {
            case PLAIN -> inks.get(0);
            case MUTED -> inks.get(1);
            case FAULTY -> inks.get(2);
            case CURRENT -> inks.get(3);
        };
    }
}
