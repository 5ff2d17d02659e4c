package org.lockstep.cspm;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lockstep.cspm.assist.Mending;
import org.lockstep.cspm.assist.Problem;
import org.lockstep.cspm.assist.Symbols;
import org.lockstep.cspm.evaluation.Systems;
import org.lockstep.cspm.names.Script;
import org.lockstep.cspm.syntax.Dialect;
import org.lockstep.cspm.syntax.Includes;
import org.lockstep.cspm.syntax.Parsed;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.cspm.syntax.ScriptWarning;
import org.lockstep.cspm.syntax.SourceText;
import org.lockstep.cspm.types.Typing;
import org.lockstep.lts.Monitor;

/**
 * All that reading a script has found, whether or not it can run. Immutable.
 *
 * @param program empty if there is an error
 * @param problems the errors, and then the warnings
 * @param sources by name, the script and the files that it includes
 */
public record Analysis(
        Optional<Program> program,
        Optional<ScriptError> error,
        Symbols symbols,
        List<Problem> problems,
        Map<String, SourceText> sources) {
    /** Where there is no script, or it has yet to be read. */
    public static final Analysis NONE =
            new Analysis(Optional.empty(), Optional.empty(), Symbols.none(), List.of(), Map.of());

    public static Analysis of(SourceText source, Dialect dialect, Includes includes, Systems systems) {
        Map<String, SourceText> sources = new LinkedHashMap<>(Map.of(source.name(), source));
        Includes noting = file -> {
            SourceText included = includes.read(file);
            sources.putIfAbsent(included.name(), included);
            return included;
        };
        try {
            return Program.deeply(
                    source,
                    () -> of(
                            source,
                            dialect,
                            Script.read(source, noting, systems.asForeign(new Monitor())),
                            systems,
                            sources));
        } catch (ScriptError error) {
            return failed(error);
        }
    }

    /** Of a script that could not be read to its end. */
    public static Analysis failed(ScriptError error) {
        SourceText source = error.span().source();
        return new Analysis(
                Optional.empty(),
                Optional.of(error),
                NONE.symbols,
                List.of(Problem.of(error)),
                Map.of(source.name(), source));
    }

    private static Analysis of(
            SourceText source,
            Dialect dialect,
            Parsed<Script> parsed,
            Systems systems,
            Map<String, SourceText> sources) {
        Typing typing = new Typing(parsed.result(), parsed.findings());
        Optional<Program> program = Optional.empty();
        Optional<ScriptError> error = Optional.empty();
        try {
            program = Optional.of(Program.of(source, dialect, parsed, typing, systems));
            program.get().measure();
        } catch (ScriptError found) {
            error = Optional.of(found);
        }
        Set<String> refused = error.stream()
                .flatMap(first -> first.all().stream())
                .map(each -> each.span().place() + each.reason())
                .collect(Collectors.toSet());
        Symbols symbols = new Symbols(parsed.result(), typing);
        Mending mending = new Mending(parsed.result(), parsed.findings(), symbols);
        List<ScriptWarning> warnings = error.isPresent()
                ? error.get().warnings()
                : program.orElseThrow().warnings();
        List<Problem> problems = Stream.concat(
                        error.stream()
                                .flatMap(first -> first.all().stream())
                                .map(each -> mending.problem(Problem.Severity.ERROR, each.span(), each.reason())),
                        warnings.stream()
                                .filter(each -> !refused.contains(each.span().place() + each.text()))
                                .map(each -> mending.problem(Problem.Severity.WARNING, each.span(), each.text())))
                .toList();
        return new Analysis(program, error, symbols, problems, Collections.unmodifiableMap(sources));
    }
}
