package org.lockstep.cspm.evaluation;

import java.util.List;
import org.lockstep.base.Words;

/** Writes a value as a script would, up to a length. */
final class Display {
    private final Depth depth;
    private final int longest;
    private final StringBuilder text = new StringBuilder();

    /** How much is evaluated for the sake of showing it. */
    enum Depth {
        /** Nothing: what has not been needed is a blank. */
        KNOWN,
        /** All that fits. Sets are listed if they can be, and texts stand in quotes. */
        WHOLE
    }

    private Display(Depth depth, int longest) {
        this.depth = depth;
        this.longest = longest;
    }

    static String of(Value value, Depth depth, int longest) {
        Display display = new Display(depth, longest);
        display.append(value);
        return Words.shorten(display.text.toString(), longest);
    }

    private void append(Value given) {
        Value value = depth == Depth.WHOLE ? Values.forced(given) : Values.known(given);
        if (value instanceof Value.Int number) {
            text.append(number.value());
        } else if (value instanceof Value.Bool truth) {
            text.append(truth.value());
        } else if (value instanceof Value.Char letter) {
            text.append('\'').append(escaped(letter, '\'')).append('\'');
        } else if (value instanceof Tuple tuple) {
            append(tuple.members(), "(", ", ", ")");
        } else if (value instanceof Seq seq) {
            sequence(seq);
        } else if (value instanceof Value.Dots dots) {
            append(dots.atoms(), "", ".", "");
        } else if (value instanceof ValueSet set
                && (set instanceof ListedSet || (depth == Depth.WHOLE && set.isListable()))) {
            append(set.members(), "{", ", ", "}");
        } else if (value instanceof Mapping map) {
            map(map);
        } else if (value instanceof Proc process) {
            text.append(process.text(Math.max(1, longest - text.length())));
        } else {
            text.append(value instanceof Value.Failed || value instanceof Thunk ? "_" : value.toString());
        }
    }

    private void sequence(Seq seq) {
        if (depth == Depth.KNOWN) {
            append(seq.front(), "<", ", ", seq.isComplete() ? ">" : " …>");
            return;
        }
        boolean isText = !seq.isEmpty() && Values.forced(seq.front().get(0)) instanceof Value.Char;
        text.append(isText ? '"' : '<');
        String between = "";
        for (Seq left = seq; text.length() <= longest && !left.isEmpty(); left = left.drop(1)) {
            Value member = Values.forced(left.front().get(0));
            if (isText && member instanceof Value.Char letter) {
                text.append(escaped(letter, '"'));
            } else {
                text.append(between);
                append(member);
            }
            between = ", ";
        }
        text.append(isText ? '"' : '>');
    }

    private void map(Mapping map) {
        text.append("(|");
        for (int i = 0; i < map.keys().size() && text.length() <= longest; i++) {
            append(List.of(map.keys().get(i), map.values().get(i)), i == 0 ? " " : ", ", " => ", "");
        }
        text.append(" |)");
    }

    private void append(List<Value> items, String open, String between, String close) {
        text.append(open);
        for (int i = 0; i < items.size() && text.length() <= longest; i++) {
            text.append(i == 0 ? "" : between);
            append(items.get(i));
        }
        text.append(close);
    }

    private static String escaped(Value.Char letter, char quote) {
        return switch (letter.value()) {
            case '\n' -> "\\n";
            case '\t' -> "\\t";
            case '\r' -> "\\r";
            default ->
                (letter.value() == quote || letter.value() == '\\' ? "\\" : "") + Character.toString(letter.value());
        };
    }
}
