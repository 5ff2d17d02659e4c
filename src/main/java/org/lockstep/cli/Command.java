package org.lockstep.cli;

import java.util.Set;
import org.lockstep.format.FileProblem;

/** One subcommand. */
interface Command {
    Set<Option> options();

    ExitStatus run(Invocation invocation) throws UsageError, FileProblem;
}
