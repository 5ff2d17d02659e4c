package org.lockstep.diagram.paint;

/** How a line is drawn. */
public record Pen(Colour colour, double width, Dash dash) {
    /** The pattern of a line. */
    public enum Dash {
        SOLID,
        DASHED,
        DOTTED
    }

    /** The lengths of a stroke and a gap; none for a solid line. */
    public double[] pattern() {
        return switch (dash) {
            case SOLID -> new double[0];
            case DASHED -> new double[] {3.5 + width, 2 + width};
            case DOTTED -> new double[] {0.4 + width, 1.4 + width};
        };
    }
}
