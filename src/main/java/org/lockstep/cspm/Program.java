package org.lockstep.cspm;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.lockstep.base.Both;
import org.lockstep.base.Words;
import org.lockstep.cspm.evaluation.Evaluator;
import org.lockstep.cspm.evaluation.TooDeep;
import org.lockstep.cspm.process.StateSpace;
import org.lockstep.cspm.syntax.Assert;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.ProcessNames;
import org.lockstep.cspm.syntax.Script;
import org.lockstep.cspm.syntax.ScriptParser;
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
    private final List<String> processes;
    private final Map<String, String> labels;

    private Program(SourceText source, Script script) {
        this.source = source;
        this.script = script;
        processes = ProcessNames.of(script).stream()
                .filter(name ->
                        !requireNonNull(script.definitions().get(name)).get(0).isFunction())
                .toList();
        labels = ScriptWriter.labels(source.text());
    }

    /** Throws the script's first {@link ScriptError}. */
    public static Program parse(SourceText source, ScriptParser.Includes includes) {
        return deeply(source, () -> {
            Program program = new Program(source, ScriptParser.parse(source, includes));
            program.evaluator(source.start(), new Monitor());
            return program;
        });
    }

    public SourceText source() {
        return source;
    }

    public List<Assert> assertions() {
        return Collections.unmodifiableList(script.assertions());
    }

    /** The names without parameters that are seen to be processes. */
    public List<String> processes() {
        return processes;
    }

    public boolean defines(String name) {
        return script.definitions().containsKey(name);
    }

    /** The transition system of a process expression. Throws a {@link ScriptError}, or gives up at a limit. A mistake in an expression that the script asserts is reported where it stands. */
    public Lts compile(String expression, Monitor monitor) {
        Optional<Expr> asserted = script.assertions().stream()
                .flatMap(assertion -> assertion.operands().stream())
                .filter(operand -> operand.span().text().equals(expression))
                .findFirst();
        if (asserted.isPresent()) {
            return compile(asserted.get(), monitor);
        }
        SourceText text =
                new SourceText(source.name() + "#" + Words.shorten(expression, 40), source.folder(), expression);
        return deeply(text, () -> compile(ScriptParser.expression(text), monitor));
    }

    private Lts compile(Expr expr, Monitor monitor) {
        return deeply(source, () -> {
            Lts lts = StateSpace.of(
                    evaluator(expr.span(), monitor).process(expr), expr.span().text(), monitor);
            return labels.isEmpty() ? lts : lts.renamed(action -> labels.getOrDefault(action, action));
        });
    }

    public boolean isTrue(Expr expr, Monitor monitor) {
        return deeply(source, () -> evaluator(expr.span(), monitor).truth(expr));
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
