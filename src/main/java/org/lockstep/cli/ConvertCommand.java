package org.lockstep.cli;

import java.util.Optional;
import java.util.Set;
import org.lockstep.format.FileProblem;
import org.lockstep.format.FileType;
import org.lockstep.format.Format;
import org.lockstep.format.LoadedSystem;
import org.lockstep.format.SystemFiles;
import org.lockstep.lts.Lts;

/** {@code lockstep convert}: writes a system in another format. */
final class ConvertCommand implements Command {
    @Override
    public Set<Option> options() {
        return Option.readingAnd(Set.of(), Option.OUTPUT, Option.INTERNAL_AS);
    }

    @Override
    public ExitStatus run(Invocation invocation) throws UsageError, FileProblem {
        if (Format.of(invocation.output()).isEmpty() && !FileType.SCRIPT.matches(invocation.output())) {
            throw new UsageError("the name of the file to write must end in " + FileType.listed(FileType.systems())
                    + ", perhaps with " + FileType.GZIP + " after it, or in " + FileType.SCRIPT.extension());
        }
        if (!losesNothing(invocation)) {
            invocation.spare(invocation.output());
        }
        LoadedSystem system = invocation.onlySystem();
        Lts lts = system.lts();
        if (system.listedStates() != lts.stateCount()) {
            // Its states would get other numbers.
            invocation.spare(invocation.output());
        }
        invocation.write(lts);
        invocation.terminal().print(invocation.output() + ": " + lts.sizeInWords());
        return ExitStatus.HOLDS;
    }

    /** An .aut file holds nothing but its transitions, so it may be written over itself, as with another internal action. */
    private static boolean losesNothing(Invocation invocation) throws UsageError, FileProblem {
        Arguments arguments = invocation.arguments();
        return !arguments.has(Option.HIDE)
                && !arguments.has(Option.INTERNAL)
                && !arguments.has(Option.ALLOW_TRUNCATED)
                && Format.of(invocation.output()).equals(Optional.of(Format.AUT))
                && invocation.addresses().stream().allMatch(address -> SystemFiles.holds(address.file(), Format.AUT));
    }
}
