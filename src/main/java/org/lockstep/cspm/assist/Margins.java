package org.lockstep.cspm.assist;

import java.util.List;
import java.util.regex.Pattern;

/** Edits at the starts of lines: indentation and comments. */
public final class Margins {
    private static final String STEP = "  ";
    private static final Pattern OPENING =
            Pattern.compile("(?:[({=@&]|\\{\\||\\b(?:let|within|then|else|exports))\\s*$|^\\s*module\\b");

    private Margins() {}

    /** What Enter types: a new line under this one, and a step further in if this one asks for more. */
    public static Edit newLine(String text, Range selection) {
        String before = text.substring(Lines.start(text, selection.from()), selection.from());
        if (before.isBlank()) {
            boolean empty = Lines.at(text, selection.to()).isBlank();
            return new Edit(selection.from() - before.length(), selection.to(), empty ? "\n" : "\n" + before);
        }
        boolean opens = OPENING.matcher(before.replaceFirst("--.*", "")).find();
        return new Edit(selection.from(), selection.to(), "\n" + Lines.indentation(before) + (opens ? STEP : ""));
    }

    /** What Tab types: spaces at a caret, and a step before each line of a selection. */
    public static List<Edit> indent(String text, Range selection) {
        return selection.from() == selection.to()
                ? List.of(new Edit(selection.from(), selection.to(), STEP))
                : filled(text, selection).stream()
                        .map(start -> new Edit(start, start, STEP))
                        .toList();
    }

    public static List<Edit> outdent(String text, Range selection) {
        return Lines.starts(text, selection).stream()
                .map(start -> {
                    String indentation = Lines.indentation(Lines.at(text, start));
                    return new Edit(
                            start,
                            start + Math.min(indentation.length(), indentation.startsWith("\t") ? 1 : STEP.length()),
                            "");
                })
                .toList();
    }

    /** Makes comments of the lines or, if they all are, takes that back. */
    public static List<Edit> toggleComment(String text, Range selection) {
        List<Integer> starts = filled(text, selection);
        if (starts.stream().allMatch(start -> Lines.at(text, start).strip().startsWith("--"))) {
            return starts.stream()
                    .map(start -> text.indexOf("--", start))
                    .map(sign -> new Edit(sign, sign + (text.startsWith("-- ", sign) ? 3 : 2), ""))
                    .toList();
        }
        int column = starts.stream()
                .mapToInt(start -> Lines.indentation(Lines.at(text, start)).length())
                .min()
                .orElseThrow();
        return starts.stream()
                .map(start -> new Edit(start + column, start + column, "-- "))
                .toList();
    }

    private static List<Integer> filled(String text, Range selection) {
        return Lines.starts(text, selection).stream()
                .filter(start -> !Lines.at(text, start).isBlank())
                .toList();
    }
}
