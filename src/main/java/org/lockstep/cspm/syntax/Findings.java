package org.lockstep.cspm.syntax;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects what is wrong or doubtful in a text, so that all of it can be told at once. */
public final class Findings {
    /** By message, since a parser that goes back, or a module that is copied, meets a place twice. */
    private final Map<String, Finding> found = new LinkedHashMap<>();

    private final Map<String, Set<Hint>> hints = new HashMap<>();

    private enum Weight {
        MISTAKE,
        OBJECTION,
        CHANGE
    }

    private record Finding(Weight weight, ScriptWarning words) {}

    /** The script cannot run. */
    public void mistake(Span span, String reason) {
        add(Weight.MISTAKE, span, reason);
    }

    void mistake(ScriptError error) {
        mistake(error.span(), error.reason());
    }

    /** FDR 4 would refuse the script, but Lockstep can run it. */
    public void object(Span span, String reason) {
        add(Weight.OBJECTION, span, reason);
    }

    /** Earlier versions read the place otherwise than FDR. */
    void changed(Span span, String text) {
        add(Weight.CHANGE, span, text);
    }

    /** For whatever is found at a place. */
    public void hint(Span place, Hint hint) {
        hints.computeIfAbsent(place.place(), unused -> new LinkedHashSet<>()).add(hint);
    }

    public List<Hint> hints(Span place) {
        return List.copyOf(hints.getOrDefault(place.place(), Set.of()));
    }

    /** The places of the mistakes and the objections. */
    List<Span> faults() {
        return found.values().stream()
                .filter(each -> each.weight() != Weight.CHANGE)
                .map(each -> each.words().span())
                .toList();
    }

    /** The warnings, in the order of the text. If anything is an error in the dialect, this throws all that is. */
    public List<ScriptWarning> conclude(Dialect dialect) {
        List<ScriptWarning> errors = inOrder(
                dialect == Dialect.FDR ? EnumSet.of(Weight.MISTAKE, Weight.OBJECTION) : EnumSet.of(Weight.MISTAKE));
        List<ScriptWarning> warnings =
                dialect == Dialect.FDR ? List.of() : inOrder(EnumSet.of(Weight.OBJECTION, Weight.CHANGE));
        if (errors.isEmpty()) {
            return warnings;
        }
        throw new ScriptError(
                errors.get(0).span(),
                errors.get(0).text(),
                errors.stream()
                        .skip(1)
                        .map(each -> each.span().error(each.text()))
                        .toList(),
                warnings);
    }

    private void add(Weight weight, Span span, String text) {
        ScriptWarning words = new ScriptWarning(span, text);
        found.putIfAbsent(words.message(), new Finding(weight, words));
    }

    private List<ScriptWarning> inOrder(Set<Weight> wanted) {
        List<ScriptWarning> chosen = found.values().stream()
                .filter(each -> wanted.contains(each.weight()))
                .map(Finding::words)
                .toList();
        List<SourceText> sources =
                chosen.stream().map(each -> each.span().source()).distinct().toList();
        return chosen.stream()
                .sorted(Comparator.comparingInt((ScriptWarning each) ->
                                sources.indexOf(each.span().source()))
                        .thenComparingInt(each -> each.span().from()))
                .toList();
    }

    /** Whether nothing has been found so far that FDR would refuse. */
    public boolean isSound() {
        return faults().isEmpty();
    }
}
