package org.lockstep.cspm.assist;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lockstep.cspm.syntax.Span;

/**
 * What a name stands for.
 *
 * @param type as an annotation would have it or, for a channel or a constructor, its fields as they are declared
 * @param declaration empty for a name that is built in, or from outside the script
 */
public record Symbol(String name, Kind kind, Optional<String> type, Optional<Span> declaration) {
    /** The sorts of names. */
    public enum Kind {
        LOCAL("local"),
        CHANNEL("channel"),
        CONSTRUCTOR("constructor"),
        TYPE("type"),
        PROCESS("process"),
        DEFINITION("definition"),
        BUILT_IN("built in"),
        FOREIGN("of the workspace");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** As in "N :: Int" and "channel c : {0..3}". */
    public String signature() {
        return switch (kind) {
            case CHANNEL ->
                "channel " + name + type.map(fields -> " : " + fields).orElse("");
            case CONSTRUCTOR -> name + type.orElse("");
            default -> name + type.map(known -> " :: " + known).orElse("");
        };
    }

    /** The comment after its declaration or else right above that, without its signs. */
    public String comment() {
        return declaration
                .filter(unused -> kind != Kind.LOCAL)
                .map(Symbol::commentAt)
                .orElse("");
    }

    private static String commentAt(Span declaration) {
        String text = declaration.source().text();
        int line = Lines.start(text, declaration.from());
        String rest = text.substring(declaration.to(), Lines.end(text, declaration.to()));
        if (rest.contains("--")) {
            return rest.substring(rest.indexOf("--") + 2).strip();
        }
        // An annotation may stand between the two.
        if (line > 0 && Lines.at(text, line - 1).matches("\\s*" + Pattern.quote(declaration.written()) + "\\s*::.*")) {
            line = Lines.start(text, line - 1);
        }
        int block = line > 0 && Lines.at(text, line - 1).strip().endsWith("-}") ? text.lastIndexOf("{-", line) : -1;
        return text.substring(block >= 0 ? block : Lines.aboveComments(text, line), line)
                .lines()
                .map(each -> each.replaceAll("^\\s*(--+|\\{-+)|-+}\\s*$", "").strip())
                .collect(Collectors.joining("\n"))
                .strip();
    }
}
