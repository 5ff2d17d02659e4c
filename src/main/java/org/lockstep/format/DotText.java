package org.lockstep.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Users' text in DOT, where a label's backslashes and ampersands have meanings. */
public final class DotText {
    /** The graph attribute that marks a picture of a part of a system, which must not be read as the system. */
    public static final String PARTIAL = "lockstep_partial";

    /** Marks an edge as internal, though its label also says which action was hidden. */
    public static final String INTERNAL = "lockstep_internal";

    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(.)|&(amp|lt|gt|quot|apos|tau|epsilon|#\\d{1,6}|#x\\p{XDigit}{1,5});", Pattern.DOTALL);

    private DotText() {}

    public static String quote(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("&", "&amp;")
                        .replace("\n", "\\n")
                        .replace("\r", "&#13;")
                + '"';
    }

    /** The lines that mark a node as initial. */
    public static String entry(String node) {
        return "  start [shape=point, style=invis, width=0, height=0];\n  start -> " + node + ";\n";
    }

    /** The text that Graphviz shows for a label, on a node called {@code name}. */
    static String shown(String label, String name) {
        return ESCAPE.matcher(label)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null
                                ? entity(found.group(2))
                                : switch (found.group(1)) {
                                    case "n", "l", "r" -> "\n";
                                    case "N" -> name;
                                    default -> found.group(1);
                                }));
    }

    /** The same for an edge. There the ends of justified lines are only layout: a space, or at the very end nothing. */
    static String action(String label) {
        return label.indexOf('\\') < 0
                ? shown(label, "")
                : shown(
                        ESCAPE.matcher(label)
                                .replaceAll(found -> !"l".equals(found.group(1)) && !"r".equals(found.group(1))
                                        ? Matcher.quoteReplacement(found.group())
                                        : found.end() == label.length() ? "" : " "),
                        "");
    }

    private static String entity(String name) {
        return switch (name) {
            case "amp" -> "&";
            case "lt" -> "<";
            case "gt" -> ">";
            case "quot" -> "\"";
            case "tau" -> "τ";
            case "epsilon" -> "ε";
            case "apos" -> "'";
            default ->
                Character.toString(
                        name.startsWith("#x")
                                ? Integer.parseInt(name.substring(2), 16)
                                : Integer.parseInt(name.substring(1)));
        };
    }
}
