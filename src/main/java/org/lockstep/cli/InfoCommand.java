package org.lockstep.cli;

import java.util.List;
import java.util.Set;
import org.lockstep.base.Words;
import org.lockstep.format.FileProblem;
import org.lockstep.format.LoadedSystem;
import org.lockstep.lts.Census;

/** {@code lockstep info}: the size and shape of a system. */
final class InfoCommand implements Command {
    @Override
    public Set<Option> options() {
        return Option.readingAnd(Set.of(), Option.JSON);
    }

    @Override
    public ExitStatus run(Invocation invocation) throws UsageError, FileProblem {
        LoadedSystem loaded = invocation.onlySystem();
        Census census = Census.of(loaded.lts(), invocation.monitor());
        List<String> actions =
                loaded.lts().alphabet().visible().stream().sorted().toList();
        Terminal terminal = invocation.terminal();
        if (invocation.arguments().has(Option.JSON)) {
            JsonOutput.print(terminal, json -> {
                json.writeNumberField("states", loaded.listedStates());
                json.writeNumberField("transitions", loaded.lts().transitionCount());
                json.writeNumberField("reachableStates", census.reachableStates());
                json.writeNumberField("internalTransitions", census.internalTransitions());
                json.writeNumberField("actions", actions.size());
                json.writeNumberField("deadlockStates", census.deadlockStates());
                json.writeNumberField("divergentStates", census.divergentStates());
                JsonOutput.writeStrings("actionNames", actions, json);
            });
        } else {
            terminal.print("States                " + Words.number(loaded.listedStates()));
            terminal.print("  reachable           " + Words.number(census.reachableStates()));
            terminal.print("  of those deadlocked " + Words.number(census.deadlockStates()));
            terminal.print("  of those diverging  " + Words.number(census.divergentStates()));
            terminal.print("Transitions           " + Words.number(loaded.lts().transitionCount()));
            terminal.print("  internal            " + Words.number(census.internalTransitions()));
            terminal.print("Visible actions       " + Words.number(actions.size())
                    + (actions.isEmpty() ? "" : ": " + Words.list(actions, "and")));
        }
        return ExitStatus.HOLDS;
    }
}
