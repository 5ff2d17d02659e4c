package org.lockstep.cspm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lockstep.cspm.evaluation.Evaluator;
import org.lockstep.cspm.evaluation.Value;
import org.lockstep.cspm.names.Script;
import org.lockstep.cspm.process.Blueprints;
import org.lockstep.cspm.rules.Prover;
import org.lockstep.cspm.syntax.Assert;
import org.lockstep.cspm.syntax.Expr;
import org.lockstep.cspm.syntax.ScriptWarning;
import org.lockstep.cspm.syntax.Section;
import org.lockstep.lts.Monitor;
import org.lockstep.network.Blueprint;
import org.lockstep.network.Site;
import org.lockstep.network.Termination;
import org.lockstep.network.Workshop;
import org.lockstep.refinement.onthefly.NetworkCheck;

/**
 * One evaluation of a script. What it works out for one expression serves the next. It is for one thread at a time, and
 * must not be used again once it, or a network of its making, has thrown anything.
 */
public final class Session implements Workshop {
    /** Beyond so many remembered states and processes, the memory is worth more than the time saved. */
    private static final long WORN = 300_000;

    private static final int MOST_CHECKPOINTS = 20_000;

    /** What a {@code print} statement may cost, so that it cannot keep the assertions from being checked. */
    private static final int MOST_CHECKPOINTS_PRINTED = 20_000_000;

    private static final int LONGEST_VALUE = 100_000;

    private final Program program;
    private final Supplier<Program> latest;
    private final Evaluator evaluator;
    /** What a process is made with decides how its terms are formed. */
    private final Map<Set<Script.Trait>, Blueprints> blueprints = new HashMap<>();

    private final Monitor monitor;
    private boolean spoilt;

    Session(Program program, Supplier<Program> latest, Evaluator evaluator, Monitor monitor) {
        this.latest = latest;
        this.program = program;
        this.evaluator = evaluator;
        this.monitor = monitor;
    }

    /**
     * A process: an operand of one of the script's assertions, by its name, or else any expression. This throws a {@link
     * ScriptError}, and so may the network when it gets to a mistake.
     */
    public Blueprint blueprint(String expression) {
        Blueprint blueprint = unlabelled(expression);
        // A system that was saved as a script may use ✓ in ways that no process does.
        return program.hasLabels() ? Blueprint.of(program.labelled(NetworkCheck.build(blueprint, monitor))) : blueprint;
    }

    public boolean isTrue(Expr expr) {
        return run(() -> evaluator.truth(expr));
    }

    /** The value of any expression, as a script would write it. A very long one is cut. Throws a {@link ScriptError}. */
    Prompt.Reply reply(String expression) {
        Program.Given given = program.read(expression, evaluator.scopes());
        return run(() -> {
            Evaluator.Shown shown = evaluator.show(given.expr(), LONGEST_VALUE);
            return new Prompt.Reply(
                    shown.text(),
                    shown.isProcess(),
                    Stream.concat(given.warnings().stream(), evaluator.warnings().stream())
                            .toList());
        });
    }

    /** The same for one of the script's {@code print} statements. It gives up if that takes long. */
    public String valueOf(Section.Print print) {
        return run(() -> evaluator
                .relay()
                .within(
                        MOST_CHECKPOINTS_PRINTED,
                        () -> evaluator
                                .show(
                                        program.read(print.expr(), evaluator.scopes())
                                                .expr(),
                                        LONGEST_VALUE)
                                .text()));
    }

    /** What has been evaluated so far, though FDR would refuse it. */
    public List<ScriptWarning> warnings() {
        return read(evaluator::warnings);
    }

    /** Whether a new session would be better for the next expression. */
    public boolean isWorn() {
        return spoilt
                || evaluator.size()
                                + blueprints.values().stream()
                                        .mapToLong(Blueprints::size)
                                        .sum()
                        > WORN;
    }

    @Override
    public <T> T run(Supplier<T> work) {
        return Program.deeply(program.source(), work);
    }

    @Override
    public <T> T revisit(Monitor visitor, Supplier<T> work) {
        return run(() -> read(() -> evaluator.relay().heeding(visitor, work)));
    }

    @Override
    public String file() {
        return program.source().name();
    }

    @Override
    public UnaryOperator<Site> relocation() {
        Program now = latest.get();
        return program.isVersion(now)
                ? UnaryOperator.identity()
                : program.dependence().towards(now.dependence());
    }

    @Override
    public synchronized <T> T read(Supplier<T> work) {
        return work.get();
    }

    @Override
    public <T> Optional<T> attempt(Supplier<T> work) {
        Optional<T> result = evaluator.relay().attempt(MOST_CHECKPOINTS, work);
        spoilt |= result.isEmpty();
        return result;
    }

    Value event(String expression) {
        Expr expr = program.read(expression, evaluator.scopes()).expr();
        return run(() -> evaluator.event(expr));
    }

    Prover prover(String expression) {
        Expr expr = program.operand(expression, evaluator.scopes()).expr();
        boolean timed = program.traits(expr, evaluator.scopes()).contains(Script.Trait.TIMED);
        return run(() -> new Prover(
                evaluator.process(expr).process(), timed ? Termination.JOINT : Termination.ONE_BY_ONE, monitor));
    }

    Blueprint unlabelled(String expression) {
        Assert.Operand operand = program.operand(expression, evaluator.scopes());
        Blueprints maker = blueprints.computeIfAbsent(
                program.traits(operand.expr(), evaluator.scopes()),
                traits -> new Blueprints(this, traits, evaluator.relay()));
        return run(() -> maker.of(evaluator.process(operand.expr()), operand.name()));
    }
}
