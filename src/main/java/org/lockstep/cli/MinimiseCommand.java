package org.lockstep.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.lts.Lts;
import org.lockstep.reduction.Equivalence;
import org.lockstep.reduction.Minimiser;

/** {@code lockstep minimise}: writes the smallest equivalent system. */
final class MinimiseCommand implements Command {
    @Override
    public Set<Option> options() {
        return Option.readingAnd(Set.of(), Option.OUTPUT, Option.EQUIVALENCE, Option.INTERNAL_AS);
    }

    @Override
    public ExitStatus run(Invocation invocation) throws UsageError, FileProblem {
        Arguments arguments = invocation.arguments();

        Path output = invocation.output();
        invocation.spare(output);
        if (FileType.WORKSPACE.matches(output) && Files.exists(output)) {
            throw new FileProblem(
                    output.toString(), "this is a workspace, and one system would replace it; write to another file");
        }
        Equivalence equivalence = arguments.choice(Option.EQUIVALENCE, Equivalence.DP_BRANCHING);
        Lts given = invocation.onlySystem().lts();
        Lts minimal =
                Minimiser.minimise(given, equivalence, invocation.monitor()).lts();
        invocation.write(minimal);
        invocation
                .terminal()
                .print(output + ": " + minimal.sizeInWords() + ", from " + given.sizeInWords() + ", modulo "
                        + equivalence.title());
        return ExitStatus.HOLDS;
    }
}
