package org.lockstep.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lockstep.cspm.Program;
import org.lockstep.format.FileProblem;
import org.lockstep.format.Remark;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.SystemAddress;
import org.lockstep.workspace.SystemLoader;
import org.lockstep.workspace.WorkspaceFile;

/** {@code lockstep check}: a refinement between two systems, a property of one, or the assertions of a workspace. */
final class CheckCommand implements Command {
    @Override
    public Set<Option> options() {
        return Option.readingAnd(Option.CHECKING, Option.JSON, Option.THREADS, Option.LINE, Option.TIMEOUT_EACH);
    }

    @Override
    public ExitStatus run(Invocation invocation) throws UsageError, FileProblem {
        Arguments arguments = invocation.arguments();
        Report report = arguments.has(Option.JSON) ? new JsonReport(invocation) : new PlainReport(invocation);
        ClaimRun claims = new ClaimRun(invocation, report);
        List<SystemAddress> addresses = invocation.addresses();
        if (addresses.size() == 1
                && !arguments.has(Option.PROPERTY)
                && addresses.get(0).member().isEmpty()
                && WorkspaceFile.isWorkspace(addresses.get(0).file())) {
            checkWorkspace(addresses.get(0).file(), invocation, claims, report);
        } else if (arguments.has(Option.LINE)) {
            throw new UsageError("--line picks an assertion of a script; name the script alone");
        } else {
            claims.checkOperands(invocation.claims());
        }
        return report.finish();
    }

    private static void checkWorkspace(Path path, Invocation invocation, ClaimRun claims, Report report)
            throws UsageError, FileProblem {
        if (invocation.arguments().has(Option.MODEL)) {
            throw new UsageError("the assertions of a workspace or a script name their own models; leave out --model");
        }
        WorkspaceFile file = WorkspaceFile.read(path);
        invocation.tell(file.remarks());
        if (!file.workspace().exercises().isEmpty()) {
            invocation.tell(List.of(Remark.note("check does not mark exercises; lockstep grade does")));
        }
        if (file.workspace().claims().isEmpty() && file.workspace().script().isEmpty()) {
            throw new FileProblem(
                    path.toString(), "there are no assertions to check; add some, or name two systems as FILE#NAME");
        }
        if (file.workspace().claims().isEmpty()
                && file.workspace().script().orElseThrow().isEmpty()) {
            throw new FileProblem(path.toString(), "the script is empty, so there is nothing to check");
        }
        SystemLoader loader =
                new SystemLoader(file.workspace(), path.toString(), invocation.readOptions(), invocation.monitor());
        Optional<Program> program = loader.program();
        if (!invocation.arguments().has(Option.LINE)) {
            for (Claim claim : file.workspace().claims()) {
                claims.checkSaved(claim, loader, path);
            }
        } else if (program.isEmpty()) {
            throw new UsageError("--line picks an assertion of a script, and " + path + " has none");
        }
        if (program.isPresent()) {
            new ScriptRun(invocation, report).check(program.get());
        } else {
            invocation.warnOfUnmatchedHiding(claims.used());
        }
    }
}
