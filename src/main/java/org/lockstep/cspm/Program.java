package org.lockstep.cspm;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lockstep.base.Both;
import org.lockstep.base.Words;
import org.lockstep.cspm.evaluation.Evaluator;
import org.lockstep.cspm.evaluation.TooDeep;
import org.lockstep.cspm.process.StateSpace;
import org.lockstep.cspm.syntax.Assert;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.Parsed;
import org.lockstep.cspm.syntax.ProcessNames;
import org.lockstep.cspm.syntax.Script;
import org.lockstep.cspm.syntax.ScriptParser;
import org.lockstep.cspm.syntax.ScriptWarning;
import org.lockstep.cspm.syntax.SourceText;
import org.lockstep.cspm.syntax.Span;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;

/** A script that has been parsed and has had its names checked. Immutable; each evaluation starts afresh. */
public final class Program {
    /** Evaluation recurses as deeply as the script does. The stack is only reserved, not used, until it does. */
    private static final long STACK_BYTES = 1L << 30;

    private final SourceText source;
    private final Script script;
    private final List<ScriptWarning> warnings;
    private final List<String> processes;
    private final Map<String, String> labels;

    private Program(SourceText source, Parsed<Script> parsed) {
        this.source = source;
        script = parsed.result();
        warnings = parsed.warnings();
        processes = ProcessNames.of(script).stream()
                .filter(name ->
                        !requireNonNull(script.definitions().get(name)).get(0).isFunction())
                .toList();
        labels = ScriptWriter.labels(source.text());
    }

    /** Throws the script's first {@link ScriptError}. */
    public static Program parse(SourceText source, ScriptParser.Includes includes) {
        return deeply(source, () -> {
            Consumer<Script> checkNames = script -> new Evaluator(script, source.start(), new Monitor());
            Parsed<Script> parsed = ScriptParser.parse(source, includes, checkNames);
            checkNames.accept(parsed.result());
            return new Program(source, parsed);
        });
    }

    public SourceText source() {
        return source;
    }

    public List<Assert> assertions() {
        return script.assertions();
    }

    /** The places in the script, and in what it includes, that earlier versions read otherwise. */
    public List<ScriptWarning> warnings() {
        return warnings;
    }

    /** The same for an expression that is given beside the script. Throws a {@link ScriptError}. */
    public List<ScriptWarning> warningsAbout(String expression) {
        return read(expression).warnings();
    }

    /** The names without parameters that are seen to be processes. */
    public List<String> processes() {
        return processes;
    }

    public boolean defines(String name) {
        return script.definitions().containsKey(name);
    }

    /**
     * The transition system of a process: an operand of one of the script's assertions, by its name, or else any
     * expression. Throws a {@link ScriptError}, or gives up at a limit.
     */
    public Lts compile(String expression, Monitor monitor) {
        Expr expr = read(expression).result();
        String name =
                asserted(expression).isPresent() ? expression : expr.span().text();
        return deeply(source, () -> {
            Lts lts = StateSpace.of(evaluator(expr.span(), monitor).process(expr), name, monitor);
            return labels.isEmpty() ? lts : lts.renamed(action -> labels.getOrDefault(action, action));
        });
    }

    public boolean isTrue(Expr expr, Monitor monitor) {
        return deeply(source, () -> evaluator(expr.span(), monitor).truth(expr));
    }

    private Optional<Expr> asserted(String name) {
        return script.assertions().stream()
                .flatMap(assertion -> assertion.operands().stream())
                .filter(operand -> operand.name().equals(name))
                .map(Assert.Operand::expr)
                .findFirst();
    }

    private Parsed<Expr> read(String expression) {
        return asserted(expression).map(expr -> new Parsed<>(expr, List.of())).orElseGet(() -> {
            SourceText text =
                    new SourceText(source.name() + "#" + Words.shorten(expression, 40), source.folder(), expression);
            return deeply(
                    text,
                    () -> ScriptParser.expression(
                            text, expr -> evaluator(expr.span(), new Monitor()).checkNames(expr)));
        });
    }

    private Evaluator evaluator(Span main, Monitor monitor) {
        return new Evaluator(script, main, monitor);
    }

    private static <T> T deeply(SourceText source, Supplier<T> work) {
        try {
            return Both.onThread(work::get, STACK_BYTES);
        } catch (TooDeep runaway) {
            throw runaway.error();
        } catch (StackOverflowError overflow) {
            throw source.start().error("something in this script is nested or recurs too deeply");
        } catch (OutOfMemoryError exhausted) {
            throw GaveUp.outOfMemory();
        }
    }
}
