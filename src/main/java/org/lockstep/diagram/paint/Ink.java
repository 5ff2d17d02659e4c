package org.lockstep.diagram.paint;

/** The colours and line width of one node or arrow. */
public record Ink(Colour fill, Colour stroke, Colour text, double width) {
    static Ink of(int fill, int stroke, int text, double width) {
        return new Ink(new Colour(fill), new Colour(stroke), new Colour(text), width);
    }
}
