package org.lockstep.gui.code;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.lockstep.cspm.assist.Lexed;
import org.lockstep.cspm.assist.Range;
import org.lockstep.cspm.syntax.Token;
import org.lockstep.gui.jobs.Computed;
import org.lockstep.gui.jobs.Jobs;
import org.lockstep.gui.jobs.Updates;

/** Colours a text. It is cut into tokens off the FX thread, and only the lines near the screen are styled, so its length does not matter. */
public final class Colouring {
    private static final Set<String> PUNCTUATION = Set.of("(", ")", "{", "}", "<", ">", ",", ".", "=");
    private static final int LINES_BEYOND = 30;

    private final CodeArea area;
    private final Computed<Lexed> lexed;
    private final Map<Layer, Overlay> overlays = new EnumMap<>(Layer.class);
    private final Runnable paintSoon = Updates.soon(this::paint);

    /** Who marks the text. */
    public enum Layer {
        PROBLEMS,
        COMPONENTS,
        MATCHES
    }

    Colouring(CodeArea area, Jobs jobs) {
        this.area = area;
        lexed = new Computed<>(jobs.background());
        area.textProperty().addListener((observable, old, text) -> lexed.compute(job -> new Lexed(text)));
        Updates.follow(
                paintSoon,
                lexed.state(),
                area.caretPositionProperty(),
                area.estimatedScrollYProperty(),
                area.heightProperty(),
                area.sceneProperty());
    }

    public void mark(Layer layer, Overlay overlay) {
        if (!overlay.equals(overlays.put(layer, overlay))) {
            paintSoon.run();
        }
    }

    /** Whether the character before an offset was last seen to be in a comment. */
    boolean isInComment(int offset) {
        return offset > 0 && area.getStyleOfChar(offset - 1).contains(Tint.COMMENT.styleClass());
    }

    private void paint() {
        Optional<Lexed> current = lexed.value().filter(last -> last.text().equals(area.getText()));
        if (current.isEmpty() || area.getScene() == null) {
            return;
        }
        Range shown = linesShown();
        int first = Math.max(0, shown.from() - LINES_BEYOND);
        int last = Math.min(area.getParagraphs().size() - 1, shown.to() + LINES_BEYOND);
        int from = area.getAbsolutePosition(first, 0);
        int[] tints =
                tints(current.get(), new Range(from, area.getAbsolutePosition(last, area.getParagraphLength(last))));
        // Each call has the area put its whole text together again, so neighbouring lines are styled in one.
        List<Range> runs = new ArrayList<>();
        boolean joins = false;
        for (int line = first, start = 0; line <= last; start += area.getParagraphLength(line++) + 1) {
            int end = start + area.getParagraphLength(line);
            if (end > start) {
                boolean differs = !spans(tints, start, end).equals(area.getStyleSpans(line));
                if (differs) {
                    runs.add(new Range(joins ? runs.remove(runs.size() - 1).from() : start, end));
                }
                joins = differs;
            }
        }
        runs.forEach(run -> area.setStyleSpans(from + run.from(), spans(tints, run.from(), run.to())));
    }

    /** By the scroll position, since asking the area would lay it out. All its lines are of one height. */
    private Range linesShown() {
        double line = area.totalHeightEstimateProperty().getOrElse(0.0)
                / area.getParagraphs().size();
        double top = area.estimatedScrollYProperty().getOrElse(0.0);
        int last = area.getParagraphs().size() - 1;
        return line <= 0
                ? new Range(0, 0)
                : new Range(Math.min(last, (int) (top / line)), (int) ((top + area.getHeight()) / line));
    }

    /** For each character, a bit for each of its tints. What lies between two tokens is a comment, or blank. */
    private int[] tints(Lexed text, Range stretch) {
        int[] tints = new int[stretch.to() - stretch.from()];
        int done = stretch.from();
        List<Overlay.Stroke> strokes = new ArrayList<>();
        for (Token token : text.within(stretch.from(), stretch.to())) {
            comment(text, done, token.span().from()).ifPresent(strokes::add);
            tint(token)
                    .ifPresent(tint -> strokes.add(new Overlay.Stroke(
                            new Range(token.span().from(), token.span().to()), tint)));
            done = token.span().to();
        }
        comment(text, done, stretch.to()).ifPresent(strokes::add);
        text.brackets(area.getCaretPosition()).forEach(range -> strokes.add(new Overlay.Stroke(range, Tint.BRACKET)));
        overlays.values().forEach(overlay -> overlay.on(text.text()).forEach(strokes::add));
        for (Overlay.Stroke stroke : strokes) {
            for (int at = Math.max(stroke.range().from(), stretch.from());
                    at < Math.min(stroke.range().to(), stretch.to());
                    at++) {
                tints[at - stretch.from()] |= stroke.tint().bit();
            }
        }
        return tints;
    }

    private static Optional<Overlay.Stroke> comment(Lexed text, int from, int to) {
        return Optional.of(new Overlay.Stroke(new Range(from, to), Tint.COMMENT))
                .filter(unused -> from < to && !text.text().substring(from, to).isBlank());
    }

    private static StyleSpans<Collection<String>> spans(int[] tints, int from, int to) {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        int start = from;
        for (int at = from + 1; at <= to; at++) {
            if (at == to || tints[at] != tints[start]) {
                int bits = tints[start];
                spans.add(
                        Stream.of(Tint.values())
                                .filter(tint -> (bits & tint.bit()) != 0)
                                .map(Tint::styleClass)
                                .toList(),
                        at - start);
                start = at;
            }
        }
        return spans.create();
    }

    private static Optional<Tint> tint(Token token) {
        return switch (token.kind()) {
            case KEYWORD -> Optional.of(Tint.KEYWORD);
            case NUMBER, CHARACTER, STRING -> Optional.of(Tint.LITERAL);
            case SIGN -> Optional.of(Tint.OPERATOR).filter(unused -> !PUNCTUATION.contains(token.text()));
            case NAME, MISTAKE, END -> Optional.empty();
        };
    }
}
