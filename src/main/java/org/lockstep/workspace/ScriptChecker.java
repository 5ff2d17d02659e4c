package org.lockstep.workspace;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lockstep.cspm.Program;
import org.lockstep.cspm.Session;
import org.lockstep.cspm.syntax.Assert;
import org.lockstep.cspm.syntax.ScriptWarning;
import org.lockstep.cspm.syntax.Section;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Monitor;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Checker;
import org.lockstep.refinement.Model;
import org.lockstep.refinement.Property;
import org.lockstep.refinement.Result;
import org.lockstep.refinement.Verdict;
import org.lockstep.refinement.onthefly.Query;

/** Decides the assertions of a script, on the fly. What one has evaluated or compressed serves the next. */
public final class ScriptChecker {
    private final Program program;
    private final Checker checker;
    private final Hiding hiding;
    private final Monitor monitor;
    private final Set<ScriptWarning> warnings = new LinkedHashSet<>();
    private @Nullable Session session;

    /**
     * The value of an assertion as it is written.
     *
     * @param result the check that decided it, before any {@code not}; none for a boolean assertion
     */
    public record Ruling(boolean holds, Optional<Result> result) {}

    public ScriptChecker(Program program, CheckOptions options, Hiding hiding, Monitor monitor) {
        this.program = program;
        checker = new Checker(options.withDeadlocks(program.dialect().deadlocks()), monitor);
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
        Ruling ruling = inSession(current -> decide(assertion, current));
        if (ruling.result()
                .filter(result ->
                        result.verdict() instanceof Verdict.Fails fails && fails.length() == Verdict.Length.UNPROVED)
                .isPresent()) {
            // The search for a shorter one may have been stopped half-way through an evaluation.
            session = null;
        }
        return ruling;
    }

    /** What the statement prints. It may end likewise. */
    public String print(Section.Print statement) {
        return inSession(current -> current.valueOf(statement));
    }

    /** What FDR 4 would have refused of all that has been evaluated. */
    public List<ScriptWarning> warnings() {
        return List.copyOf(warnings);
    }

    private <T> T inSession(Function<Session, T> work) {
        Session current = session == null || session.isWorn() ? program.session(monitor) : session;
        // A session that throws is not used again.
        session = null;
        T result = work.apply(current);
        warnings.addAll(current.warnings());
        session = current;
        return result;
    }

    private Ruling decide(Assert assertion, Session current) {
        if (assertion.kind() == Assert.Kind.TRUTH) {
            return new Ruling(
                    current.isTrue(assertion
                            .operands()
                            .get(assertion.operands().size() - 1)
                            .expr()),
                    Optional.empty());
        }
        Optional<Result> result = Optional.empty();
        for (Claim claim : claims(assertion)) {
            if (result.map(Result::holds).orElse(true)) {
                Query query = claim.withHiding(hiding)
                        .asking(claim.systems().stream().map(current::blueprint).toList());
                result = Optional.of(checker.check(assertion.partialOrder() ? query.withPartialOrder() : query));
            }
        }
        return new Ruling(result.orElseThrow().holds() != assertion.negated(), result);
    }
}
