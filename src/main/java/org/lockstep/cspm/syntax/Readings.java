package org.lockstep.cspm.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Keeps track of the places that can be read in two ways. FDR's reading wins, with a warning, unless it could only be an
 * error: a replicated {@code ||} does take in a following hiding or interleaving that needs its variables.
 */
final class Readings {
    final Findings findings = new Findings();
    private final Set<String> extended;
    private final List<Cut> cuts = new ArrayList<>();

    /** The sign before which a replicated operator's body ended, and the variables that ended with it. */
    private record Cut(Span sign, List<Expr.Name> variables) {
        boolean strands(Span name) {
            return sign.source().equals(name.source())
                    && sign.from() < name.from()
                    && variables.stream().anyMatch(variable -> variable.name().equals(name.text()));
        }
    }

    Readings(Set<String> extended) {
        this.extended = extended;
    }

    /** Reads until the names are all defined, or no other reading helps. */
    static <T> Parsed<T> settle(Function<Readings, T> read) {
        Set<String> extended = new HashSet<>();
        while (true) {
            Readings readings = new Readings(extended);
            T result = read.apply(readings);
            Optional<Cut> nearest = readings.findings.faults().stream()
                    .flatMap(name ->
                            readings.cuts.stream()
                                    .filter(cut -> cut.strands(name))
                                    .reduce((earlier, later) -> later)
                                    .stream())
                    .findFirst();
            if (nearest.isEmpty()) {
                return new Parsed<>(result, readings.findings);
            }
            extended.add(nearest.get().sign().place());
        }
    }

    /** Whether the body of a replicated {@code ||} with these statements ends before a looser sign. */
    boolean endsBefore(Span sign, List<Expr.Statement> statements) {
        if (extended.contains(sign.place())) {
            findings.object(
                    sign,
                    "FDR ends the body of a replicated || before " + sign.text() + "; put the whole body in brackets");
            return false;
        }
        cuts.add(new Cut(
                sign,
                statements.stream()
                        .flatMap(statement -> statement.pattern().stream())
                        .flatMap(pattern -> Patterns.variables(pattern).stream())
                        .toList()));
        findings.changed(
                sign,
                "this " + sign.text()
                        + " applies to the whole replicated || before it, as in FDR, though earlier versions applied it to each part; write (|| … @ [A] P) "
                        + sign.text() + " … or || … @ [A] (P " + sign.text() + " …)");
        return true;
    }
}
