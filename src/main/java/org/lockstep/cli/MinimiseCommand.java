package org.lockstep.cli;

import java.nio.file.Path;
import java.util.Set;
import org.lockstep.format.FileProblem;
import org.lockstep.format.SystemFiles;
import org.lockstep.lts.Lts;
import org.lockstep.lts.Words;
import org.lockstep.reduction.Equivalence;
import org.lockstep.reduction.Minimiser;

/** {@code lockstep minimise}: writes the smallest equivalent system. */
final class MinimiseCommand implements Command {
    @Override
    public Set<Option> options() {
        return Option.readingAnd(Set.of(), Option.OUTPUT, Option.EQUIVALENCE);
    }

    @Override
    public ExitStatus run(Invocation invocation) throws UsageError, FileProblem {
        Arguments arguments = invocation.arguments();
        if (arguments.operands().size() != 1) {
            throw new UsageError("name exactly one system");
        }
        Path output = invocation.output();
        Equivalence equivalence = arguments.choice(Option.EQUIVALENCE, Equivalence.DP_BRANCHING);
        Lts given = invocation.systems().get(0).lts();
        Lts minimal =
                Minimiser.minimise(given, equivalence, invocation.monitor()).lts();
        SystemFiles.write(minimal, output, invocation.monitor());
        invocation
                .terminal()
                .print(output + ": " + size(minimal) + ", from " + size(given) + ", modulo " + equivalence.title());
        return ExitStatus.HOLDS;
    }

    private static String size(Lts lts) {
        return Words.count(lts.stateCount(), "state") + " and " + Words.count(lts.transitionCount(), "transition");
    }
}
