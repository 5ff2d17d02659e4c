package org.lockstep.script;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lockstep.account.Account;
import org.lockstep.account.Turn;
import org.lockstep.cspm.Program;
import org.lockstep.cspm.syntax.Assert;
import org.lockstep.cspm.syntax.ScriptError;
import org.lockstep.format.FileProblem;
import org.lockstep.format.ReadOptions;
import org.lockstep.lts.Hiding;
import org.lockstep.lts.Monitor;
import org.lockstep.network.anatomy.Standstill;
import org.lockstep.refinement.CheckOptions;
import org.lockstep.refinement.Counterexample;
import org.lockstep.refinement.Result;
import org.lockstep.refinement.Violation;
import org.lockstep.workspace.ScriptChecker;
import org.lockstep.workspace.ScriptText;
import org.lockstep.workspace.SystemLoader;
import org.lockstep.workspace.WorkspaceFile;

/** A CSPM script that has been read from its file. It is immutable, and any thread may check its assertions. */
public final class CspScript {
    private final Program program;

    /** An assertion as it is written, and where: in the script, or in a file that this includes. */
    public record Statement(String text, String file, int line) {}

    /**
     * The value of an assertion, after any {@code not}.
     *
     * @param result the check that decided it, before any {@code not}; none for a condition such as {@code assert n > 0}
     * @param components those of its counterexample, if it has one
     */
    public record Outcome(boolean holds, Optional<Result> result, List<Component> components) {}

    private CspScript(Program program) {
        this.program = program;
    }

    /** A script's own file, or a workspace that has one. */
    public static CspScript load(Path file, Monitor monitor) throws FileProblem {
        return new CspScript(
                new SystemLoader(WorkspaceFile.read(file).workspace(), file.toString(), ReadOptions.DEFAULT, monitor)
                        .program()
                        .orElseThrow(() -> new FileProblem(file.toString(), "this workspace has no script")));
    }

    public List<Statement> assertions() {
        return program.assertions().stream().map(CspScript::statement).toList();
    }

    /** Throws a {@link FileProblem} for a mistake that shows only when the script runs. */
    public Outcome check(Statement statement, CheckOptions options, Monitor monitor) throws FileProblem {
        Assert assertion = program.assertions().stream()
                .filter(each -> statement(each).equals(statement))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The script has no assertion " + statement));
        try {
            ScriptChecker.Ruling ruling =
                    new ScriptChecker(program, options, Hiding.NOTHING, monitor).decide(assertion);
            return new Outcome(
                    ruling.holds(),
                    ruling.result(),
                    ruling.result()
                            .filter(result -> !result.holds())
                            .flatMap(result -> Account.of(result, monitor)
                                    .map(account -> components(
                                            account, result.counterexample().orElseThrow(), monitor)))
                            .orElse(List.of()));
        } catch (ScriptError error) {
            throw ScriptText.problem(error);
        }
    }

    private static Statement statement(Assert assertion) {
        return new Statement(
                assertion.span().text(),
                assertion.span().source().name(),
                assertion.span().line());
    }

    private static List<Component> components(Account account, Counterexample found, Monitor monitor) {
        List<List<Turn>> turns = Turn.byComponent(found.path(), account.cast().size(), monitor);
        boolean stuck =
                found.violation() instanceof Violation.Deadlock || found.violation() instanceof Violation.Refusal;
        List<Standstill.Wait> waits = stuck ? account.scene().standstill().waits() : List.of();
        return IntStream.range(0, account.cast().size())
                .mapToObj(each -> new Component(
                        account.cast().name(each),
                        turns.get(each).stream()
                                .map(turn -> new Component.Turn(turn.step(), turn.event()))
                                .toList(),
                        account.scene().pose(each).offers(),
                        waits.stream()
                                .filter(wait -> wait.component() == each)
                                .collect(Collectors.toUnmodifiableMap(
                                        Standstill.Wait::event,
                                        wait -> account.cast()
                                                .names(wait.refusal().by()),
                                        (first, second) -> first))))
                .toList();
    }
}
