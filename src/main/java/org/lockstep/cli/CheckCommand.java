package org.lockstep.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lockstep.cspm.Program;
import org.lockstep.format.FileProblem;
import org.lockstep.format.LoadedSystem;
import org.lockstep.format.Remark;
import org.lockstep.lts.GaveUp;
import org.lockstep.lts.Lts;
import org.lockstep.refinement.Checker;
import org.lockstep.refinement.Result;
import org.lockstep.workspace.Claim;
import org.lockstep.workspace.SystemAddress;
import org.lockstep.workspace.SystemLoader;
import org.lockstep.workspace.WorkspaceFile;

/** {@code lockstep check}: a refinement between two systems, a property of one, or the assertions of a workspace. */
final class CheckCommand implements Command {
    @Override
    public Set<Option> options() {
        return Option.readingAnd(Option.CHECKING, Option.JSON);
    }

    @Override
    public ExitStatus run(Invocation invocation) throws UsageError, FileProblem {
        Arguments arguments = invocation.arguments();
        Checker checker = new Checker(invocation.checkOptions(), invocation.monitor());
        Report report = arguments.has(Option.JSON) ? new JsonReport(invocation) : new PlainReport(invocation);
        List<SystemAddress> addresses = invocation.addresses();
        if (addresses.size() == 1
                && !arguments.has(Option.PROPERTY)
                && addresses.get(0).member().isEmpty()
                && WorkspaceFile.isWorkspace(addresses.get(0).file())) {
            checkWorkspace(addresses.get(0).file(), invocation, checker, report);
        } else {
            checkSystems(invocation.claims(), invocation, checker, report);
        }
        return report.finish();
    }

    private static void checkSystems(List<Claim> claims, Invocation invocation, Checker checker, Report report)
            throws UsageError, FileProblem {
        List<Lts> systems = new ArrayList<>();
        try {
            for (LoadedSystem system : invocation.systems()) {
                systems.add(system.lts());
            }
        } catch (GaveUp whileReading) {
            claims.forEach(claim -> report.add(gaveUp(claim, whileReading)));
            return;
        }
        for (Claim claim : claims) {
            invocation.warnIfUnsound(claim);
            report.add(decide(claim, systems, checker));
        }
    }

    private static void checkWorkspace(Path path, Invocation invocation, Checker checker, Report report)
            throws UsageError, FileProblem {
        if (invocation.arguments().has(Option.MODEL)) {
            throw new UsageError("the assertions of a workspace or a script name their own models; leave out --model");
        }
        WorkspaceFile file = WorkspaceFile.read(path);
        invocation.tell(file.remarks());
        if (file.workspace().claims().isEmpty() && file.workspace().script().isEmpty()) {
            throw new FileProblem(
                    path.toString(), "there are no assertions to check; add some, or name two systems as FILE#NAME");
        }
        SystemLoader loader =
                new SystemLoader(file.workspace(), path.toString(), invocation.readOptions(), invocation.monitor());
        Optional<Program> program = loader.program();
        List<Lts> used = new ArrayList<>();
        for (Claim claim : file.workspace().claims()) {
            try {
                List<Lts> systems = new ArrayList<>();
                for (String name : claim.systems()) {
                    invocation.tell(loader.load(name).remarks());
                    systems.add(loader.load(name).lts());
                }
                used.addAll(systems);
                invocation.warnOfLookalikes(systems.get(0), systems.get(systems.size() - 1));
                invocation.warnIfUnsound(claim);
                invocation.tell(claim.hiding().unmatched(systems).stream()
                        .map(name -> Remark.warning(
                                path + ": hiding " + name + " in " + claim.text() + " matches no action"))
                        .toList());
                report.add(decide(claim.withHiding(claim.hiding().and(invocation.hiding())), systems, checker));
            } catch (FileProblem problem) {
                report.add(
                        new Outcome.Undecided(new Outcome.Heading(claim), problem.getMessage(), ExitStatus.BAD_INPUT));
            } catch (GaveUp whileReading) {
                report.add(gaveUp(claim, whileReading));
            }
        }
        if (program.isPresent()) {
            new ScriptRun(invocation, report).check(program.get());
        } else {
            invocation.warnOfUnmatchedHiding(used);
        }
    }

    private static Outcome decide(Claim claim, List<Lts> systems, Checker checker) {
        try {
            Result result = checker.check(claim.about(systems));
            return new Outcome.Decided(new Outcome.Heading(claim), result.holds(), Optional.of(result));
        } catch (GaveUp cause) {
            return gaveUp(claim, cause);
        }
    }

    private static Outcome gaveUp(Claim claim, GaveUp cause) {
        return new Outcome.Undecided(new Outcome.Heading(claim), cause.getMessage(), ExitStatus.GAVE_UP);
    }
}
