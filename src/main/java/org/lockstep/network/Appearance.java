package org.lockstep.network;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lockstep.base.IntList;
import org.lockstep.base.Words;

/** How the states of a network are written out. It works nothing out. */
final class Appearance {
    static final String TERMINATED = "Ω";

    private static final int LONGEST_COMPONENT = 22;

    private final List<Caption> captions;
    private final Shape shape;

    /** The text of one component's state; empty for one that is not running. */
    interface Caption {
        String of(int state, Component.Style style, int longest);
    }

    /** Writes a part of the tree, given each component's state, up to a length. */
    interface Shape {
        String of(IntUnaryOperator states, Component.Style style, int longest);
    }

    Appearance(List<Caption> captions, Shape shape) {
        this.captions = captions;
        this.shape = shape;
    }

    /** Parts with a sign between them, and one after. */
    static Shape around(List<Shape> parts, Supplier<String> between, Supplier<String> after) {
        return (states, style, longest) -> {
            StringJoiner text = new StringJoiner(between.get());
            for (int i = 0; i < parts.size() && text.length() <= longest; i++) {
                text.add(parts.get(i).of(states, Component.Style.OPERAND, longest + 1 - text.length()));
            }
            return style == Component.Style.WHOLE ? text + after.get() : "(" + text + after.get() + ")";
        };
    }

    List<Caption> captions() {
        return captions;
    }

    /** The same, in a network where its components are numbered from {@code first}. */
    Shape shapeFrom(int first) {
        return (states, style, longest) -> shape.of(component -> states.applyAsInt(first + component), style, longest);
    }

    /** With all operators. */
    String whole(IntUnaryOperator states, int longest) {
        boolean running = IntStream.range(0, captions.size())
                .anyMatch(component ->
                        !text(component, states, Component.Style.BRIEF, 2).isEmpty());
        return running ? Words.shorten(shape.of(states, Component.Style.WHOLE, longest), longest) : TERMINATED;
    }

    /** The components alone, which are all that changes. */
    String brief(IntUnaryOperator states, int longest) {
        StringJoiner text = new StringJoiner(" ‖ ").setEmptyValue(TERMINATED);
        IntList running = new IntList(2);
        for (int component = 0;
                component < captions.size() && (text.length() <= longest || running.size() < 2);
                component++) {
            String own = text(component, states, Component.Style.BRIEF, LONGEST_COMPONENT);
            if (!own.isEmpty()) {
                text.add(own);
                running.add(component);
            }
        }
        return Words.shorten(
                running.size() == 1 ? text(running.get(0), states, Component.Style.WHOLE, longest) : text.toString(),
                longest);
    }

    private String text(int component, IntUnaryOperator states, Component.Style style, int longest) {
        return captions.get(component).of(states.applyAsInt(component), style, longest);
    }
}
