package org.lockstep.gui.code;

import java.util.List;
import java.util.stream.Stream;
import org.lockstep.cspm.assist.Edit;
import org.lockstep.cspm.assist.Range;

/** Marks on one version of a text. On a later one they move with what they mark, until that is edited itself. */
public record Overlay(String text, List<Stroke> strokes) {
    public static final Overlay NONE = new Overlay("", List.of());

    /** One mark. */
    public record Stroke(Range range, Tint tint) {}

    static Overlay of(String text, List<Range> ranges, Tint tint) {
        return new Overlay(
                text, ranges.stream().map(range -> new Stroke(range, tint)).toList());
    }

    Stream<Stroke> on(String later) {
        if (strokes.isEmpty()) {
            return Stream.empty();
        }
        Edit since = Edit.between(text, later);
        return strokes.stream()
                .flatMap(stroke -> since
                        .carry(stroke.range().from(), stroke.range().to())
                        .stream()
                        .map(range -> new Stroke(range, stroke.tint())));
    }
}
