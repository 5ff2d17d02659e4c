package org.lockstep.workspace;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lockstep.cspm.Analysis;
import org.lockstep.cspm.assist.Edit;
import org.lockstep.cspm.assist.Symbol;
import org.lockstep.cspm.evaluation.Systems;
import org.lockstep.cspm.syntax.Lexer;

/** Gives a name of a script another, everywhere, unless that would change what anything means. */
public final class Renaming {
    private Renaming() {}

    /** Why a name cannot be renamed at all. */
    public static Optional<String> obstacle(Analysis analysis, Symbol symbol) {
        if (analysis.error().isPresent()) {
            return Optional.of("Mend the errors first. A use of " + symbol.name() + " may be hidden in one.");
        } else if (symbol.declaration().isEmpty()) {
            return Optional.of(symbol.name() + " is not declared in the script.");
        }
        boolean tag = symbol.kind() == Symbol.Kind.CHANNEL || symbol.kind() == Symbol.Kind.CONSTRUCTOR;
        return Optional.of("The workspace's own systems know their events by name, so " + symbol.name()
                        + " must be changed in them too. Use Replace.")
                .filter(unused -> tag && analysis.symbols().reachesOutside());
    }

    public static Optional<String> objection(String name) {
        return Optional.of(
                        Lexer.KEYWORDS.contains(name)
                                ? name + " is a keyword."
                                : "A name is a letter, and then letters, digits, _ or '.")
                .filter(unused -> Lexer.KEYWORDS.contains(name) || !name.matches("\\p{L}[\\p{L}\\d_']*"));
    }

    /** By file, its new text. Empty if the new name would hide another, or be hidden by one. This reads the script again. */
    public static Optional<Map<Path, String>> texts(
            ScriptText script, Systems systems, Analysis before, Symbol symbol, String name) {
        Map<Path, String> texts = new LinkedHashMap<>();
        before.symbols().uses(symbol).stream()
                .collect(Collectors.groupingBy(use -> use.source().name(), LinkedHashMap::new, Collectors.toList()))
                .forEach((file, uses) -> texts.put(
                        Path.of(file),
                        Edit.apply(
                                uses.get(0).source().text(),
                                uses.stream()
                                        .map(use -> new Edit(use.from(), use.to(), name))
                                        .toList())));
        ScriptText renamed = script;
        for (Map.Entry<Path, String> each : texts.entrySet()) {
            renamed = renamed.holding(each.getKey(), each.getValue()).withText(each.getKey(), each.getValue());
        }
        Analysis after = renamed.analyse(systems, file -> {});
        boolean same = after.error().isEmpty()
                && after.problems().size() <= before.problems().size()
                && after.symbols().binding().equals(before.symbols().binding());
        return Optional.of(texts).filter(unused -> same);
    }
}
