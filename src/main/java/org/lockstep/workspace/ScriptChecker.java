package org.lockstep.workspace;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lockstep.cspm.Program;
import org.lockstep.cspm.syntax.Assert;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Checker;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Property;
import org.lockstep.refinement.Result;

/** Decides the assertions of a script. A process that one of them has just used is not built again. */
public final class ScriptChecker {
    private static final int PROCESSES_KEPT = 4;

    private final Program program;
    private final CheckOptions options;
    private final Hiding hiding;
    private final Monitor monitor;
    private final Map<String, Lts> recent = new LinkedHashMap<>(PROCESSES_KEPT, 1, true);
    private final Map<String, GaveUp> tooLarge = new HashMap<>();

    /**
     * The value of an assertion as it is written.
     *
     * @param result the check that decided it, before any {@code not}; none for a boolean assertion
     */
    public record Ruling(boolean holds, Optional<Result> result) {}

    public ScriptChecker(Program program, CheckOptions options, Hiding hiding, Monitor monitor) {
        this.program = program;
        this.options = options;
        this.hiding = hiding;
        this.monitor = monitor;
    }

    /** The claims that must all hold, before any {@code not}. Their systems are named by their expressions. */
    public static List<Claim> claims(Assert assertion) {
        List<String> names =
                assertion.operands().stream().map(Assert.Operand::name).toList();
        String first = names.get(0);

        return switch (assertion.kind()) {
            case TRUTH -> List.of();
            case REFINEMENT -> List.of(new Claim.Refines(first, assertion.model(), names.get(1), Hiding.NOTHING));
            case DEADLOCK_FREE ->
                List.of(new Claim.Has(first, Property.DEADLOCK_FREE, assertion.model(), Hiding.NOTHING));
            case DIVERGENCE_FREE ->
                List.of(new Claim.Has(first, Property.DIVERGENCE_FREE, assertion.model(), Hiding.NOTHING));
            case DETERMINISTIC ->
                List.of(new Claim.Has(first, Property.DETERMINISTIC, assertion.model(), Hiding.NOTHING));
            case HAS_TRACE -> hasTrace(first, assertion.model(), names.get(1), names.get(2));
        };
    }

    /** Beyond traces, the process must also be unable to refuse the trace, or to diverge along it. */
    private static List<Claim> hasTrace(String process, Model model, String trace, String inStep) {
        Claim possible = new Claim.Refines(process, Model.TRACES, trace, Hiding.NOTHING);
        return model == Model.TRACES
                ? List.of(possible)
                : List.of(possible, new Claim.Refines(trace, model, inStep, Hiding.NOTHING));
    }

    /** Throws a {@link ScriptError}, or gives up at a limit. */
    public Ruling decide(Assert assertion) {
        if (assertion.kind() == Assert.Kind.TRUTH) {
            return new Ruling(
                    program.isTrue(
                            assertion
                                    .operands()
                                    .get(assertion.operands().size() - 1)
                                    .expr(),
                            monitor),
                    Optional.empty());
        }

        Optional<Result> result = Optional.empty();
        for (Claim claim : claims(assertion)) {
            if (result.map(Result::holds).orElse(true)) {
                result = Optional.of(new Checker(options, monitor)
                        .check(claim.withHiding(hiding)
                                .about(claim.systems().stream()
                                        .map(this::process)
                                        .toList())));
            }
        }
        return new Ruling(result.orElseThrow().holds() != assertion.negated(), result);
    }

    private Lts process(String expression) {
        GaveUp earlier = tooLarge.get(expression);
        if (earlier != null) {
            throw earlier;
        }
        try {
            return recent.computeIfAbsent(expression, text -> program.compile(text, monitor));
        } catch (GaveUp limit) {
            tooLarge.put(expression, limit);
            throw limit;
        } finally {
            if (recent.size() > PROCESSES_KEPT) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
    }
}
