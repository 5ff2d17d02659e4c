package org.lockstep.cspm.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lockstep.base.Words;

/**
 * Keeps track of the places that can be read in two ways. FDR's reading wins, with a warning, unless it could only be an
 * error: a replicated {@code ||} does take in a following hiding or interleaving that needs its variables.
 */
final class Readings {
    private final Set<String> extended;

    /** By message, since a parser that goes back reads a place twice. */
    private final Map<String, ScriptWarning> warnings = new LinkedHashMap<>();

    private final List<Cut> cuts = new ArrayList<>();

    /** The sign before which a replicated operator's body ended, and the variables that ended with it. */
    private record Cut(Span sign, List<Expr.Name> variables) {
        boolean strands(Span name) {
            return sign.source().equals(name.source())
                    && sign.from() < name.from()
                    && variables.stream().anyMatch(variable -> variable.name().equals(name.text()));
        }
    }

    private Readings(Set<String> extended) {
        this.extended = extended;
    }

    /** Parses until the names are all defined, or no other reading helps. {@code checkNames} throws the first that is not. */
    static <T> Parsed<T> settle(Function<Readings, T> parse, Consumer<T> checkNames) {
        Set<String> extended = new HashSet<>();
        while (true) {
            Readings readings = new Readings(extended);
            T result = parse.apply(readings);
            try {
                if (!readings.cuts.isEmpty()) {
                    checkNames.accept(result);
                }
                return new Parsed<>(result, List.copyOf(readings.warnings.values()));
            } catch (ScriptError mistake) {
                Cut nearest = readings.cuts.stream()
                        .filter(cut -> cut.strands(mistake.span()))
                        .reduce((earlier, later) -> later)
                        .orElseThrow(() -> mistake);
                extended.add(nearest.sign().place());
            }
        }
    }

    /** The text of a span, short enough for a suggestion. */
    static String quote(Span span) {
        return Words.shorten(span.text(), 40);
    }

    void warn(Span span, String text) {
        ScriptWarning warning = new ScriptWarning(span, text);
        warnings.putIfAbsent(warning.message(), warning);
    }

    /** Whether the body of a replicated {@code ||} with these statements ends before a looser sign. */
    boolean endsBefore(Span sign, List<Expr.Statement> statements) {
        if (extended.contains(sign.place())) {
            return false;
        }
        cuts.add(new Cut(
                sign,
                statements.stream()
                        .flatMap(statement -> statement.pattern().stream())
                        .flatMap(pattern -> Patterns.names(pattern).stream())
                        .toList()));
        warn(
                sign,
                "this " + sign.text()
                        + " applies to the whole replicated || before it, as in FDR, though earlier versions applied it to each part; write (|| … @ [A] P) "
                        + sign.text() + " … or || … @ [A] (P " + sign.text() + " …)");
        return true;
    }
}
